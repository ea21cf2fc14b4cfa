package kerf.csg.proof;

import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** The points with normal · p &lt; offset − margin, where the normal is unit. */
record PlaneConstraint(Vec3 normal, double offset, double margin) implements Constraint {
  @Override
  public Constraint pruned(Polytope shape) {
    double limit = offset - margin;
    if (shape.reach(normal) - limit <= shape.rounding()) {
      return TRUE;
    }
    return shape.reach(normal.negate()) + limit <= shape.rounding() ? FALSE : this;
  }

  @Override
  public double excess(Vec3 p) {
    return PASS_MARK * margin - depth(p);
  }

  @Override
  public double depth(Vec3 p) {
    return offset - normal.dot(p);
  }

  @Nullable Polytope inside(Polytope shape) {
    return shape.below(normal, offset - margin);
  }

  @Nullable Polytope outside(Polytope shape) {
    return shape.above(normal, offset - margin);
  }
}
