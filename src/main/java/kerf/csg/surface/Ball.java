package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** The ball about the origin. A scaled frame makes it an ellipsoid. */
public record Ball(double radius) implements Surface {
  @Override
  public double value(Vec3 p) {
    return p.length() - radius;
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    return p.maxAbs() == 0 ? Vec3.X : p.unit();
  }

  @Override
  public Interval range(Parallelepiped cell) {
    double gap = cell.centre().abs().minus(cell.halfSize()).max(Vec3.ZERO).length();
    Interval byBox = new Interval(gap - radius, Double.POSITIVE_INFINITY);
    return SurfaceRanges.ofConvex(this, cell, radius)
        .intersection(byBox.grown(Tolerance.DOUBLE.rounding() * (cell.reach() + radius)));
  }

  @Override
  public Surface dilated(double distance) {
    return new Ball(Math.max(0, radius + distance));
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double a = l.dx * l.dx + l.dy * l.dy + l.dz * l.dz;
    double mx = l.oy * l.dz - l.oz * l.dy;
    double my = l.oz * l.dx - l.ox * l.dz;
    double mz = l.ox * l.dy - l.oy * l.dx;
    double square = radius * radius;
    out.quadratic(
        a,
        l.ox * l.dx + l.oy * l.dy + l.oz * l.dz,
        l.ox * l.ox + l.oy * l.oy + l.oz * l.oz - square,
        Crossings.beyondRounding(a * square, mx * mx + my * my + mz * mz));
  }
}
