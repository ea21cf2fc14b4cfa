package kerf.csg.proof;

import kerf.csg.Region.Curved;
import kerf.csg.surface.Surface;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One side of a curved surface: the points with sign · f + shrink &lt; 0.
 *
 * @param slope the least that f changes in a mm across the surface
 * @param shrink the margin in f's units
 */
record CurvedConstraint(
    Surface surface, Transform localFromOuter, int sign, double slope, double shrink)
    implements Constraint {

  /** A split must bring the sag down to this share, or the polytope's length is halved instead. */
  private static final double USEFUL = 0.8;

  static CurvedConstraint of(Curved curved, int sign, double margin, Box room) {
    double slope = GradientBounds.least(curved, room);
    return new CurvedConstraint(
        curved.surface(), curved.localFromOuter(), sign, slope, margin * slope);
  }

  /** Whether the points that meet the condition form a convex set. */
  boolean convex() {
    return sign > 0 && surface.convex();
  }

  /** Negative just where the condition is met. */
  double value(Vec3 p) {
    return sign * surface.value(localFromOuter.point(p)) + shrink;
  }

  Vec3 gradient(Vec3 p) {
    return localFromOuter.pullBack(surface.gradient(localFromOuter.point(p))).times(sign);
  }

  /** In the polytope, {@link #value} is from normal · p − outer to normal · p − inner. */
  record Band(Vec3 normal, double inner, double outer) {
    /** The part of a polytope in which the surface may lie. */
    @Nullable Polytope of(Polytope shape) {
      Polytope part = shape.above(normal, inner);
      return part == null ? null : part.below(normal, outer);
    }
  }

  Band band(Polytope shape) {
    Vec3 centre = shape.centroid();
    Vec3 at = localFromOuter.point(centre);
    Vec3[] corners = shape.corners(localFromOuter);
    Vec3 normal = gradient(centre);
    double offset = normal.dot(centre) - value(centre);
    return new Band(
        normal, offset - surface.sag(-sign, at, corners), offset + surface.sag(sign, at, corners));
  }

  @Override
  public Constraint pruned(Polytope shape) {
    Band band = band(shape);
    if (shape.reach(band.normal()) <= band.inner()) {
      return TRUE;
    } else if (-shape.reach(band.normal().negate()) >= band.outer()) {
      return FALSE;
    } else if (!surface.convex()) {
      return this;
    }
    // A convex set holds the polytope if it holds the corners.
    for (Vec3 corner : shape.corners()) {
      if (sign * value(corner) > 0) {
        return this;
      }
    }
    return sign > 0 ? TRUE : FALSE;
  }

  /** Cuts off a part in which the condition is nowhere met. */
  @Nullable Polytope trim(Polytope shape) {
    Band band = band(shape);
    return shape.below(band.normal(), band.outer());
  }

  /** Halves of the polytope, in which the surface is flatter. */
  Polytope[] split(Polytope shape) {
    Polytope[] best = shape.halves(bendDirection(shape));
    if (surface.convex()) {
      return best;
    }
    Polytope[] alongAxis = shape.halves(localFromOuter.row(2));
    double across = thickest(best);
    double along = thickest(alongAxis);
    if (Math.min(across, along) > USEFUL * thickest(shape)) {
      return shape.halves(shape.longestDirection());
    }
    return along < across ? alongAxis : best;
  }

  private double thickest(Polytope... shapes) {
    double most = 0;
    for (Polytope shape : shapes) {
      Band band = band(shape);
      most = Math.max(most, band.outer() - band.inner());
    }
    return most;
  }

  /** The way that the normal turns towards the corner that is farthest from the tangent plane. */
  private Vec3 bendDirection(Polytope shape) {
    Vec3 centre = shape.centroid();
    Vec3 gradient = gradient(centre);
    double value = value(centre);
    Vec3 farthest = centre;
    double most = 0;
    for (Vec3 corner : shape.corners()) {
      double gap = Math.abs(value(corner) - value - gradient.dot(corner.minus(centre)));
      if (gap > most) {
        most = gap;
        farthest = corner;
      }
    }
    Vec3 turn = gradient(farthest).minus(gradient);
    return turn.maxAbs() > 0 ? turn.unit() : shape.longestDirection();
  }

  @Override
  public double excess(Vec3 p) {
    return (value(p) - (1 - PASS_MARK) * shrink) / slope;
  }

  /** Exact where f is a distance, and right to first order elsewhere. */
  @Override
  public double depth(Vec3 p) {
    return (shrink - value(p)) / Math.max(slope, gradient(p).length());
  }
}
