package kerf.csg;

import java.util.function.ToDoubleFunction;
import kerf.csg.Region.Complement;
import kerf.csg.Region.Curved;
import kerf.csg.Region.Group;
import kerf.csg.Region.Plane;
import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/**
 * Bounds on a region's {@linkplain #potential potential} over a cell, rounded outwards.
 *
 * @param lowest the half-space, or its complement, that sets the lower end
 * @param highest the one that sets the upper end
 */
public record RegionRange(Interval range, Region lowest, Region highest) {
  public static RegionRange of(Region region, Parallelepiped cell) {
    if (region instanceof Plane plane) {
      return new RegionRange(plane.range(cell), region, region);
    } else if (region instanceof Curved curved) {
      return new RegionRange(curved.range(cell), region, region);
    } else if (region instanceof Complement complement) {
      RegionRange inner = of(complement.inner(), cell);
      return new RegionRange(inner.range.negate(), inner.highest.not(), inner.lowest.not());
    }
    Group group = (Group) region;
    RegionRange result = new RegionRange(Interval.of(ofNothing(group)), region, region);
    for (Region part : group.parts()) {
      result = result.joined(of(part, cell), group.all());
    }
    return result;
  }

  private RegionRange joined(RegionRange other, boolean all) {
    RegionRange lo = (other.range.lo() > range.lo()) == all ? other : this;
    RegionRange hi = (other.range.hi() > range.hi()) == all ? other : this;
    return new RegionRange(new Interval(lo.range.lo(), hi.range.hi()), lo.lowest, hi.highest);
  }

  /**
   * A function that is negative inside the region and positive outside: the greatest of the parts'
   * in an intersection, and the least in a union. It is also zero on faces buried in a union.
   */
  public static double potential(Region region, Vec3 p) {
    return potential(region, p, curved -> curved.value(p));
  }

  /** Likewise, with another function for each curved half-space. */
  public static double potential(Region region, Vec3 p, ToDoubleFunction<Curved> valueOf) {
    if (region instanceof Plane plane) {
      return plane.value(p);
    } else if (region instanceof Curved curved) {
      return valueOf.applyAsDouble(curved);
    } else if (region instanceof Complement complement) {
      return -potential(complement.inner(), p, valueOf);
    }
    Group group = (Group) region;
    double result = ofNothing(group);
    for (Region part : group.parts()) {
      double value = potential(part, p, valueOf);
      result = group.all() ? Math.max(result, value) : Math.min(result, value);
    }
    return result;
  }

  private static double ofNothing(Group group) {
    return group.all() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }
}
