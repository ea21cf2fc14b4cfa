package kerf.cli;

import java.nio.file.Path;
import kerf.check.overlap.Baseline;
import kerf.check.overlap.OverlapChecker;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.io.Json;
import kerf.io.Text;
import kerf.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "overlaps",
    header = "Find siblings that overlap and daughters that stick out, and prove the rest clear.",
    description =
        "The exit status is 0 only if every pair is proved clear, or has a ROOT node marked MANY.",
    footer = "%nExample:%n  kerf overlaps assets/overlaps.gdml --tolerance 0.01")
final class OverlapsCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(
      names = "--tolerance",
      paramLabel = "MM",
      description = "Let overlaps up to this depth pass. Default ${DEFAULT-VALUE}.")
  private double tolerance = OverlapOptions.DEFAULT.tolerance();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Leave a pair undecided after N pieces of space. Default ${DEFAULT-VALUE}.")
  private long effort = OverlapOptions.DEFAULT.effort();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Check only share I of N, from 0, for one job of an array.")
  private String shard = "0/1";

  @Option(
      names = "--baseline",
      paramLabel = "OLD",
      description = "A geometry, or an earlier --json. Only faults that are new or deeper count.")
  private @Nullable Path baseline;

  @Mixin private PageOptions output;

  @Override
  public int run(Terminal terminal) {
    output.vet(geometry.source().file(), baseline);
    Shard share = Shard.parse(shard);
    OverlapOptions options = new OverlapOptions(tolerance, effort, share.index(), share.count());
    Baseline old =
        baseline == null
            ? null
            : Json.isOne(baseline)
                ? Baseline.read(baseline)
                : Baseline.of(
                    find(
                        geometry.load(geometry.source().likewise(baseline), terminal),
                        new OverlapOptions(tolerance, effort, 0, 1),
                        terminal));
    Model model = geometry.load(terminal);
    OverlapReport report = find(model, options, terminal);
    if (!report.tooThin().isEmpty()) {
      terminal.warn(
          "no overlap can be as deep as the tolerance in "
              + Text.count(report.tooThin().size(), "thin volume")
              + ", such as "
              + Text.name(report.tooThin().get(0).name())
              + "; a smaller --tolerance checks them");
    }
    Baseline.Verdict verdict = old == null ? null : old.judge(report, tolerance);
    output.deliver(
        new OverlapListing(model, report, verdict, options, geometry.source()), terminal);
    return (verdict == null ? report.isClean() : verdict.isClean()) ? DONE : FAULTS;
  }

  private static OverlapReport find(Model model, OverlapOptions options, Terminal terminal) {
    try (ProgressBar progress = terminal.progress("overlaps")) {
      return OverlapChecker.find(model, options, progress);
    }
  }
}
