package kerf.engine;

import kerf.base.BadInputException;
import kerf.csg.surface.Crossings;
import kerf.csg.surface.Cylinder;
import kerf.math.Line;
import kerf.math.Vec3;

/**
 * Which part of each ray counts: up to a distance, until it leaves a cylinder about the z axis, and
 * not within a cut. Lengths are mm.
 */
public record WalkLimits(double distance, double radius, double halfLength, Cut cut) {
  /** Further than any world reaches, and still a float. */
  public static final double FAR = 1e30;

  public static final WalkLimits NONE = outside(Cut.NONE);

  public WalkLimits {
    if (!(distance > 0 && radius > 0 && halfLength > 0)) {
      throw new BadInputException(
          "the distance or the cylinder at which rays stop must be positive");
    }
    distance = Math.min(distance, FAR);
    halfLength = Math.min(halfLength, FAR);
  }

  public static WalkLimits outside(Cut cut) {
    return new WalkLimits(FAR, Double.POSITIVE_INFINITY, FAR, cut);
  }

  /** Where a ray ends, whose direction is unit; 0 if it misses the cylinder. */
  public double end(Vec3 origin, Vec3 direction) {
    if (radius == Double.POSITIVE_INFINITY) {
      return distance;
    }
    Crossings wall = new Crossings();
    new Cylinder(radius).intersect(Line.of(origin, direction), wall);
    double rate = 1 / (direction.z() == 0 ? 1 / FAR : direction.z());
    double low = (-halfLength - origin.z()) * rate;
    double high = (halfLength - origin.z()) * rate;
    double in = Math.max(Math.min(low, high), wall.startsInside() ? -FAR : wall.t(0));
    double out = Math.min(Math.max(low, high), wall.t(wall.startsInside() ? 0 : 1));
    return in < out ? Math.min(out, distance) : 0;
  }
}
