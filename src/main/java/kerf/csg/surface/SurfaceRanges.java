package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** Bounds over a cell that several surfaces share. */
public final class SurfaceRanges {
  private SurfaceRanges() {}

  /** A convex function is largest at a corner, and nowhere below its tangent plane. */
  static Interval ofConvex(Surface surface, Parallelepiped cell, double size) {
    double hi = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 8; corner++) {
      hi = Math.max(hi, surface.value(cell.corner(corner)));
    }
    Vec3 centre = cell.centre();
    double lo = surface.value(centre) - cell.spread(surface.gradient(centre));
    return rounded(new Interval(lo, hi), cell, size);
  }

  /** The tangent plane at the centre, give or take {@code remainder}. */
  static Interval aboutCentre(Surface surface, Parallelepiped cell, double remainder, double size) {
    Vec3 centre = cell.centre();
    double spread = cell.spread(surface.gradient(centre)) + remainder;
    return rounded(Interval.about(surface.value(centre), spread), cell, size);
  }

  /** The distance from the z axis. */
  static Interval radius(Parallelepiped cell) {
    double hi = 0;
    for (int corner = 0; corner < 8; corner++) {
      hi = Math.max(hi, radius(cell.corner(corner)));
    }
    Vec3 centre = cell.centre();
    Vec3 half = cell.halfSize();
    Vec3 gap = centre.abs().minus(half).max(Vec3.ZERO);
    double lo = Math.max(radius(gap), radius(centre) - cell.spread(radial(centre)));
    return rounded(new Interval(lo, hi), cell, 0);
  }

  /**
   * The most that the distance from the z axis rises above its tangent plane, among the corners.
   */
  static double radiusRise(Vec3 at, Vec3[] corners) {
    Vec3 radial = radial(at);
    double most = 0;
    for (Vec3 corner : corners) {
      most = Math.max(most, radius(corner) - radial.dot(corner));
    }
    return most;
  }

  /** The most that {@code gradient · p} differs, among the corners, from its value at a point. */
  static double spread(Vec3 gradient, Vec3 at, Vec3[] corners) {
    double most = 0;
    for (Vec3 corner : corners) {
      most = Math.max(most, Math.abs(gradient.dot(corner.minus(at))));
    }
    return most;
  }

  static Interval height(Parallelepiped cell) {
    return Interval.about(cell.centre().z(), cell.spread(Vec3.Z));
  }

  static double radius(Vec3 p) {
    return Math.sqrt(p.x() * p.x() + p.y() * p.y());
  }

  /** The unit vector away from the z axis; x on the axis. */
  static Vec3 radial(Vec3 p) {
    double radius = radius(p);
    return radius == 0 ? Vec3.X : new Vec3(p.x() / radius, p.y() / radius, 0);
  }

  /** Widens a range by the rounding of a function whose own constants have the given size. */
  public static Interval rounded(Interval range, Parallelepiped cell, double size) {
    double scale = cell.reach() + size + range.largestMagnitude();
    return range.grown(Tolerance.DOUBLE.rounding() * scale);
  }

  /**
   * The distance d at which |f| ≤ slope·d + curvature·d²/2 first allows f to vanish, where {@code
   * curvature} bounds f's second derivative in any direction.
   */
  static double clearance(double value, double slope, double curvature) {
    double size = Math.abs(value);
    return size == 0 ? 0 : 2 * size / (slope + Math.sqrt(slope * slope + 2 * curvature * size));
  }
}
