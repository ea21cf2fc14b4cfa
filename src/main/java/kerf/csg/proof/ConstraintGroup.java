package kerf.csg.proof;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * The intersection of the parts if {@code all}, else their union.
 *
 * @param holds every point that meets the condition
 * @param lacks holds every point that does not
 */
record ConstraintGroup(boolean all, List<Constraint> parts, Box holds, Box lacks)
    implements Constraint {
  @Override
  public Constraint pruned(Polytope shape) {
    if (!holds.meets(shape.bounds())) {
      return FALSE;
    } else if (!lacks.meets(shape.bounds())) {
      return TRUE;
    }
    List<Constraint> kept = new ArrayList<>();
    for (Constraint part : parts) {
      Constraint pruned = part.pruned(shape);
      if (!is(pruned, all)) {
        if (is(pruned, !all)) {
          return pruned;
        }
        kept.add(pruned);
      }
    }
    if (kept.isEmpty()) {
      return all ? TRUE : FALSE;
    }
    return kept.size() == 1 ? kept.get(0) : new ConstraintGroup(all, kept, holds, lacks);
  }

  /** Whether the condition is plainly this constant. */
  static boolean is(Constraint constraint, boolean truth) {
    return constraint instanceof ConstraintGroup join && join.all == truth && join.parts.isEmpty();
  }

  @Override
  public double excess(Vec3 p) {
    double excess = all ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    for (Constraint part : parts) {
      excess = all ? Math.max(excess, part.excess(p)) : Math.min(excess, part.excess(p));
    }
    return excess;
  }

  @Override
  public double depth(Vec3 p) {
    double depth = all ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (Constraint part : parts) {
      depth = all ? Math.min(depth, part.depth(p)) : Math.max(depth, part.depth(p));
    }
    return depth;
  }
}
