package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.budget.Budget;
import kerf.budget.BudgetChange;
import kerf.budget.BudgetFigures;
import kerf.budget.BudgetJson;
import kerf.budget.Quantity;
import kerf.inspect.MaterialText;
import kerf.io.JsonObject;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.io.TableWriter;
import kerf.io.Text;
import kerf.plot.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a budget goes, and the check of it against another. */
final class BudgetOutputs {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The profile as a figure (.png, .svg, .pdf) or a table (.tsv, .csv), the whole budget (.json), or each ray's sums (.npy). May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--map", paramLabel = "FIGURE", description = "Draw a map over both axes.")
  private @Nullable Path map;

  @Option(
      names = "--quantity",
      paramLabel = "x0|lambda|g_cm2",
      description = "What figures show. Default x0.")
  private String quantity = "x0";

  @Option(
      names = "--against",
      paramLabel = "OTHER",
      description = "Compare with another geometry, or with a budget saved as .json.")
  private @Nullable Path against;

  @Option(
      names = "--fail-above",
      paramLabel = "PERCENT",
      description =
          "Exit with status 1 if x0 or lambda differs from the other's by more than this in any bin.")
  private @Nullable Double failAbove;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private ForceOption force;

  private static OutputKind kind(Path file) {
    return switch (OutputGuard.extension(file)) {
      case "json" -> OutputKind.BUDGET;
      case "npy" -> OutputKind.BUDGET_ARRAY;
      case "png", "svg", "pdf", "jpg", "jpeg", "eps", "gif" -> OutputKind.FIGURE;
      default -> OutputKind.BUDGET_TABLE;
    };
  }

  /** The files of one kind. */
  List<Path> files(OutputKind kind) {
    return files.stream().filter(file -> kind(file) == kind).toList();
  }

  @Nullable Path against() {
    return against;
  }

  boolean isJson() {
    return json;
  }

  /** Whether anything is asked for that only a scan can give. */
  boolean needsScan() {
    return map != null
        || against != null
        || !files(OutputKind.FIGURE).isEmpty()
        || !files(OutputKind.BUDGET).isEmpty();
  }

  void vet(List<@Nullable Path> inputs) {
    Quantity.parse(quantity);
    if (failAbove != null && (against == null || failAbove < 0)) {
      throw new BadInputException(
          "--fail-above takes a percentage of 0 or more, and needs --against");
    }
    OutputGuard guard = force.guard().reading(against);
    inputs.forEach(guard::reading);
    files.forEach(file -> guard.writing(file, kind(file)));
    guard.writing(map, OutputKind.FIGURE);
  }

  /** Gives the exit status. */
  int write(Budget budget, @Nullable Budget other, Terminal terminal) {
    BudgetChange change = other == null ? null : BudgetChange.largest(budget, other);
    files(OutputKind.BUDGET).forEach(file -> BudgetJson.whole(budget).save(file));
    files(OutputKind.BUDGET_TABLE).forEach(file -> print(budget, other, file, terminal));
    if (json) {
      JsonObject summary = BudgetJson.summary(budget);
      terminal
          .out()
          .println(
              other == null || change == null
                  ? summary
                  : summary
                      .put("against", BudgetJson.summary(other))
                      .put("largest_change_percent", change.percent()));
    } else if (files.isEmpty() && map == null) {
      print(budget, other, null, terminal);
    }
    if (map != null || !files(OutputKind.FIGURE).isEmpty()) {
      Figure.useOnlyOwnFonts();
    }
    for (Path file : files(OutputKind.FIGURE)) {
      BudgetFigures.profile(budget, Quantity.parse(quantity), other).save(file);
    }
    if (map != null) {
      BudgetFigures.map(budget, Quantity.parse(quantity)).save(map);
    }
    terminal.out().flush();
    if (!json && budget.rays() > 0) {
      terminal.note(
          "kerf: the mean of "
              + Text.count(budget.rays(), "ray")
              + " is "
              + MaterialText.ofSums(
                  Budget.mean(budget.profile(Quantity.X0)),
                  Budget.mean(budget.profile(Quantity.LAMBDA)),
                  Budget.mean(budget.profile(Quantity.MASS))));
    }
    if (change != null) {
      terminal.note("kerf: " + change.sentence(budget.scan().rows()));
    }
    return change != null && failAbove != null && change.isAbove(failAbove)
        ? Subcommand.FAULTS
        : Subcommand.DONE;
  }

  /** A table's columns: the first, the totals, and then each part's. */
  static List<String> columns(String first, List<String> parts) {
    List<String> columns = new ArrayList<>(List.of(first));
    Stream.concat(Stream.of(""), parts.stream().map(part -> ":" + part))
        .forEach(
            part -> Stream.of(Quantity.values()).forEach(one -> columns.add(one.key() + part)));
    return columns;
  }

  private static void print(
      Budget budget, @Nullable Budget other, @Nullable Path file, Terminal terminal) {
    List<String> parts = new ArrayList<>(budget.parts(Quantity.X0));
    List<double[]> profiles =
        new ArrayList<>(Stream.of(Quantity.values()).map(budget::profile).toList());
    parts.forEach(
        part ->
            Stream.of(Quantity.values()).forEach(one -> profiles.add(budget.profile(part, one))));
    if (other != null) {
      parts.add("against");
      Stream.of(Quantity.values()).map(other::profile).forEach(profiles::add);
    }
    try (TableOutput out = new TableOutput(file, terminal)) {
      TableWriter table = out.table(columns(budget.scan().rows().kind().key(), parts));
      for (int row = budget.firstRow(); row < budget.endRow(); row++) {
        table.add(Double.parseDouble(Text.rounded(budget.scan().rows().centre(row), 12)));
        for (double[] profile : profiles) {
          table.add(profile[row - budget.firstRow()]);
        }
        table.endRow();
      }
      out.commit();
    }
  }
}
