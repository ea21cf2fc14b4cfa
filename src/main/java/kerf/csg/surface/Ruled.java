package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/**
 * A saddle that meets each plane of constant z in a straight line: the points with
 *
 * <pre>(a0 + a1·z)·x + (b0 + b1·z)·y + c0 + c1·z + c2·z² &lt; 0</pre>
 *
 * The twisted face y = κxz of a twisted tubs has a1 = −κ and b0 = 1. One of a0 and b0 is not zero.
 */
public record Ruled(double a0, double a1, double b0, double b1, double c0, double c1, double c2)
    implements Surface {

  /** The factor that makes {@link #value} the distance from the line at z = 0. */
  double scale() {
    return 1 / Math.sqrt(a0 * a0 + b0 * b0);
  }

  @Override
  public double value(Vec3 p) {
    return polynomial(p.x(), p.y(), p.z()) * scale();
  }

  double polynomial(double x, double y, double z) {
    return (a0 + a1 * z) * x + (b0 + b1 * z) * y + c0 + (c1 + c2 * z) * z;
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    double z = p.z();
    return new Vec3(a0 + a1 * z, b0 + b1 * z, a1 * p.x() + b1 * p.y() + c1 + 2 * c2 * z)
        .times(scale());
  }

  /** The second-order part of f is δz times this vector's product with δ. */
  Vec3 bend() {
    return new Vec3(a1, b1, c2).times(scale());
  }

  /** The size of f's terms among coordinates of the given size, for rounding. */
  double size(double reach) {
    return (Math.abs(c0) + Math.abs(c1) * reach) * scale() + 2 * bend().length() * reach * reach;
  }

  @Override
  public Interval range(Parallelepiped cell) {
    double remainder = cell.spread(Vec3.Z) * cell.spread(bend());
    return SurfaceRanges.aboutCentre(this, cell, remainder, size(cell.reach()));
  }

  @Override
  public double clearance(Vec3 p) {
    return SurfaceRanges.clearance(value(p), gradient(p).length(), 2 * bend().length());
  }

  /** The second-order part is a product a·b, which is at least −(a − b)²/4, a concave function. */
  @Override
  public double sag(int sign, Vec3 at, Vec3[] corners) {
    double rise = SurfaceRanges.spread(Vec3.Z, at, corners);
    double turn = SurfaceRanges.spread(bend(), at, corners);
    if (rise * turn == 0) {
      return 0;
    }
    double gap =
        SurfaceRanges.spread(Vec3.Z.times(1 / rise).plus(-sign / turn, bend()), at, corners);
    return 0.25 * gap * gap * rise * turn;
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double turn = a1 * l.dx + b1 * l.dy + c2 * l.dz;
    double a = l.dz * turn;
    double rise = a1 * l.ox + b1 * l.oy + c1 + c2 * l.oz;
    double b = 0.5 * (a0 * l.dx + b0 * l.dy + l.oz * turn + l.dz * rise);
    double c = polynomial(l.ox, l.oy, l.oz);
    out.quadratic(a, b, c, b * b - a * c);
  }
}
