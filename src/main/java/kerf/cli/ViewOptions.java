package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.diff.Comparison;
import kerf.diff.Ghost;
import kerf.render.Layers;
import kerf.render.Renderer;
import kerf.render.overview.Overview;
import kerf.scene.Scene;
import kerf.view.Camera;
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

  @Option(
      names = "--auto",
      description = "Choose what to hide, where to cut, and the camera. Other options win.")
  private boolean auto;

  @Mixin private CameraOptions camera;

  @Option(names = "--size", paramLabel = "WxH", description = "Default 1920x1080.")
  private @Nullable String size;

  @Mixin private SceneOptions scene;

  @Option(
      names = "--peel",
      paramLabel = "N",
      description = "Hide the volumes that fill most of the picture, N times over.")
  private int peels;

  @Mixin private PaintOptions paints;

  @Option(
      names = "--shade",
      paramLabel = "HOW",
      description = "material (the default), volume, distinct, normal, depth or xray.")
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

  @Option(
      names = "--background",
      paramLabel = "COLOUR",
      description = "A name, RRGGBB, or none for a transparent PNG.")
  private @Nullable String background;

  private @Nullable View loaded;

  @Nullable Path file() {
    return file;
  }

  /** The files that the options name. */
  List<Path> files() {
    return Stream.concat(Stream.ofNullable(file), paints.files().stream()).toList();
  }

  /** Whether Kerf has had a hand in the view, so that the user cannot know its plain options. */
  boolean isChosen() {
    return auto || peels > 0;
  }

  boolean isAuto() {
    return auto;
  }

  /** Has Kerf choose the view, unless the user has placed the camera or the cut. */
  void preferAuto(Terminal terminal) {
    auto |= !hasCamera(terminal) && !scene.hasCuts() && peels == 0;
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

  /** The view that the options describe. */
  View view(Renderer renderer, Terminal terminal) {
    return view(saved(), sides(saved()), renderer, terminal);
  }

  /** Likewise for a window, which has a size of its own. */
  View view(Renderer renderer, int width, int height, Terminal terminal) {
    return view(saved(), new int[] {width, height}, renderer, terminal);
  }

  /** The options laid over another view, or over the saved one that they name. */
  View over(View base, Renderer renderer) {
    View under = file == null ? base : saved();
    return view(under, sides(under), renderer, null);
  }

  private View view(
      @Nullable View saved, int[] sides, Renderer renderer, @Nullable Terminal terminal) {
    if (peels < 0 || (auto && file != null)) {
      throw new BadInputException(
          peels < 0 ? "--peel must be 0 or more, not " + peels : "give --auto or --view, not both");
    }
    Optional<Comparison> changes = Ghost.comparison(renderer.model());
    View base = saved;
    if (auto || (saved == null && changes.isPresent())) {
      View overview =
          Overview.of(
              renderer.scene(scene.selection(Selection.USUAL)), sides[0], sides[1], camera.up());
      base = changes.map(found -> Ghost.view(found, overview)).orElse(overview);
    }
    Selection selection = scene.selection(base == null ? Selection.USUAL : base.selection());
    View view = view(base, sides, selection, renderer, terminal);
    for (int i = 0; i < peels; i++) {
      Selection rest = Layers.peeled(view.selection(), Layers.outer(renderer, view));
      if (rest.equals(view.selection()) || renderer.scene(rest).bounds().isEmpty()) {
        break;
      }
      view = view(base, sides, rest, renderer, terminal);
    }
    return view;
  }

  private View view(
      @Nullable View base,
      int[] sides,
      Selection selection,
      Renderer renderer,
      @Nullable Terminal terminal) {
    Scene shown = renderer.scene(selection);
    Camera placed =
        base == null
            ? camera.camera(shown, (double) sides[0] / sides[1], terminal)
            : camera.over(base.camera(), shown);
    List<CutPlane> cuts =
        base == null || scene.hasCuts() ? scene.cuts(placed.frame().centre()) : base.cuts();
    return new View(
        placed,
        sides[0],
        sides[1],
        selection,
        cuts,
        style(base == null ? Style.PLAIN : base.style()));
  }

  private Style style(Style base) {
    return paints.over(
        new Style(
            shade == null ? base.shade() : Shade.parse(shade),
            samples != null ? samples : best ? Style.BEST.samples() : base.samples(),
            outlines || best || base.outlines(),
            occlusion || best || base.occlusion(),
            markOverlaps || base.overlaps(),
            background == null ? base.background() : Style.parseBackground(background),
            base.paints(),
            base.overlays()));
  }
}
