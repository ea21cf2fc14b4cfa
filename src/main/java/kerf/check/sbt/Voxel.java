package kerf.check.sbt;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Where;
import org.jspecify.annotations.Nullable;

/**
 * Limits, which may be infinite, and a placement of the solid among them: a turn by {@code angle}
 * about {@code axis}, then a move by {@code offset}.
 */
public record Voxel(Box limits, Vec3 offset, Vec3 axis, double angle) {
  static final Voxel UNLIMITED = new Voxel(Box.ALL, Vec3.ZERO, Vec3.Z, 0);

  /** Where the nine points go along an axis that has no limits, in mm. */
  private static final double FAR = 10_000;

  /** A wrong extent, with the point of the solid's frame that shows it where there is one. */
  public record ExtentError(String message, Voxel voxel, @Nullable Vec3 witness) {}

  public Transform placement() {
    return Transform.translation(offset).times(Transform.rotation(axis, angle));
  }

  /** Tests the solid's extent along each axis, given some points inside it. */
  public List<ExtentError> test(Contract solid, List<Vec3> insides) {
    Transform placement = placement();
    // The inside points within the limits that lie lowest and highest along each axis.
    Vec3[] extremes = new Vec3[6];
    Box reached = Box.EMPTY;
    for (Vec3 point : insides) {
      Vec3 placed = placement.point(point);
      if (limits.contains(placed) && !reached.contains(placed)) {
        for (int i = 0; i < 3; i++) {
          extremes[i] = placed.get(i) < reached.min().get(i) ? point : extremes[i];
          extremes[i + 3] = placed.get(i) > reached.max().get(i) ? point : extremes[i + 3];
        }
        reached = reached.including(placed);
      }
    }
    List<ExtentError> faults = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Interval extent = solid.extent(i, limits, placement).orElse(null);
      ExtentError fault = null;
      if (extent == null) {
        fault =
            reached.isEmpty()
                ? null
                : fault(i, "is empty, but an inside point is in the voxel", extremes[i]);
      } else if (!(extent.lo() <= extent.hi())) {
        fault = fault(i, "has its minimum above its maximum", null);
      } else if (extent.lo() < limits.min().get(i) - Tolerance.LENGTH
          || extent.hi() > limits.max().get(i) + Tolerance.LENGTH) {
        fault = fault(i, "goes beyond the voxel", null);
      } else if (reached.min().get(i) < extent.lo() || reached.max().get(i) > extent.hi()) {
        fault =
            fault(
                i,
                "leaves out an inside point",
                extremes[reached.min().get(i) < extent.lo() ? i : i + 3]);
      } else {
        fault = testEnds(solid, placement.inverse(), i, extent);
      }
      if (fault != null) {
        faults.add(fault);
      }
    }
    return faults;
  }

  /** Nine points across each end of the extent must not be inside, unless the voxel ends there. */
  private @Nullable ExtentError testEnds(
      Contract solid, Transform solidFromVoxel, int along, Interval extent) {
    int u = (along + 1) % 3;
    int v = (along + 2) % 3;
    for (double end : new double[] {extent.lo(), extent.hi()}) {
      boolean free =
          end > limits.min().get(along) + Tolerance.LENGTH
              && end < limits.max().get(along) - Tolerance.LENGTH;
      for (int i = 0; free && i < 9; i++) {
        Vec3 placed =
            Vec3.ZERO.with(along, end).with(u, across(u, i % 3)).with(v, across(v, i / 3));
        Vec3 point = solidFromVoxel.point(placed);
        if (solid.inside(point) == Where.INSIDE) {
          return fault(along, "ends inside the solid", point);
        }
      }
    }
    return null;
  }

  /** The low end, the middle or the high end of the limits along an axis. */
  private double across(int along, int step) {
    double lo = Double.isFinite(limits.min().get(along)) ? limits.min().get(along) : -FAR;
    double hi = Double.isFinite(limits.max().get(along)) ? limits.max().get(along) : FAR;
    return lo + (hi - lo) * step / 2;
  }

  private ExtentError fault(int along, String what, @Nullable Vec3 witness) {
    return new ExtentError("the extent along " + "xyz".charAt(along) + " " + what, this, witness);
  }
}
