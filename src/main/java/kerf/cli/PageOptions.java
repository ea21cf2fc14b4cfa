package kerf.cli;

import java.nio.file.Path;
import kerf.base.BadInputException;
import kerf.io.AtomicFile;
import kerf.io.OutputKind;
import kerf.report.HtmlPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The forms in which findings go to a reviewer. */
final class PageOptions {
  @Option(
      names = "--html",
      paramLabel = "OUT.html",
      description = "Write one page with a table and pictures, which needs no network.")
  private @Nullable Path html;

  @Option(names = "--markdown", description = "Print a summary for a pull request.")
  private boolean markdown;

  @Option(names = "--json", description = "Print JSON, with every finding.")
  private boolean json;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Describe, or draw, only the first N. Default ${DEFAULT-VALUE}.")
  private int limit = 50;

  @Mixin private ForceOption force;

  /** Refuses what cannot be done, before any long work. */
  void vet(Path input, @Nullable Path other) {
    if (limit < 0) {
      throw new BadInputException("--limit must be 0 or more, not " + limit);
    }
    if (json && markdown) {
      throw new BadInputException("give --json or --markdown, not both");
    }
    force.guard().reading(input).reading(other).writing(html, OutputKind.PAGE);
  }

  /** Prints a listing in the form that was asked for, and writes its page. */
  void deliver(Listing listing, Terminal terminal) {
    if (html != null) {
      try (ProgressBar progress = terminal.progress("drawing")) {
        AtomicFile.save(html, HtmlPage.of(listing.page(), limit, progress));
      }
    }
    if (json) {
      terminal.out().println(listing.json());
    } else if (markdown) {
      terminal.out().print(listing.page().markdown(limit));
    } else {
      listing.print(limit, terminal.out());
    }
  }
}
