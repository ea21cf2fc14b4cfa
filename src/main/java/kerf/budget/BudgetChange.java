package kerf.budget;

import java.util.Arrays;
import java.util.List;
import kerf.io.Text;

/**
 * The bin of a profile in which one budget differs most from another.
 *
 * @param percent of the other's value, signed; NaN if either is unknown
 */
public record BudgetChange(
    Quantity quantity, double bin, double value, double other, double percent) {
  /**
   * A bin is measured against at least this share of the other's highest, or an empty one could not
   * change at all.
   */
  private static final double FLOOR = 1e-3;

  /** Over radiation and interaction lengths. */
  public static BudgetChange largest(Budget budget, Budget other) {
    budget.requireSameRays(other);
    BudgetChange largest =
        new BudgetChange(Quantity.X0, budget.scan().rows().centre(0), 0, 0, -0.0);
    for (Quantity quantity : List.of(Quantity.X0, Quantity.LAMBDA)) {
      double[] ours = budget.profile(quantity);
      double[] theirs = other.profile(quantity);
      double floor = FLOOR * Arrays.stream(theirs).max().orElse(0);
      for (int i = 0; i < ours.length; i++) {
        double percent =
            ours[i] == theirs[i] ? 0 : 100 * (ours[i] - theirs[i]) / Math.max(theirs[i], floor);
        if (Double.compare(Math.abs(percent), Math.abs(largest.percent)) > 0) {
          largest =
              new BudgetChange(
                  quantity,
                  budget.scan().rows().centre(budget.firstRow() + i),
                  ours[i],
                  theirs[i],
                  percent);
        }
      }
    }
    return largest;
  }

  /** What is unknown counts as above any limit. */
  public boolean isAbove(double limit) {
    return !(Math.abs(percent) <= limit);
  }

  public String sentence(ScanAxis axis) {
    return percent == 0
        ? "no bin differs"
        : Double.isNaN(percent)
            ? "the difference is unknown, since a composition is"
            : "the largest difference is %s%s%% in %s, at %s = %s: %s against %s"
                .formatted(
                    percent > 0 ? "+" : "",
                    Text.rounded(percent, 3),
                    quantity.key(),
                    axis.kind().key(),
                    Text.rounded(bin, 6),
                    Text.rounded(value, 5),
                    Text.rounded(other, 5));
  }
}
