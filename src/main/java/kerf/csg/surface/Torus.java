package kerf.csg.surface;

import java.util.function.DoubleUnaryOperator;
import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/** The points within {@code minor} of the circle of radius {@code major} about the z axis. */
public record Torus(double major, double minor) implements Surface {
  @Override
  public double value(Vec3 p) {
    double across = SurfaceRanges.radius(p) - major;
    return Math.sqrt(across * across + p.z() * p.z()) - minor;
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    Vec3 offset = p.plus(-major, SurfaceRanges.radial(p));
    return offset.maxAbs() == 0 ? Vec3.Z : offset.unit();
  }

  @Override
  public Interval range(Parallelepiped cell) {
    Interval radius = SurfaceRanges.radius(cell);
    Interval across = radius.minus(Interval.of(major));
    Interval z = SurfaceRanges.height(cell);
    double nearest = Math.hypot(across.smallestMagnitude(), z.smallestMagnitude());
    double farthest = Math.hypot(across.largestMagnitude(), z.largestMagnitude());
    Interval direct =
        SurfaceRanges.rounded(new Interval(nearest - minor, farthest - minor), cell, major);
    if (nearest <= 0 || radius.lo() <= 0) {
      return direct;
    }
    // The level surfaces curve by at most 1/nearest round the tube and 1/radius round the ring.
    Vec3 half = cell.halfSize();
    double remainder = 0.5 * half.dot(half) / Math.min(nearest, radius.lo());
    return direct.intersection(SurfaceRanges.aboutCentre(this, cell, remainder, major));
  }

  /**
   * f is convex in the radius and z, and the radius is a linear function plus an excess that is
   * never negative. So f is greatest at a corner, with the least or the greatest excess.
   */
  @Override
  public double sag(int sign, Vec3 at, Vec3[] corners) {
    Vec3 radial = SurfaceRanges.radial(at);
    Vec3 gradient = gradient(at);
    double excess = SurfaceRanges.radiusRise(at, corners);
    if (sign > 0) {
      return Math.max(0, -gradient.dot(radial)) * excess;
    }
    double base = value(at) + minor;
    double most = 0;
    for (Vec3 corner : corners) {
      double across = radial.dot(corner) - major;
      double far = Math.max(Math.abs(across), Math.abs(across + excess));
      double distance = Math.sqrt(far * far + corner.z() * corner.z());
      most = Math.max(most, distance - base - gradient.dot(corner.minus(at)));
    }
    return most;
  }

  @Override
  public boolean convex() {
    return false;
  }

  /**
   * From the line's point nearest the centre, and with s in units of length, the torus's quartic is
   * s⁴ + 2p·s² + 4q·s + constant. Its turning points, the roots of s³ + p·s + q, cut the line into
   * pieces with at most one crossing each. The quartic itself cancels badly, so it only brackets:
   * signs and roots come from the distance to the ring.
   */
  @Override
  public void intersect(Line l, Crossings out) {
    out.start(false);
    double speed = l.direction().length();
    Vec3 d = l.direction().times(1 / speed);
    double middle = -l.origin().dot(d) / speed;
    Vec3 o = l.at(middle);
    double outer = major + 2 * minor;
    if (o.length() >= outer) {
      return;
    }
    double ring = 2 * major * major;
    double p = o.dot(o) + major * major - minor * minor - ring * (d.x() * d.x() + d.y() * d.y());
    double q = -ring * (o.x() * d.x() + o.y() * d.y());
    DoubleUnaryOperator cubic = s -> (s * s + p) * s + q;
    DoubleUnaryOperator f = t -> value(l.at(t));
    double bend = Math.min(outer, Math.sqrt(Math.max(0, -p / 3)));
    double[] edges = {-outer, -bend, bend, outer};
    double from = middle - outer / speed;
    for (int i = 0; i < 3; i++) {
      if ((cubic.applyAsDouble(edges[i]) < 0) != (cubic.applyAsDouble(edges[i + 1]) < 0)) {
        double turning = middle + BracketedRoots.between(cubic, edges[i], edges[i + 1]) / speed;
        BracketedRoots.addIfCrossed(f, from, turning, out);
        from = turning;
      }
    }
    BracketedRoots.addIfCrossed(f, from, middle + outer / speed, out);
  }
}
