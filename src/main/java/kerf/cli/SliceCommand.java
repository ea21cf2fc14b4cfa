package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import kerf.base.BadInputException;
import kerf.inspect.ReplayCommands;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.scene.Visibility;
import kerf.slice.Section;
import kerf.slice.SectionFile;
import kerf.slice.SliceGrid;
import kerf.slice.SlicePainter;
import kerf.slice.Slicer;
import kerf.view.Selection;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.overlay.Points;
import kerf.view.overlay.PointsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "slice",
    header = "Draw an exact section in any plane, with overlaps in red.",
    footer = "%nExample:%n  kerf slice assets/detector.gdml --plane z=0 -o slice.png")
final class SliceCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      description = "The picture, with axes and a legend.")
  private @Nullable Path png;

  @Option(
      names = {"--npy", "--identities"},
      paramLabel = "OUT.npy",
      description = "Save each pixel's volume identity, and the grid in OUT.json.")
  private @Nullable Path npy;

  @Mixin private PlaneOptions plane;

  @Option(
      names = "--shade",
      paramLabel = "HOW",
      description = "material (the default), volume or distinct.")
  private String shade = "material";

  @Mixin private SelectionOptions shown;
  @Mixin private PaintOptions paints;

  @Option(names = "--check", description = "Exit with status 1 if the section shows an overlap.")
  private boolean check;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    if (png == null && npy == null) {
      throw new BadInputException("say where the picture goes, with -o OUT.png");
    }
    if (!List.of("material", "volume", "distinct").contains(shade)) {
      throw new BadInputException(
          "--shade is '" + shade + "'; expected material, volume or distinct");
    }
    GeometrySource source = geometry.source();
    OutputGuard guard = force.guard().reading(source.file());
    paints.files().forEach(guard::reading);
    guard.writing(png, OutputKind.PICTURE).writingWithSidecar(npy);
    Model model = geometry.load(terminal);
    Visibility visibility = shown.selection(Selection.USUAL).visibility(model);
    SliceGrid grid = plane.grid(visibility);
    Section section;
    try (ProgressBar progress = terminal.progress("slicing")) {
      section = new Slicer(new Navigator(model)).cut(grid, progress);
    }
    if (png != null) {
      List<Points> points =
          paints.files().stream()
              .map(file -> PointsReader.read(file, note -> terminal.note("kerf: " + note)))
              .toList();
      new SlicePainter(
              section, visibility, paints.over(Style.PLAIN.withShade(Shade.parse(shade))), points)
          .chart(source.title())
          .save(png);
    }
    if (npy != null) {
      SectionFile.save(section, source, npy);
    }
    section.whyBlank(visibility).ifPresent(terminal::warn);
    if (section.overlapCount() > 0) {
      terminal.warn(
          "volumes overlap at "
              + Text.count(section.overlapCount(), "pixel")
              + "; to name them, run: "
              + ReplayCommands.of("overlaps", source, List.of()));
    }
    return check && section.overlapCount() > 0 ? FAULTS : DONE;
  }
}
