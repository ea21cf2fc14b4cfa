package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/** The endless cylinder about the z axis. A scaled frame makes it elliptical. */
public record Cylinder(double radius) implements Surface {
  @Override
  public double value(Vec3 p) {
    return SurfaceRanges.radius(p) - radius;
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    return SurfaceRanges.radial(p);
  }

  @Override
  public Interval range(Parallelepiped cell) {
    return SurfaceRanges.radius(cell).minus(Interval.of(radius));
  }

  @Override
  public Surface dilated(double distance) {
    return new Cylinder(Math.max(0, radius + distance));
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double a = l.dx * l.dx + l.dy * l.dy;
    double moment = l.ox * l.dy - l.oy * l.dx;
    double square = radius * radius;
    // Lagrange's identity turns b² − ac into a·r² − moment², which keeps thin wires sharp.
    out.quadratic(
        a,
        l.ox * l.dx + l.oy * l.dy,
        l.ox * l.ox + l.oy * l.oy - square,
        Crossings.beyondRounding(a * square, moment * moment));
  }
}
