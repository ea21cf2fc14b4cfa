package kerf.csg.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kerf.csg.proof.Polytope.ClipPlane;
import kerf.csg.surface.Mesh;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One side of a mesh. It keeps the triangles that may come within the margin of the polytope that
 * it was last pruned to. Once there are none, one point decides for the whole polytope.
 */
final class MeshConstraint implements Constraint {
  /** With more triangles than this, halving the polytope is tried before a triangle's plane. */
  private static final int FEW = 12;

  /** Halving must leave no more than this share of the triangles in either half. */
  private static final double USEFUL = 0.85;

  /** What does not change with pruning. */
  private record Side(
      Mesh mesh, Transform localFromOuter, Transform outerFromLocal, int sign, double margin) {}

  private final Side side;

  /** Null before any pruning. Afterwards the first is known to come near the polytope. */
  private final int @Nullable [] near;

  /** The newest plane that the triangles have been sifted by. */
  private final @Nullable ClipPlane sifted;

  private MeshConstraint(Side side, int @Nullable [] near, @Nullable ClipPlane sifted) {
    this.side = side;
    this.near = near;
    this.sifted = sifted;
  }

  static MeshConstraint of(Mesh mesh, Transform localFromOuter, int sign, double margin) {
    return new MeshConstraint(
        new Side(mesh, localFromOuter, localFromOuter.inverse(), sign, margin), null, null);
  }

  @Override
  public Constraint pruned(Polytope shape) {
    int[] kept = sift(shape);
    int first = 0;
    while (first < kept.length && !comesNear(kept[first], shape)) {
      first++;
    }
    if (first == kept.length) {
      boolean inside = side.mesh.contains(side.localFromOuter.point(shape.centroid()));
      return inside == (side.sign > 0) ? TRUE : FALSE;
    }
    return new MeshConstraint(side, Arrays.copyOfRange(kept, first, kept.length), shape.cuts());
  }

  /** The triangles that no new plane of the polytope has wholly beyond it. */
  @SuppressWarnings("ReferenceEquality") // A polytope's cuts end with its parent's very own.
  private int[] sift(Polytope shape) {
    int[] kept = near != null ? near.clone() : inBounds(shape);
    int count = kept.length;
    for (ClipPlane cut = shape.cuts(); cut != null && cut != sifted; cut = cut.earlier()) {
      Vec3 normal = side.outerFromLocal.pullBack(cut.normal());
      double limit = limit(cut, shape) - cut.normal().dot(side.outerFromLocal.origin());
      int left = 0;
      for (int i = 0; i < count; i++) {
        if (normal.dot(side.mesh.corner(kept[i], 0)) < limit
            || normal.dot(side.mesh.corner(kept[i], 1)) < limit
            || normal.dot(side.mesh.corner(kept[i], 2)) < limit) {
          kept[left++] = kept[i];
        }
      }
      count = left;
    }
    return Arrays.copyOf(kept, count);
  }

  private int[] inBounds(Polytope shape) {
    IntStream.Builder found = IntStream.builder();
    side.mesh
        .bvh()
        .search(shape.bounds().grown(side.margin).transformed(side.localFromOuter), found);
    return found.build().toArray();
  }

  /** A triangle wholly beyond this offset is no nearer the polytope than the margin. */
  private double limit(ClipPlane cut, Polytope shape) {
    return cut.offset() + side.margin - 2 * shape.rounding();
  }

  private boolean comesNear(int triangle, Polytope shape) {
    Vec3 normal = normal(triangle);
    double offset = normal.dot(corner(triangle, 0));
    double gap = side.margin - 2 * shape.rounding();
    if (normal.maxAbs() == 0
        || shape.reach(normal) <= offset - gap
        || shape.reach(normal.negate()) <= -offset - gap) {
      return false;
    }
    List<Vec3> polygon = List.of(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
    for (ClipPlane cut = shape.cuts(); cut != null && !polygon.isEmpty(); cut = cut.earlier()) {
      polygon = clip(polygon, cut.normal(), limit(cut, shape));
    }
    return !polygon.isEmpty();
  }

  private static List<Vec3> clip(List<Vec3> polygon, Vec3 normal, double limit) {
    List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
    Vec3 from = polygon.get(polygon.size() - 1);
    for (Vec3 to : polygon) {
      double before = normal.dot(from) - limit;
      double after = normal.dot(to) - limit;
      if ((before < 0) != (after < 0)) {
        kept.add(from.plus(before / (before - after), to.minus(from)));
      }
      if (after < 0) {
        kept.add(to);
      }
      from = to;
    }
    return kept;
  }

  private Vec3 corner(int triangle, int corner) {
    return side.outerFromLocal.point(side.mesh.corner(triangle, corner));
  }

  private Vec3 normal(int triangle) {
    return side.localFromOuter.pullBack(side.mesh.normal(triangle)).unit();
  }

  /** How many triangles are left. Call it, and {@link #split}, only on what pruning gave. */
  int count() {
    return near == null ? side.mesh.triangleCount() : near.length;
  }

  /**
   * Parts of the polytope with fewer triangles. They leave out the margin of a triangle's plane.
   */
  Polytope[] split(Polytope shape) {
    Polytope[] best = null;
    double fewest = USEFUL * count();
    for (int axis = 0; axis < 3 && count() > FEW; axis++) {
      Polytope[] halves = shape.halves(side.localFromOuter.row(axis));
      int most = 0;
      for (Polytope half : halves) {
        most = Math.max(most, sift(half).length);
      }
      if (most < fewest) {
        fewest = most;
        best = halves;
      }
    }
    if (best != null) {
      return best;
    }
    int triangle = near == null ? 0 : near[0];
    Vec3 normal = normal(triangle);
    return shape.split(normal, normal.dot(corner(triangle, 0)), side.margin);
  }

  /** Whether the point is on the right side, which costs less than {@link #excess}. */
  boolean holds(Vec3 p) {
    return side.mesh.contains(side.localFromOuter.point(p)) == (side.sign > 0);
  }

  @Override
  public double excess(Vec3 p) {
    return PASS_MARK * side.margin - depth(p);
  }

  @Override
  public double depth(Vec3 p) {
    Vec3 local = side.localFromOuter.point(p);
    return -side.sign * side.mesh.value(local) / side.localFromOuter.stretch();
  }
}
