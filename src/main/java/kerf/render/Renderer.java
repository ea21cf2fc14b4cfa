package kerf.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.OverlapScanline;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.scene.WalkScene;
import kerf.view.Camera;
import kerf.view.Selection;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import kerf.view.overlay.Points;
import kerf.view.overlay.PointsReader;
import org.jspecify.annotations.Nullable;

/**
 * Draws views of one model on one engine. It keeps the scene loaded until a view selects other
 * volumes. Use it from one thread at a time. Closing it leaves the engine open.
 */
public final class Renderer implements AutoCloseable {
  private static final int LARGEST_RASTER = 1 << 24;

  private final Engine engine;
  private final Model model;
  private Selection selection;
  private @Nullable Scene scene;
  private @Nullable Tracer tracer;
  private @Nullable Walker walker;
  private @Nullable OverlapScanline overlaps;
  private final Consumer<String> notes;

  /** For the style that was last drawn. */
  private @Nullable Appearance appearance;

  private List<Object> appearanceKey = List.of();
  private List<Integer> palette = List.of();
  private final Map<List<Object>, Points> overlays = new HashMap<>();
  private @Nullable OverlayRaster raster;
  private List<Object> rasterKey = List.of();

  public Renderer(Engine engine, Model model) {
    this(engine, model, note -> {});
  }

  /** The notes hear of what is left out of an overlay. */
  public Renderer(Engine engine, Model model, Consumer<String> notes) {
    this.notes = notes;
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
      Visibility visibility = wanted.visibility(model);
      Scene next = scene == null ? Scene.of(visibility) : scene.showing(visibility);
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

  /** What weighs that scene for X-ray pictures. It is good as long as the tracer is. */
  public Walker walker(Selection wanted) {
    Scene shown = scene(wanted);
    if (walker == null) {
      walker = engine.load(WalkScene.shown(shown.visibility()));
    }
    return walker;
  }

  /** The hits of the pixels' own rays, whatever the view's style. */
  public Hits trace(View view, PixelWindow window) {
    return tracer(view.selection()).trace(view.grid(), window, view.cut());
  }

  /** The whole picture as 0xAARRGGBB, in row order. */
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
    Walker weighing = view.style().shade() == Shade.XRAY ? walker(view.selection()) : null;
    Shade shade = view.style().shade();
    Appearance looks =
        view.style().paints().isEmpty() || shade == Shade.DEPTH || shade == Shade.XRAY
            ? null
            : appearance(view.style());
    List<Points> points = overlays(view.style());
    return new Painter(
        view,
        new Painter.Sources(
            tracer(view.selection()),
            shading(view),
            weighing,
            looks == null || looks.isPlain() ? null : looks,
            marked ? overlaps : null,
            points.isEmpty() ? null : window -> raster(points, view, window)));
  }

  public Appearance appearance(Style style) {
    List<Object> key = List.of(style.shade(), style.paints());
    if (appearance == null || !key.equals(appearanceKey)) {
      appearance = new Appearance(model, style.shade(), style.paints());
      palette = appearance.palette();
      appearanceKey = key;
    }
    return appearance;
  }

  /** A style's points and tracks. A file is read again only if it has changed. */
  public List<Points> overlays(Style style) {
    List<List<Object>> keys =
        style.overlays().stream()
            .map(
                file ->
                    List.<Object>of(
                        file, Files.isRegularFile(file) ? file.toFile().lastModified() : 0))
            .toList();
    overlays.keySet().retainAll(keys);
    return keys.stream()
        .map(
            key ->
                overlays.computeIfAbsent(
                    key, absent -> PointsReader.read((Path) key.get(0), notes)))
        .toList();
  }

  /** One raster serves all the windows of a picture, unless that is huge. */
  private OverlayRaster raster(List<Points> points, View view, PixelWindow window) {
    PixelWindow wanted = view.whole().size() <= LARGEST_RASTER ? view.whole() : window;
    List<Object> key = List.of(points, view.grid(), wanted);
    if (raster == null || !key.equals(rasterKey)) {
      raster = new OverlayRaster(points, view.grid(), wanted, false);
      rasterKey = key;
    }
    return raster;
  }

  /** The view's colours, and a light above and to the left of its eye. */
  public Shading shading(View view) {
    boolean lit = view.style().shade().isLit();
    if (lit) {
      appearance(view.style());
    }
    Camera camera = view.camera();
    Vec3 light = camera.top().times(0.7).plus(-0.45, camera.right()).plus(-0.55, camera.ahead());
    return new Shading(lit, lit ? palette : List.of(), view.style().backdrop(), light.unit());
  }

  @Override
  public void close() {
    if (walker != null) {
      walker.close();
      walker = null;
    }
    Tracer open = tracer;
    tracer = null;
    if (open != null) {
      open.close();
    }
  }
}
