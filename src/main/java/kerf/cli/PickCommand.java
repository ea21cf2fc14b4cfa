package kerf.cli;

import java.nio.file.Path;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.engine.PixelWindow;
import kerf.engine.RayHit;
import kerf.inspect.Agreement;
import kerf.inspect.Pick;
import kerf.model.Model;
import kerf.render.FrameFiles;
import kerf.render.IsectFile;
import kerf.render.IsectSidecar;
import kerf.render.RenderSpec;
import kerf.render.Tiling;
import kerf.scene.Scene;
import kerf.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pick",
    header = "Give one pixel's exact ray, and what the device and the CPU find along it.",
    description =
        "GEOMETRY may also be an isect file, which has its own camera. The exit status is 1 if the device and the CPU disagree.",
    footer = "%nExample:%n  kerf pick assets/wedge.gdml --eye 2,0,0 --pixel 540,960 --explain")
final class PickCommand implements Subcommand {
  private static final int WIDEST_WINDOW = 1000;

  @Mixin private ShownGeometryOptions geometry;

  @Option(
      names = "--pixel",
      paramLabel = "ROW,COL",
      description = "Row 0 is the top. Default: the middle.")
  private @Nullable String pixel;

  @Option(names = "--explain", description = "Add the story of the ray.")
  private boolean explain;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Save the pixels within N of this one as an isect file.")
  private @Nullable Integer margin;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.npy",
      description = "Where the window goes. Default window-ROW-COL.npy.")
  private @Nullable Path output;

  @Mixin private ViewOptions options;
  @Mixin private EngineOptions engine;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    if (margin == null ? output != null : margin < 0 || margin > WIDEST_WINDOW) {
      throw new BadInputException("give --window N, with N from 0 to " + WIDEST_WINDOW);
    }
    Path file = geometry.source().file();
    Pick pick = IsectFile.isOne(file) ? recorded(file, terminal) : traced(terminal);
    if (json) {
      terminal
          .out()
          .println(explain ? pick.json().put("explanation", pick.explanation()) : pick.json());
    } else {
      pick.lines().forEach(terminal.out()::println);
      if (explain) {
        terminal.out().println();
        pick.explanation().forEach(terminal.out()::println);
      }
    }
    return pick.agreement() == Agreement.UNEXPLAINED ? FAULTS : DONE;
  }

  private Pick traced(Terminal terminal) {
    try (RenderSession session = RenderSession.open(geometry, engine, terminal)) {
      View view = options.view(session.renderer(), terminal);
      RenderSpec spec =
          new RenderSpec(geometry.source(), view, session.renderer().engineInfo(view));
      PixelWindow at = chosen(view, view.whole());
      if (margin != null) {
        PixelWindow around = Tiling.grown(at, margin, view.width(), view.height());
        Path target = windowFile(at, terminal);
        FrameFiles.saveIsect(session.renderer(), spec, around, target, Progress.NONE);
      }
      return Pick.trace(session.renderer(), spec, at.row(), at.column());
    }
  }

  private Pick recorded(Path file, Terminal terminal) {
    try (IsectFile isect = IsectFile.open(file)) {
      IsectSidecar sidecar = isect.sidecar();
      RenderSpec spec = sidecar.spec();
      PixelWindow at = chosen(spec.view(), sidecar.window());
      RayHit answer = isect.answer(at.row(), at.column());
      Model model = geometry.load(spec.source(), terminal);
      if (!IsectSidecar.sha256(spec.source().file()).equals(sidecar.sha256())) {
        terminal.warn(spec.source().file() + " has changed since " + file + " was made");
      }
      if (margin != null) {
        PixelWindow around = Tiling.grown(at, margin, sidecar.window());
        IsectSidecar part = new IsectSidecar(spec, sidecar.sha256(), around);
        FrameFiles.saveIsect(part, isect::records, windowFile(at, terminal), Progress.NONE);
      }
      Scene scene = Scene.of(spec.view().selection().visibility(model));
      return Pick.ofRecord(scene, spec, at.row(), at.column(), answer);
    }
  }

  /** The pixel asked for, or else the middle one of those at hand. */
  private PixelWindow chosen(View view, PixelWindow held) {
    if (pixel == null) {
      return new PixelWindow(
          held.row() + held.height() / 2, held.column() + held.width() / 2, 1, 1);
    }
    long[] place = Arguments.pair("--pixel", pixel, ',', "ROW,COL, such as 540,960");
    Pick.requireWithin(place[0], place[1], view.width(), view.height());
    return new PixelWindow((int) place[0], (int) place[1], 1, 1);
  }

  private Path windowFile(PixelWindow at, Terminal terminal) {
    Path file =
        output != null ? output : Path.of("window-" + at.row() + "-" + at.column() + ".npy");
    force
        .guard()
        .reading(geometry.source().file())
        .reading(options.file())
        .writingWithSidecar(file);
    terminal.note("kerf: the window goes to " + file);
    return file;
  }
}
