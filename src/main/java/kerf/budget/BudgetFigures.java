package kerf.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.plot.Figure;
import kerf.plot.MapFigure;
import kerf.plot.ProfileFigure;
import org.jspecify.annotations.Nullable;

/** A whole scan's profile and map, as figures. */
public final class BudgetFigures {
  /** The parts beyond so many are drawn as one. */
  private static final int MOST_LAYERS = 11;

  private BudgetFigures() {}

  /** Stacked by part, and with another budget over it and their ratio below. */
  public static Figure profile(Budget budget, Quantity quantity, @Nullable Budget other) {
    double[] total = known(budget, quantity);
    if (other != null) {
      budget.requireSameRays(other);
    }
    List<ProfileFigure.Layer> layers = new ArrayList<>();
    double[] rest = total.clone();
    List<String> parts = budget.parts(quantity);
    for (String part : parts) {
      double[] values = budget.profile(part, quantity);
      if (layers.size() < MOST_LAYERS && !part.equals(Breakdown.OTHER)) {
        layers.add(new ProfileFigure.Layer(Text.printable(part), values));
        Arrays.setAll(rest, i -> Math.max(0, rest[i] - values[i]));
      }
    }
    if (parts.isEmpty() || layers.size() < parts.size()) {
      layers.add(
          new ProfileFigure.Layer(
              parts.isEmpty() ? Text.printable(budget.title()) : Breakdown.OTHER, rest));
    }
    ScanAxis columns = budget.scan().columns();
    String name = columns.kind().label().replaceAll(" \\(.*", "");
    String across =
        columns.bins() > 1
            ? ", averaged over " + name
            : " at " + name + " = " + Text.rounded(columns.centre(0), 6);
    return ProfileFigure.of(
        Text.printable(budget.title()) + across,
        range(budget.scan().rows()),
        quantity.label(),
        layers,
        other == null
            ? null
            : new ProfileFigure.Layer(Text.printable(other.title()), known(other, quantity)));
  }

  public static Figure map(Budget budget, Quantity quantity) {
    known(budget, quantity);
    ScanAxis rows = budget.scan().rows();
    ScanAxis columns = budget.scan().columns();
    return MapFigure.of(
        Text.printable(budget.title()),
        range(rows),
        range(columns),
        quantity.label(),
        budget.map(quantity),
        (double) Budget.cellSize(rows) / rows.bins(),
        (double) Budget.cellSize(columns) / columns.bins());
  }

  private static double[] known(Budget budget, Quantity quantity) {
    if (budget.rays() != budget.scan().rays()) {
      throw new BadInputException(
          "a figure needs every shard; save each with -o FILE.json, and use kerf merge");
    }
    double[] profile = budget.profile(quantity);
    if (Double.isNaN(Budget.mean(profile))) {
      throw new BadInputException(
          budget.title()
              + " has materials whose composition is unknown, so only --quantity g_cm2 can be drawn");
    }
    return profile;
  }

  private static Figure.Range range(ScanAxis axis) {
    double spare = axis.min() == axis.max() ? 0.5 : 0;
    return new Figure.Range(axis.kind().label(), axis.min() - spare, axis.max() + spare);
  }
}
