package kerf.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.engine.EngineInfo;
import kerf.engine.Precision;
import kerf.engine.RayHit;
import kerf.io.Shell;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.render.RenderSpec;
import kerf.slice.SliceGrid;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/** Spells the shell commands that repeat a picture or a question. */
public final class ReplayCommands {
  private ReplayCommands() {}

  /** Any command on a geometry, with these further words. */
  public static String of(String command, GeometrySource source, List<String> options) {
    List<String> words = new ArrayList<>(List.of("kerf", command, Shell.word(source.file())));
    if (source.solid() != null) {
      words.add("--solid=" + source.solid());
    }
    if (source.setup() != null) {
      words.add("--setup=" + source.setup());
    }
    if (source.root().key() != null) {
      words.add("--key=" + source.root().key());
    }
    if (source.root().millimetres()) {
      words.add("--units=mm");
    }
    if (source.against() != null) {
      words.add("--against=" + source.against());
    }
    for (Path folder : source.includeFolders()) {
      words.add("--include-dir=" + folder);
    }
    words.addAll(options);
    return Shell.join(words);
  }

  public static String render(RenderSpec spec) {
    List<String> words = options(spec.view());
    words.addAll(options(spec.device()));
    words.addAll(List.of("-o", "view.png"));
    return of("render", spec.source(), words);
  }

  public static String slice(
      GeometrySource source, SliceGrid grid, Selection selection, Style style) {
    List<String> words = new ArrayList<>();
    words.add("--plane=" + Text.exact(grid.normal()));
    words.add("--centre=" + Text.exact(grid.centre()));
    words.add("--up=" + Text.exact(grid.up()));
    words.add("--width=" + Text.exact(grid.pixel() * grid.width()));
    words.add("--size=" + grid.width() + "x" + grid.height());
    words.addAll(options(selection, List.of()));
    words.addAll(paints(style));
    words.addAll(List.of("--shade=" + style.shade(), "-o", "slice.png"));
    return of("slice", source, words);
  }

  /** Traces a pixel's ray again, on the picture's own device or else on the CPU. */
  public static String query(RenderSpec spec, RayHit ray, boolean onDevice) {
    View view = spec.view();
    return query(
        spec.source(), view.selection(), view.cuts(), ray, onDevice ? spec.device() : null);
  }

  public static String query(
      GeometrySource source,
      Selection selection,
      List<CutPlane> cuts,
      RayHit ray,
      @Nullable EngineInfo device) {
    List<String> words = new ArrayList<>();
    words.add("--origin=" + Text.exact(ray.origin()));
    words.add("--dir=" + Text.exact(ray.direction()));
    words.add("--tmin=" + Text.exact(ray.tmin()));
    words.addAll(options(selection, cuts));
    words.addAll(device == null ? List.of() : options(device));
    return of("query", source, words);
  }

  /** The options that ask for an engine. */
  public static List<String> options(EngineInfo device) {
    List<String> words = new ArrayList<>(List.of("--engine=" + device.engine()));
    device.index().ifPresent(index -> words.add("--device=" + index));
    if (!device.isJava() && device.precision() == Precision.DOUBLE) {
      words.add("--precision=double");
    }
    return words;
  }

  /** The options of {@code kerf render} that give this view, whatever variables are set. */
  public static List<String> options(View view) {
    Camera camera = view.camera();
    Style style = view.style();
    CentreExtent frame = camera.frame();
    List<String> words = new ArrayList<>();
    words.add("--frame=" + Text.exact(frame.centre()) + "," + Text.exact(frame.extent()));
    words.add("--eye=" + Text.exact(camera.eye()));
    words.add("--look=" + Text.exact(camera.look()));
    words.add("--up=" + Text.exact(camera.up()));
    words.add("--zoom=" + Text.exact(camera.zoom()));
    words.add("--tmin=" + Text.exact(camera.tmin()));
    words.add("--cam=" + (camera.parallel() ? "parallel" : "perspective"));
    words.add("--size=" + view.width() + "x" + view.height());
    words.addAll(options(view.selection(), view.cuts()));
    if (style.shade() != Shade.MATERIAL) {
      words.add("--shade=" + style.shade());
    }
    if (style.samples() > 1) {
      words.add("--antialias=" + style.samples());
    }
    if (style.outlines()) {
      words.add("--outlines");
    }
    if (style.occlusion()) {
      words.add("--occlusion");
    }
    if (style.overlaps() && !view.cuts().isEmpty()) {
      words.add("--mark-overlaps");
    }
    if (style.background() != Style.USUAL_BACKGROUND) {
      words.add("--background=" + style.backgroundText());
    }
    words.addAll(paints(style));
    return words;
  }

  private static List<String> paints(Style style) {
    return Stream.concat(
            style.paints().stream().map(paint -> "--" + paint.verb() + "=" + paint.text()),
            style.overlays().stream().map(file -> "--overlay=" + file))
        .toList();
  }

  /** The options that change what a given ray hits. */
  private static List<String> options(Selection selection, List<CutPlane> cuts) {
    List<String> words = new ArrayList<>();
    for (SelectionRule rule : selection.rules()) {
      words.add("--" + rule.verb() + "=" + rule.target());
    }
    if (selection.depthLimit() != Selection.NO_LIMIT) {
      words.add("--depth=" + selection.depthLimit());
    }
    for (CutPlane cut : cuts) {
      words.add("--cut=" + cut);
    }
    return words;
  }
}
