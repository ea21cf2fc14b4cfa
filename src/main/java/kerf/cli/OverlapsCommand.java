package kerf.cli;

import kerf.base.BadInputException;
import kerf.check.overlap.OverlapChecker;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.io.Text;
import kerf.model.Model;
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
      names = "--limit",
      paramLabel = "N",
      description = "Describe only the N deepest. Default ${DEFAULT-VALUE}.")
  private int limit = 50;

  @Option(names = "--json", description = "Print JSON, with every finding.")
  private boolean json;

  @Override
  public int run(Terminal terminal) {
    if (limit < 0) {
      throw new BadInputException("--limit must be 0 or more, not " + limit);
    }
    Shard share = Shard.parse(shard);
    OverlapOptions options = new OverlapOptions(tolerance, effort, share.index(), share.count());
    Model model = geometry.load(terminal);
    OverlapReport report;
    try (ProgressBar progress = terminal.progress("overlaps")) {
      report = OverlapChecker.find(model, options, progress);
    }
    if (!report.tooThin().isEmpty()) {
      terminal.warn(
          "no overlap can be as deep as the tolerance in "
              + Text.count(report.tooThin().size(), "thin volume")
              + ", such as "
              + Text.name(report.tooThin().get(0).name())
              + "; a smaller --tolerance checks them");
    }
    OverlapListing listing = new OverlapListing(report, options, geometry.source());
    if (json) {
      terminal.out().println(listing.json());
    } else {
      listing.print(limit, terminal.out());
    }
    return report.isClean() ? DONE : FAULTS;
  }
}
