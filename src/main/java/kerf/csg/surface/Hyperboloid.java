package kerf.csg.surface;

import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/** A hyperboloid of one sheet: the points with x² + y² &lt; {@code waist² + (slope·z)²}. */
public record Hyperboloid(double waist, double slope) implements Surface {
  private double cosine() {
    return 1 / Math.sqrt(1 + slope * slope);
  }

  private double wall(double z) {
    return Math.sqrt(waist * waist + slope * slope * z * z);
  }

  @Override
  public double value(Vec3 p) {
    return (SurfaceRanges.radius(p) - wall(p.z())) * cosine();
  }

  @Override
  public Vec3 gradient(Vec3 p) {
    double wall = wall(p.z());
    return SurfaceRanges.radial(p)
        .with(2, wall == 0 ? 0 : -slope * slope * p.z() / wall)
        .times(cosine());
  }

  @Override
  public Interval range(Parallelepiped cell) {
    Interval z = SurfaceRanges.height(cell);
    Interval radius = SurfaceRanges.radius(cell);
    Interval wall = new Interval(wall(z.smallestMagnitude()), wall(z.largestMagnitude()));
    Interval direct =
        SurfaceRanges.rounded(radius.minus(wall).times(Interval.of(cosine())), cell, waist);
    if (radius.lo() <= 0 || wall.lo() <= 0) {
      return direct;
    }
    // The radius bends by at most 1/radius, and the wall the other way by at most slope²/wall.
    double across = cell.spread(Vec3.Z.cross(SurfaceRanges.radial(cell.centre())));
    double rise = slope * cell.spread(Vec3.Z);
    double remainder = 0.5 * Math.max(across * across / radius.lo(), rise * rise / wall.lo());
    return direct.intersection(SurfaceRanges.aboutCentre(this, cell, remainder * cosine(), waist));
  }

  /** f is one convex function less another, and only the one that is taken away can sag. */
  @Override
  public double sag(int sign, Vec3 at, Vec3[] corners) {
    if (sign < 0) {
      return SurfaceRanges.radiusRise(at, corners) * cosine();
    }
    double wall = wall(at.z());
    double rate = wall == 0 ? 0 : slope * slope * at.z() / wall;
    double most = 0;
    for (Vec3 corner : corners) {
      most = Math.max(most, wall(corner.z()) - wall - rate * (corner.z() - at.z()));
    }
    return most * cosine();
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public void intersect(Line l, Crossings out) {
    double ow = slope * l.oz;
    double dw = slope * l.dz;
    double a = l.dx * l.dx + l.dy * l.dy - dw * dw;
    double mx = ow * l.dx - l.ox * dw;
    double my = ow * l.dy - l.oy * dw;
    double mz = l.ox * l.dy - l.oy * l.dx;
    double square = waist * waist;
    out.quadratic(
        a,
        l.ox * l.dx + l.oy * l.dy - ow * dw,
        l.ox * l.ox + l.oy * l.oy - ow * ow - square,
        Crossings.beyondRounding(mx * mx + my * my + a * square, mz * mz),
        Crossings.faint(dw * dw));
  }
}
