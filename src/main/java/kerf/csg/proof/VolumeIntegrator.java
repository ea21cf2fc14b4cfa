package kerf.csg.proof;

import java.util.List;
import java.util.PriorityQueue;
import kerf.csg.Region;
import kerf.csg.surface.Mesh;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a body's volume. Flat faces and meshes are measured exactly. A curved face is boxed in by
 * thin bands, the largest of which is split again and again, and the bands are the doubt.
 */
public final class VolumeIntegrator {
  /** There is no need to go on once the doubt is this share of the volume. */
  public static final double ENOUGH = 1e-6;

  /** With more curved sides than this, a subproblem is halved before any is boxed in. */
  private static final int FEW = 8;

  private final PriorityQueue<Subproblem> doubtful =
      new PriorityQueue<>((a, b) -> Double.compare(b.shape().volume(), a.shape().volume()));
  private double sure;
  private double doubt;

  private VolumeIntegrator() {}

  /**
   * An interval that holds the volume, in mm³.
   *
   * @param effort how many bands may be split
   */
  public static Interval volume(Body body, long effort) {
    Box box = body.bounds();
    if (box.isEmpty()) {
      return Interval.of(0);
    }
    VolumeIntegrator measure = new VolumeIntegrator();
    if (body.region() instanceof Region.Group group
        && group.parts().size() == 1
        && group.parts().get(0) instanceof Region.Curved curved
        && curved.surface() instanceof Mesh mesh) {
      measure.sure = enclosed(mesh) / Math.abs(curved.localFromOuter().determinant());
    } else {
      measure.add(
          Subproblem.of(Polytope.of(box), List.of(Constraint.of(body.region(), 1, 0, box))));
    }
    for (long step = 0; step < effort && measure.isInDoubt(); step++) {
      WitnessSearch.stopIfInterrupted();
      measure.narrow();
    }
    double rounding = Tolerance.merging(box.reach()) * box.area();
    double most = measure.sure + Math.max(0, measure.doubt) + rounding;
    return new Interval(Math.max(0, measure.sure - rounding), most);
  }

  /** The divergence theorem, over triangles that may be wound either way. */
  private static double enclosed(Mesh mesh) {
    Vec3 centre = mesh.bounds().centre();
    double sum = 0;
    for (int i = 0; i < mesh.triangleCount(); i++) {
      Vec3 a = mesh.corner(i, 0);
      double twiceArea = mesh.corner(i, 1).minus(a).cross(mesh.corner(i, 2).minus(a)).length();
      sum += twiceArea == 0 ? 0 : twiceArea * mesh.outwardNormal(i).dot(a.minus(centre));
    }
    return sum / 6;
  }

  private boolean isInDoubt() {
    return !doubtful.isEmpty() && doubt > ENOUGH * sure;
  }

  /** Splits a subproblem along its flat faces, until only curved ones are left. */
  private void add(@Nullable Subproblem subproblem) {
    if (subproblem == null) {
      return;
    }
    Polytope shape = subproblem.shape();
    Constraint face = nearestFlat(subproblem.constraints(), shape.centroid(), null);
    if (subproblem.constraints().isEmpty()) {
      sure += shape.volume();
    } else if (face instanceof PlaneConstraint flat) {
      add(subproblem.assuming(flat.inside(shape), flat, true));
      add(subproblem.assuming(flat.outside(shape), flat, false));
    } else if (face instanceof MeshConstraint mesh) {
      addAll(subproblem, mesh.split(shape));
    } else {
      doubt += shape.volume();
      doubtful.add(subproblem);
    }
  }

  private void addAll(Subproblem subproblem, Polytope[] parts) {
    WitnessSearch.stopIfInterrupted();
    for (Polytope part : parts) {
      add(subproblem.in(part));
    }
  }

  /** The plane nearest a point, which makes for even splits; failing that, a mesh. */
  private static @Nullable Constraint nearestFlat(
      List<Constraint> constraints, Vec3 p, @Nullable Constraint known) {
    Constraint best = known;
    for (Constraint constraint : constraints) {
      if (constraint instanceof ConstraintGroup join) {
        best = nearestFlat(join.parts(), p, best);
      } else if (constraint instanceof PlaneConstraint flat) {
        boolean beaten =
            best instanceof PlaneConstraint other
                && Math.abs(other.depth(p)) <= Math.abs(flat.depth(p));
        best = beaten ? best : flat;
      } else if (best == null && constraint instanceof MeshConstraint) {
        best = constraint;
      }
    }
    return best;
  }

  /**
   * Settles what lies either side of one curved face in the largest subproblem, and halves the
   * band.
   */
  private void narrow() {
    Subproblem subproblem = doubtful.remove();
    Polytope shape = subproblem.shape();
    doubt -= shape.volume();
    List<CurvedConstraint> sides = subproblem.curvedSides();
    if (sides.size() > FEW) {
      addAll(subproblem, shape.halves(Vec3.axis(busiestAxis(subproblem))));
      return;
    }
    CurvedConstraint thickest = sides.get(0);
    double most = 0;
    CurvedConstraint side = thickest;
    CurvedConstraint.Band band = null;
    Polytope between = shape;
    for (CurvedConstraint other : sides) {
      CurvedConstraint.Band its = other.band(shape);
      Polytope left = its.of(shape);
      if (band == null || volume(left) < volume(between)) {
        side = other;
        band = its;
        between = left;
      }
      if ((its.outer() - its.inner()) / other.slope() > most) {
        most = (its.outer() - its.inner()) / other.slope();
        thickest = other;
      }
    }
    if (band != null) {
      add(subproblem.assuming(shape.below(band.normal(), band.inner()), side, true));
      add(subproblem.assuming(shape.above(band.normal(), band.outer()), side, false));
    }
    if (between != null) {
      addAll(subproblem, thickest.split(between));
    }
  }

  private static double volume(@Nullable Polytope shape) {
    return shape == null ? 0 : shape.volume();
  }

  /** The axis across which halving leaves fewest curved sides; the longest, of equals. */
  private static int busiestAxis(Subproblem subproblem) {
    Vec3 size = subproblem.shape().bounds().halfSize();
    int best = size.longestAxis();
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < 3; i++) {
      int axis = (size.longestAxis() + i) % 3;
      int left = 0;
      for (Polytope half : subproblem.shape().halves(Vec3.axis(axis))) {
        Subproblem part = subproblem.in(half);
        left += part == null ? 0 : part.curvedSides().size();
      }
      if (left < fewest) {
        fewest = left;
        best = axis;
      }
    }
    return best;
  }
}
