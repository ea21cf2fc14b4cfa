package kerf.cli;

import java.util.ArrayList;
import java.util.List;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which volumes are shown. */
final class SelectionOptions {
  @Option(
      names = "--hide",
      paramLabel = "WHAT",
      description =
          "Hide a volume (a name, a pattern with * and ?, or a /path), tree:VOLUME with all inside"
              + " it, or material:NAME. Later rules win.")
  void hide(String target) {
    rules.add(SelectionRule.parse(SelectionRule.Action.HIDE, target));
  }

  @Option(names = "--show", paramLabel = "WHAT", description = "Show it, however light it is.")
  void show(String target) {
    rules.add(SelectionRule.parse(SelectionRule.Action.SHOW, target));
  }

  @Option(
      names = "--isolate",
      paramLabel = "WHAT",
      description = "Hide all but it and its contents.")
  void isolate(String target) {
    rules.add(SelectionRule.parse(SelectionRule.Action.ISOLATE, target));
  }

  @Option(
      names = "--file-visibility",
      description = "Hide what a ROOT file flags as invisible. Short for --hide flagged:invisible.")
  void fileVisibility(boolean wanted) {
    if (wanted) {
      hide("flagged:invisible");
    }
  }

  @Option(names = "--depth", paramLabel = "N", description = "Draw only N levels below the world.")
  private @Nullable Integer depth;

  private final List<SelectionRule> rules = new ArrayList<>();

  /** The base, followed by the options' rules. */
  Selection selection(Selection base) {
    Selection selection = depth == null ? base : base.withDepthLimit(depth);
    for (SelectionRule rule : rules) {
      selection = selection.with(rule);
    }
    return selection;
  }
}
