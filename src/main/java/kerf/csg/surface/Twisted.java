package kerf.csg.surface;

import java.util.function.DoubleUnaryOperator;
import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/**
 * A face whose cross-section at height z is that of {@code face}, turned anticlockwise about the z
 * axis by {@code rate·z}.
 *
 * <p>Lines are only searched within {@code reach} of the axis and {@code halfZ} of z = 0, and a
 * little more; past that a line stays on the side where it left. The solid must lie in that drum,
 * and turn by less than a quarter from end to end.
 */
public record Twisted(Ruled face, double rate, double halfZ, double reach) implements Surface {
  /** How much larger than the solid's drum the searched one is. */
  public static final double MARGIN = 1.01;

  /** Pieces of a line, each short enough that f has at most one turning point in it. */
  public static final int PIECES = 12;

  private Vec3 untwisted(Vec3 p) {
    double cos = Math.cos(rate * p.z());
    double sin = Math.sin(rate * p.z());
    return new Vec3(cos * p.x() + sin * p.y(), cos * p.y() - sin * p.x(), p.z());
  }

  @Override
  public double value(Vec3 p) {
    return face.value(untwisted(p));
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    double cos = Math.cos(rate * p.z());
    double sin = Math.sin(rate * p.z());
    Vec3 u = new Vec3(cos * p.x() + sin * p.y(), cos * p.y() - sin * p.x(), p.z());
    Vec3 g = face.gradient(u);
    return new Vec3(
        cos * g.x() - sin * g.y(),
        sin * g.x() + cos * g.y(),
        g.z() + rate * (g.x() * u.y() - g.y() * u.x()));
  }

  /**
   * Bounds f's second derivative along a step of the given sizes across and along the axis. The
   * untwisted point u has |u′| ≤ across + turn·radius and |u″| ≤ turn·(2·across + turn·radius).
   */
  private double curvature(double across, double along, double radius, double height) {
    double turn = Math.abs(rate) * along;
    double flare = SurfaceRanges.radius(face.bend());
    return (1 + flare * height) * turn * (2 * across + turn * radius)
        + 2 * along * (flare * (across + turn * radius) + Math.abs(face.bend().z()) * along);
  }

  @Override
  public Interval range(Parallelepiped cell) {
    Vec3 half = cell.halfSize();
    Vec3 far = cell.centre().abs().plus(half);
    double remainder =
        0.5 * curvature(SurfaceRanges.radius(half), half.z(), SurfaceRanges.radius(far), far.z());
    double size = face.size(far.length()) * (1 + Math.abs(rate) * far.z());
    return SurfaceRanges.aboutCentre(this, cell, remainder, size);
  }

  @Override
  public double clearance(Vec3 p) {
    double value = value(p);
    double slope = gradient(p).length();
    double most = Math.abs(value) / slope;
    double curvature = curvature(1, 1, SurfaceRanges.radius(p) + most, Math.abs(p.z()) + most);
    return SurfaceRanges.clearance(value, slope, curvature);
  }

  @Override
  public double sag(int sign, Vec3 at, Vec3[] corners) {
    double across = 0;
    double radius = 0;
    for (Vec3 corner : corners) {
      across = Math.max(across, SurfaceRanges.radius(corner.minus(at)));
      radius = Math.max(radius, SurfaceRanges.radius(corner));
    }
    double along = SurfaceRanges.spread(Vec3.Z, at, corners);
    return 0.5 * curvature(across, along, radius, Math.abs(at.z()) + along);
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    new Cylinder(MARGIN * reach).intersect(l, out);
    double lo = out.startsInside() ? Double.NEGATIVE_INFINITY : out.t(0);
    double hi = out.t(1);
    if (l.dz != 0) {
      double end = Math.copySign(MARGIN * halfZ, l.dz);
      lo = Math.max(lo, (-end - l.oz) / l.dz);
      hi = Math.min(hi, (end - l.oz) / l.dz);
    }
    if (!(lo < hi)) {
      out.start(false);
      return;
    }
    Vec3 direction = l.direction();
    DoubleUnaryOperator f = t -> value(l.at(t));
    DoubleUnaryOperator slope = t -> gradient(l.at(t)).dot(direction);
    out.start(f.applyAsDouble(lo) < 0);
    double from = lo;
    double previous = lo;
    boolean falling = slope.applyAsDouble(lo) < 0;
    for (int piece = 1; piece <= PIECES; piece++) {
      double next = lo + (hi - lo) * piece / PIECES;
      if ((slope.applyAsDouble(next) < 0) != falling) {
        double turning = BracketedRoots.between(slope, previous, next);
        BracketedRoots.addIfCrossed(f, from, turning, out);
        from = turning;
        falling = !falling;
      }
      previous = next;
    }
    BracketedRoots.addIfCrossed(f, from, hi, out);
  }
}
