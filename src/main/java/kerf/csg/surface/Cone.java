package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/**
 * One nappe of a cone about the z axis: the points nearer the axis than {@code radius + slope·z}.
 * The radius, which is that at z = 0, may be zero or negative.
 */
public record Cone(double radius, double slope) implements Surface {
  private double cosine() {
    return 1 / Math.sqrt(1 + slope * slope);
  }

  @Override
  public double value(Vec3 p) {
    return (SurfaceRanges.radius(p) - radius - slope * p.z()) * cosine();
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    return SurfaceRanges.radial(p).with(2, -slope).times(cosine());
  }

  @Override
  public Interval range(Parallelepiped cell) {
    Interval wall = SurfaceRanges.height(cell).times(Interval.of(slope)).plus(Interval.of(radius));
    Interval direct = SurfaceRanges.radius(cell).minus(wall).times(Interval.of(cosine()));
    double size = Math.abs(radius) * cosine();
    return SurfaceRanges.ofConvex(this, cell, size)
        .intersection(SurfaceRanges.rounded(direct, cell, size));
  }

  @Override
  public Surface dilated(double distance) {
    return new Cone(radius + distance / cosine(), slope);
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double ow = radius + slope * l.oz;
    double dw = slope * l.dz;
    double a = l.dx * l.dx + l.dy * l.dy - dw * dw;
    double b = l.ox * l.dx + l.oy * l.dy - ow * dw;
    // Lagrange's identity again: this form of b² − ac stays sharp for cones that are nearly flat.
    double mx = ow * l.dx - l.ox * dw;
    double my = ow * l.dy - l.oy * dw;
    double mz = l.ox * l.dy - l.oy * l.dx;
    double discriminant = Crossings.beyondRounding(mx * mx + my * my, mz * mz);
    double faint = Crossings.faint(dw * dw);
    out.quadratic(a, b, l.ox * l.ox + l.oy * l.oy - ow * ow, discriminant, faint);
    if (a < (out.count() == 0 ? -faint : 0)) {
      // Steeper than the wall: the line runs through both nappes, or through the apex.
      double first = out.count() == 0 ? -b / a : out.t(0);
      double second = out.count() == 0 ? first : out.t(1);
      if (dw > 0) {
        out.pair(false, second, Double.POSITIVE_INFINITY);
      } else {
        out.pair(false, Double.NEGATIVE_INFINITY, first);
      }
    } else if (out.count() == 0) {
      if (out.startsInside() && ow > 0) {
        out.pair(false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else {
        out.start(false);
      }
    } else if (!(2 * ow + dw * (out.t(0) + out.t(1)) > 0)) {
      out.start(false);
    }
  }
}
