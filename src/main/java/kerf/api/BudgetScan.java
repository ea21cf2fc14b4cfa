package kerf.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.budget.Breakdown;
import kerf.budget.Budget;
import kerf.budget.BudgetScanner;
import kerf.budget.RayScan;
import kerf.budget.ScanAxis;
import kerf.engine.Cut;
import kerf.engine.Engine;
import kerf.engine.WalkLimits;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The rays of a material budget. Immutable. The words that it takes are those of {@code kerf
 * budget}.
 */
public final class BudgetScan {
  /** Eta from -4 to 4 and all of phi, from the origin to the end of the world. */
  public static final BudgetScan USUAL =
      new BudgetScan(List.of(), null, null, WalkLimits.NONE, Breakdown.NONE);

  private final List<ScanAxis> axes;
  private final @Nullable Vec3 origin;
  private final @Nullable Vec3 direction;
  private final WalkLimits limits;
  private final Breakdown breakdown;

  private BudgetScan(
      List<ScanAxis> axes,
      @Nullable Vec3 origin,
      @Nullable Vec3 direction,
      WalkLimits limits,
      Breakdown breakdown) {
    this.axes = axes;
    this.origin = origin;
    this.direction = direction;
    this.limits = limits;
    this.breakdown = breakdown;
  }

  /**
   * Adds an axis: eta, theta, cos_theta or phi, with angles in degrees; or x, y or z. The first is
   * the profile's.
   */
  public BudgetScan over(String axis, double min, double max, int bins) {
    ScanAxis more = new ScanAxis(ScanAxis.Kind.parse(axis), min, max, bins);
    return new BudgetScan(
        Stream.concat(axes.stream(), Stream.of(more)).toList(),
        origin,
        direction,
        limits,
        breakdown);
  }

  public BudgetScan from(Xyz point) {
    return new BudgetScan(axes, point.vector(), direction, limits, breakdown);
  }

  /** The direction of parallel rays. */
  public BudgetScan along(Xyz towards) {
    return new BudgetScan(axes, origin, towards.unit(), limits, breakdown);
  }

  public BudgetScan toDistance(double distance) {
    return new BudgetScan(
        axes,
        origin,
        direction,
        new WalkLimits(distance, limits.radius(), limits.halfLength(), Cut.NONE),
        breakdown);
  }

  public BudgetScan toCylinder(double radius, double halfLength) {
    return new BudgetScan(
        axes,
        origin,
        direction,
        new WalkLimits(limits.distance(), radius, halfLength, Cut.NONE),
        breakdown);
  }

  public BudgetScan untilEntering(String volume) {
    return with(new Breakdown(breakdown.by(), breakdown.groups(), volume, breakdown.leaving()));
  }

  public BudgetScan untilLeaving(String volume) {
    return with(new Breakdown(breakdown.by(), breakdown.groups(), breakdown.entering(), volume));
  }

  /** Takes material, subdetector or {@code tree:VOLUME}. */
  public BudgetScan split(String how) {
    return with(new Breakdown(how, breakdown.groups(), breakdown.entering(), breakdown.leaving()));
  }

  /** Adds a group, such as {@code tracker=Pixel*,Strip*}. */
  public BudgetScan group(String group) {
    return with(
        new Breakdown(
            breakdown.by(),
            Stream.concat(breakdown.groups().stream(), Stream.of(group)).toList(),
            breakdown.entering(),
            breakdown.leaving()));
  }

  private BudgetScan with(Breakdown other) {
    return new BudgetScan(axes, origin, direction, limits, other);
  }

  MaterialBudget run(Engine engine, Model model, Consumer<String> notes) {
    RayScan scan = RayScan.of(axes, origin, direction, model.root().bounds());
    try (BudgetScanner scanner = new BudgetScanner(engine, model, breakdown, limits)) {
      Budget budget =
          scanner.scan(Text.name(model.world().name()), scan, 0, 1, sums -> {}, Progress.NONE);
      scanner.warnings().forEach(notes);
      return new MaterialBudget(budget);
    }
  }
}
