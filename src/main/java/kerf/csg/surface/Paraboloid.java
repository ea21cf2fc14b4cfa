package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/** The points with x² + y² &lt; {@code square + rate·z}. */
public record Paraboloid(double square, double rate) implements Surface {
  /** One over the size of the gradient where the surface meets z = 0. */
  private double scale() {
    return 1 / Math.sqrt(4 * Math.abs(square) + rate * rate);
  }

  @Override
  public double value(Vec3 p) {
    return (p.x() * p.x() + p.y() * p.y() - square - rate * p.z()) * scale();
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    return new Vec3(2 * p.x(), 2 * p.y(), -rate).times(scale());
  }

  @Override
  public Interval range(Parallelepiped cell) {
    double reach = cell.reach();
    return SurfaceRanges.ofConvex(this, cell, (Math.abs(square) + 2 * reach * reach) * scale());
  }

  @Override
  public double clearance(Vec3 p) {
    return SurfaceRanges.clearance(value(p), gradient(p).length(), 2 * scale());
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double a = l.dx * l.dx + l.dy * l.dy;
    double along = l.ox * l.dx + l.oy * l.dy;
    double moment = l.ox * l.dy - l.oy * l.dx;
    double wall = square + rate * l.oz;
    double rise = 0.5 * rate * l.dz;
    out.quadratic(
        a,
        along - rise,
        l.ox * l.ox + l.oy * l.oy - wall,
        a * wall - moment * moment + rise * (rise - 2 * along));
  }
}
