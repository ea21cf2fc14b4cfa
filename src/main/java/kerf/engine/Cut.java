package kerf.engine;

import java.util.List;
import kerf.csg.Region.Plane;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A part of space that is taken away: the points inside all of one, two or three half-spaces, which
 * make a half, a wedge or an octant. A ray that passes between the cut and a shown volume hits a
 * cap, whose normal points into the cut.
 */
public record Cut(List<Plane> planes) {
  private static final double INF = Double.POSITIVE_INFINITY;

  public static final int MAX_PLANES = 3;

  public static final Cut NONE = new Cut(List.of());

  public Cut {
    if (planes.size() > MAX_PLANES) {
      throw new IllegalArgumentException("a cut has at most 3 planes, not " + planes.size());
    }
    planes = List.copyOf(planes);
  }

  /**
   * Where a line is in a cut, which is convex, and the planes at the two ends. An infinite end has
   * no plane.
   */
  public record Clip(
      double enter, double exit, @Nullable Plane enterPlane, @Nullable Plane exitPlane) {
    /** Of a line that is never in the cut. */
    public static final Clip MISS = new Clip(INF, INF, null, null);

    public Vec3 enterNormal() {
      return enterPlane == null ? Vec3.ZERO : enterPlane.normal().negate();
    }

    public Vec3 exitNormal() {
      return exitPlane == null ? Vec3.ZERO : exitPlane.normal().negate();
    }
  }

  /** Clips a ray, whose direction is unit. The kernels' {@code clip} does the same. */
  public Clip clip(Vec3 origin, Vec3 direction, double tmin) {
    if (planes.isEmpty()) {
      return Clip.MISS;
    }
    Clip clip = new Clip(-INF, INF, null, null);
    for (Plane plane : planes) {
      double rate = plane.normal().dot(direction);
      double t = -plane.value(origin) / rate;
      if (Math.abs(rate) < Tolerance.DOUBLE.rounding()) {
        clip = plane.value(origin) < 0 ? clip : Clip.MISS;
      } else if (rate < 0 && t > clip.enter) {
        clip = new Clip(t, clip.exit, plane, clip.exitPlane);
      } else if (rate > 0 && t < clip.exit) {
        clip = new Clip(clip.enter, t, clip.enterPlane, plane);
      }
    }
    return clip.enter < clip.exit && clip.exit > tmin ? clip : Clip.MISS;
  }
}
