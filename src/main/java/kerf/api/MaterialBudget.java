package kerf.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.budget.Budget;
import kerf.budget.BudgetChange;
import kerf.budget.BudgetFigures;
import kerf.budget.Quantity;
import kerf.io.OutputKind;
import org.jspecify.annotations.Nullable;

/** What a {@link BudgetScan} found. Immutable. */
public final class MaterialBudget {
  private final Budget budget;

  MaterialBudget(Budget budget) {
    this.budget = budget;
  }

  public Thickness mean() {
    return new Thickness(
        Budget.mean(budget.profile(Quantity.X0)),
        Budget.mean(budget.profile(Quantity.LAMBDA)),
        Budget.mean(budget.profile(Quantity.MASS)));
  }

  /** The mean in each bin of the first axis. */
  public List<Thickness> profile() {
    return rows(budget::profile);
  }

  /** The parts that some ray met, from the thickest. They add up to the whole. */
  public List<String> parts() {
    return budget.parts(Quantity.X0);
  }

  public List<Thickness> profile(String part) {
    return rows(quantity -> budget.profile(part, quantity));
  }

  private static List<Thickness> rows(Function<Quantity, double[]> profiles) {
    List<double[]> all = Stream.of(Quantity.values()).map(profiles).toList();
    return IntStream.range(0, all.get(0).length)
        .mapToObj(i -> new Thickness(all.get(0)[i], all.get(1)[i], all.get(2)[i]))
        .toList();
  }

  /**
   * The largest difference from another budget of the same scan in any bin, in per cent of the
   * other's.
   */
  public double largestChange(MaterialBudget other) {
    return BudgetChange.largest(budget, other.budget).percent();
  }

  /**
   * Draws the stacked profile as PNG, SVG or PDF, as the name says. It may replace only another
   * figure.
   *
   * @param quantity x0, lambda or g_cm2
   * @param against drawn over it, with their ratio; or null
   */
  public void drawProfile(String quantity, @Nullable MaterialBudget against, Path file) {
    BudgetFigures.profile(budget, Quantity.parse(quantity), against == null ? null : against.budget)
        .save(Outputs.vetted(file, OutputKind.FIGURE, false));
  }

  public void drawMap(String quantity, Path file) {
    BudgetFigures.map(budget, Quantity.parse(quantity))
        .save(Outputs.vetted(file, OutputKind.FIGURE, false));
  }
}
