package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.base.Jobs;
import kerf.base.Progress;
import kerf.diff.Comparison;
import kerf.load.GeometrySource;
import kerf.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    header = "Say what changed between two geometries, however they are worded.",
    description =
        "The exit status is 0 if they are the same, and 1 if they are not or that is undecided.",
    footer = "%nExample:%n  kerf diff assets/overlaps.gdml assets/mended.gdml --html changes.html")
final class DiffCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = GeometryOptions.FORMATS)
  private Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "Likewise.")
  private Path after;

  @Mixin private ReadingOptions reading;

  @Option(
      names = "--tolerance",
      paramLabel = "MM",
      description = "Let moves and changes of shape up to this pass. Default ${DEFAULT-VALUE}.")
  private double tolerance = Comparison.USUAL_TOLERANCE;

  @Mixin private PageOptions output;

  @Override
  public int run(Terminal terminal) {
    output.vet(after, before);
    GeometrySource old = reading.source(before).likewise(before);
    GeometrySource source = reading.source(after).likewise(after);
    List<GeometrySource> sources = List.of(old, source);
    List<List<String>> warnings = List.of(new ArrayList<>(), new ArrayList<>());
    Model[] models = new Model[2];
    Jobs.run(
        2,
        i -> models[i] = reading.load(sources.get(i), warnings.get(i)::add, file -> {}),
        Progress.NONE);
    warnings.forEach(some -> some.forEach(terminal::warn));
    Comparison comparison;
    try (ProgressBar progress = terminal.progress("comparing")) {
      comparison = Comparison.of(models[0], models[1], tolerance, progress);
    }
    output.deliver(new ChangeListing(comparison, tolerance, old, source), terminal);
    return comparison.isSame() ? DONE : FAULTS;
  }
}
