package kerf.csg.proof;

import java.util.Arrays;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A box cut down by planes. Its points never change.
 *
 * <p>Every corner has just three edges, some perhaps of no length. Edge 3c + k is the kth out of
 * corner c. A cut only relinks edges and slides corners along them, so rounding can move a corner a
 * little but can never break the structure.
 */
final class Polytope {
  /** One of the planes that made a polytope, which kept normal · p &lt; offset; newest first. */
  record ClipPlane(Vec3 normal, double offset, @Nullable ClipPlane earlier) {}

  private static final int[] BOX_TWINS = boxTwins();

  private final Vec3[] corners;

  /** For each edge, the same edge seen from its other end. */
  private final int[] twins;

  private final @Nullable ClipPlane cuts;
  private final double rounding;
  private @Nullable Box bounds;
  private @Nullable Vec3 centroid;
  private double volume;

  private Polytope(Vec3[] corners, int[] twins, @Nullable ClipPlane cuts, double rounding) {
    this.corners = corners;
    this.twins = twins;
    this.cuts = cuts;
    this.rounding = rounding;
  }

  /** The box must be finite and not empty. */
  static Polytope of(Box box) {
    Vec3[] corners = new Vec3[8];
    for (int i = 0; i < 8; i++) {
      corners[i] = box.corner(i);
    }
    ClipPlane cuts = null;
    for (int axis = 0; axis < 3; axis++) {
      cuts = new ClipPlane(Vec3.axis(axis), box.max().get(axis), cuts);
      cuts = new ClipPlane(Vec3.axis(axis).negate(), -box.min().get(axis), cuts);
    }
    return new Polytope(corners, BOX_TWINS, cuts, 2 * Tolerance.DOUBLE.sliver(box.reach()));
  }

  /** Neighbouring corners of a box take the axes in opposite orders. */
  private static int[] boxTwins() {
    int[] twins = new int[24];
    for (int edge = 0; edge < 24; edge++) {
      int mirrored = (3 - edge % 3) % 3;
      int axis = Integer.bitCount(edge / 3) % 2 == 0 ? edge % 3 : mirrored;
      twins[edge] = 3 * ((edge / 3) ^ (1 << axis)) + mirrored;
    }
    return twins;
  }

  /** The corners, which the caller must not change. */
  Vec3[] corners() {
    return corners;
  }

  Vec3[] corners(Transform otherFromThis) {
    Vec3[] moved = new Vec3[corners.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = otherFromThis.point(corners[i]);
    }
    return moved;
  }

  @Nullable ClipPlane cuts() {
    return cuts;
  }

  /** How far rounding may have moved a corner. */
  double rounding() {
    return rounding;
  }

  /** The greatest value of direction · p. */
  double reach(Vec3 direction) {
    double most = Double.NEGATIVE_INFINITY;
    for (Vec3 corner : corners) {
      double height = direction.dot(corner);
      most = height > most ? height : most;
    }
    return most;
  }

  Box bounds() {
    if (bounds == null) {
      bounds = Box.around(Arrays.asList(corners));
    }
    return bounds;
  }

  /**
   * The part with normal · p &lt; offset, for any normal; null if that is thinner than rounding.
   */
  @Nullable Polytope below(Vec3 normal, double offset) {
    double[] heights = new double[corners.length];
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = normal.dot(corners[i]) - offset;
      lo = heights[i] < lo ? heights[i] : lo;
      hi = heights[i] > hi ? heights[i] : hi;
    }
    double length = normal.length();
    if (!(hi > rounding * length)) {
      return this;
    }
    return lo >= -rounding * length
        ? null
        : cut(heights, new ClipPlane(normal.times(1 / length), offset / length, cuts));
  }

  @Nullable Polytope above(Vec3 normal, double offset) {
    return below(normal.negate(), -offset);
  }

  /** The part in a box, which may be infinite. */
  @Nullable Polytope within(Box box) {
    Box own = bounds();
    Polytope part = this;
    for (int axis = 0; axis < 3 && part != null; axis++) {
      if (box.max().get(axis) < own.max().get(axis)) {
        part = part.below(Vec3.axis(axis), box.max().get(axis));
      }
      if (part != null && box.min().get(axis) > own.min().get(axis)) {
        part = part.above(Vec3.axis(axis), box.min().get(axis));
      }
    }
    return part;
  }

  private Polytope cut(double[] heights, ClipPlane cut) {
    int[] renumbered = new int[corners.length];
    Vec3[] kept = new Vec3[3 * corners.length];
    int count = 0;
    for (int i = 0; i < corners.length; i++) {
      renumbered[i] = heights[i] < 0 ? count : -1;
      if (heights[i] < 0) {
        kept[count++] = corners[i];
      }
    }
    // Each edge that leaves the kept part ends at a new corner.
    int[] ends = new int[twins.length];
    for (int edge = 0; edge < twins.length; edge++) {
      int from = edge / 3;
      int to = twins[edge] / 3;
      if (renumbered[from] >= 0 && renumbered[to] < 0) {
        double share = heights[from] / (heights[from] - heights[to]);
        ends[edge] = count;
        kept[count++] = corners[from].plus(share, corners[to].minus(corners[from]));
      }
    }
    return new Polytope(Arrays.copyOf(kept, count), relink(renumbered, ends, count), cut, rounding);
  }

  private int[] relink(int[] renumbered, int[] ends, int count) {
    int[] linked = new int[3 * count];
    for (int edge = 0; edge < twins.length; edge++) {
      if (renumbered[edge / 3] < 0) {
        continue;
      }
      int now = 3 * renumbered[edge / 3] + edge % 3;
      if (renumbered[twins[edge] / 3] >= 0) {
        linked[now] = 3 * renumbered[twins[edge] / 3] + twins[edge] % 3;
      } else {
        // Going on round the face, through the lost part, finds the new corner's neighbour.
        int back = following(edge);
        while (renumbered[twins[back] / 3] < 0) {
          back = following(back);
        }
        int end = 3 * ends[edge];
        int neighbour = 3 * ends[twins[back]];
        linked[now] = end;
        linked[end] = now;
        linked[end + 1] = neighbour + 2;
        linked[neighbour + 2] = end + 1;
      }
    }
    return linked;
  }

  /** The next edge round the same face. */
  private int following(int edge) {
    int twin = twins[edge];
    return twin % 3 == 2 ? twin - 2 : twin + 1;
  }

  double volume() {
    centroid();
    return volume;
  }

  /** The centre of mass. Any plane through it has at least 27/64 of the volume on each side. */
  Vec3 centroid() {
    if (centroid == null) {
      Vec3 apex = corners[0];
      Vec3 moment = Vec3.ZERO;
      double sum = 0;
      boolean[] seen = new boolean[twins.length];
      for (int first = 0; first < twins.length; first++) {
        if (seen[first]) {
          continue;
        }
        Vec3 a = corners[first / 3].minus(apex);
        for (int edge = following(first); edge != first; edge = following(edge)) {
          seen[edge] = true;
          Vec3 b = corners[edge / 3].minus(apex);
          Vec3 c = corners[twins[edge] / 3].minus(apex);
          double weight = Math.abs(a.dot(b.cross(c)));
          sum += weight;
          moment = moment.plus(weight, a.plus(b).plus(c));
        }
      }
      volume = sum / 6;
      centroid = sum > 0 ? apex.plus(0.25 / sum, moment) : apex;
    }
    return centroid;
  }

  /** The unit vector from the centroid towards the corner farthest from it. */
  Vec3 longestDirection() {
    Vec3 longest = Vec3.ZERO;
    for (Vec3 corner : corners) {
      Vec3 offset = corner.minus(centroid());
      longest = offset.dot(offset) > longest.dot(longest) ? offset : longest;
    }
    return longest.unit();
  }

  /** What lies on each side of a plane, and farther from it than the gap: two parts at most. */
  Polytope[] split(Vec3 normal, double offset, double gap) {
    Polytope lower = below(normal, offset - gap);
    Polytope upper = lower == this ? null : above(normal, offset + gap);
    if (lower != null) {
      return upper != null ? new Polytope[] {lower, upper} : new Polytope[] {lower};
    }
    return upper != null ? new Polytope[] {upper} : new Polytope[0];
  }

  /** The parts on each side of the plane through the centroid. */
  Polytope[] halves(Vec3 normal) {
    return split(normal, normal.dot(centroid()), 0);
  }
}
