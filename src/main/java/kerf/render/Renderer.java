package kerf.render;

import java.util.List;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.OverlapScanline;
import kerf.scene.Scene;
import kerf.view.Camera;
import kerf.view.Selection;
import kerf.view.Shade;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Draws views of one model on one engine. It keeps the scene loaded until a view selects other
 * volumes. Use it from one thread at a time. Closing it leaves the engine open.
 */
public final class Renderer implements AutoCloseable {
  private final Engine engine;
  private final Model model;
  private Selection selection;
  private @Nullable Scene scene;
  private @Nullable Tracer tracer;
  private @Nullable OverlapScanline overlaps;
  private Shade paletteShade = Shade.NORMAL;
  private List<Integer> palette = List.of();

  public Renderer(Engine engine, Model model) {
    this.engine = engine;
    this.model = model;
    this.selection = Selection.USUAL;
  }

  public Engine engine() {
    return engine;
  }

  /** What traces the scene in hand. This loads it, since only that settles the engine. */
  public EngineInfo engineInfo() {
    tracer(selection);
    return engine.info();
  }

  /** Likewise for the scene of a view. */
  public EngineInfo engineInfo(View view) {
    scene(view.selection());
    return engineInfo();
  }

  public Model model() {
    return model;
  }

  /** What a selection shows. This does not touch the engine. */
  public Scene scene(Selection wanted) {
    if (scene == null || !wanted.equals(selection)) {
      Scene next = Scene.of(wanted.visibility(model));
      close();
      scene = next;
      selection = wanted;
    }
    return scene;
  }

  /** That scene on the engine. It is good until another selection is asked for. */
  public Tracer tracer(Selection wanted) {
    Scene shown = scene(wanted);
    if (tracer == null) {
      tracer = engine.load(shown);
    }
    return tracer;
  }

  /** The hits of the pixels' own rays, whatever the view's style. */
  public Hits trace(View view, PixelWindow window) {
    return tracer(view.selection()).trace(view.grid(), window, view.cut());
  }

  /** The whole picture as opaque 0xAARRGGBB, in row order. */
  public int[] paint(View view) {
    return paint(view, view.whole());
  }

  /** Part of the picture. A pixel's colour does not depend on the window that it is drawn in. */
  public int[] paint(View view, PixelWindow window) {
    return painter(view).paint(window);
  }

  /** Something to draw many parts of one view with. It is good as long as its tracer is. */
  public Painter painter(View view) {
    boolean marked = view.style().overlaps() && !view.cuts().isEmpty();
    if (marked && overlaps == null) {
      overlaps = new OverlapScanline(model);
    }
    return new Painter(tracer(view.selection()), view, shading(view), marked ? overlaps : null);
  }

  /** The view's colours, and a light above and to the left of its eye. */
  public Shading shading(View view) {
    Shade shade = view.style().shade();
    boolean lit = shade == Shade.MATERIAL || shade == Shade.VOLUME;
    if (lit && shade != paletteShade) {
      palette = Palette.of(model, shade);
      paletteShade = shade;
    }
    Camera camera = view.camera();
    Vec3 light = camera.top().times(0.7).plus(-0.45, camera.right()).plus(-0.55, camera.ahead());
    return new Shading(lit, lit ? palette : List.of(), view.style().backdrop(), light.unit());
  }

  @Override
  public void close() {
    Tracer open = tracer;
    tracer = null;
    if (open != null) {
      open.close();
    }
  }
}
