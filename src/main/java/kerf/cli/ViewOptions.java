package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import kerf.scene.Scene;
import kerf.view.Camera;
import kerf.view.Colours;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every option that changes the picture. Together they make a {@link View}. */
final class ViewOptions {

  @Option(names = "--view", paramLabel = "FILE", description = "Start from a saved view.")
  private @Nullable Path file;

  @Mixin private CameraOptions camera;

  @Option(names = "--size", paramLabel = "WxH", description = "Default 1920x1080.")
  private @Nullable String size;

  @Mixin private SceneOptions scene;

  @Option(
      names = "--shade",
      paramLabel = "HOW",
      description = "material (the default), volume, normal, depth or xray.")
  private @Nullable String shade;

  @Option(names = "--antialias", paramLabel = "N", description = "Average N rays a pixel.")
  private @Nullable Integer samples;

  @Option(names = "--outlines", description = "Ink edges, and the joints between volumes.")
  private boolean outlines;

  @Option(names = "--occlusion", description = "Darken corners and gaps.")
  private boolean occlusion;

  @Option(names = "--best", description = "Short for --antialias 8 --outlines --occlusion.")
  private boolean best;

  @Option(names = "--mark-overlaps", description = "Paint a cut's caps red where volumes overlap.")
  private boolean markOverlaps;

  @Option(names = "--background", paramLabel = "COLOUR", description = "A name, or RRGGBB.")
  private @Nullable String background;

  private @Nullable View loaded;

  @Nullable Path file() {
    return file;
  }

  /** The saved view, read once, since its file may be a pipe. */
  private @Nullable View saved() {
    loaded = loaded == null && file != null ? View.load(file) : loaded;
    return loaded;
  }

  /** The width and height that the user has given, by option or in a saved view. */
  Optional<int[]> size() {
    return hasSize() ? Optional.of(sides(saved())) : Optional.empty();
  }

  private int[] sides(@Nullable View saved) {
    long[] sides = {saved == null ? 1920 : saved.width(), saved == null ? 1080 : saved.height()};
    if (size != null) {
      sides = Arguments.pair("--size", size.toLowerCase(Locale.ROOT), 'x', "WxH, such as 800x600");
    }
    View.requireSize(sides[0], sides[1]);
    return new int[] {(int) sides[0], (int) sides[1]};
  }

  /** Whether the user has placed the camera, by option, by variable or in a saved view. */
  boolean hasCamera(Terminal terminal) {
    return file != null || camera.isPlaced(terminal);
  }

  /** Whether the user has said how fine the picture is to be. */
  boolean hasFinish() {
    return file != null || samples != null || outlines || occlusion;
  }

  /** Whether the user has given a size, by option or in a saved view. */
  boolean hasSize() {
    return size != null || file != null;
  }

  /**
   * The view that the options describe.
   *
   * @param scenes gives what a selection shows, as {@link kerf.render.Renderer#scene} does
   */
  View view(Function<Selection, Scene> scenes, Terminal terminal) {
    return view(saved(), scenes, terminal);
  }

  /** The options laid over another view, or over the saved one that they name. */
  View over(View base, Function<Selection, Scene> scenes) {
    return view(file == null ? base : saved(), scenes, null);
  }

  private View view(
      @Nullable View saved, Function<Selection, Scene> scenes, @Nullable Terminal terminal) {
    int[] sides = sides(saved);
    Style style = style(saved == null ? Style.PLAIN : saved.style());
    Selection selection = scene.selection(saved == null ? Selection.USUAL : saved.selection());
    Scene shown = scenes.apply(selection);
    Camera placed =
        saved == null
            ? camera.camera(shown, (double) sides[0] / sides[1], terminal)
            : camera.over(saved.camera(), shown);
    List<CutPlane> cuts =
        saved == null || scene.hasCuts() ? scene.cuts(placed.frame().centre()) : saved.cuts();
    return new View(placed, sides[0], sides[1], selection, cuts, style);
  }

  private Style style(Style base) {
    return new Style(
        shade == null ? base.shade() : Shade.parse(shade),
        samples != null ? samples : best ? Style.BEST.samples() : base.samples(),
        outlines || best || base.outlines(),
        occlusion || best || base.occlusion(),
        markOverlaps || base.overlaps(),
        background == null ? base.background() : Colours.parse(background));
  }
}
