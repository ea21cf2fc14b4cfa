package kerf.csg.trace;

import kerf.csg.Region.Curved;
import kerf.math.Box;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A {@link Term} in arrays, for {@link CsgIntersector}'s inner loops. */
final class FlatNode {
  /** Numbers a slab: its normal, then lo and hi. */
  static final int SLAB = 5;

  enum Kind {
    CONVEX,
    NON_CONVEX,
    ALL,
    ANY
  }

  final Kind kind;
  final boolean negated;

  /** Whether an odd number of negations lie between the body and this node's surfaces. */
  final boolean inverted;

  final double[] slabs;
  final Curved[] curves;
  final FlatNode[] children;
  final double @Nullable [] box;

  /** The middle of the body, and its largest coordinate. */
  final Vec3 centre;

  final double size;

  /** The nodes of a term within a body that has these bounds. */
  static FlatNode of(Term term, Box bounds) {
    return bounds.isEmpty()
        ? new FlatNode(term, false, Vec3.ZERO, 0)
        : new FlatNode(term, false, bounds.centre(), bounds.reach());
  }

  private FlatNode(Term term, boolean underNegation, Vec3 centre, double size) {
    this.centre = centre;
    this.size = size;
    negated = term.negated();
    inverted = underNegation != negated;
    if (term instanceof Term.Logic logic) {
      kind = logic.all() ? Kind.ALL : Kind.ANY;
      slabs = new double[0];
      curves = new Curved[0];
      children = new FlatNode[logic.terms().size()];
      for (int i = 0; i < children.length; i++) {
        children[i] = new FlatNode(logic.terms().get(i), inverted, centre, size);
      }
      box = logic.bounds().isFinite() ? corners(logic.bounds()) : null;
    } else {
      children = new FlatNode[0];
      box = null;
      if (term instanceof Term.Convex convex) {
        kind = Kind.CONVEX;
        slabs = slabs(convex);
        curves = convex.quadrics().toArray(new Curved[0]);
      } else {
        kind = Kind.NON_CONVEX;
        slabs = new double[0];
        curves = new Curved[] {((Term.NonConvex) term).curved()};
      }
    }
  }

  private static double[] corners(Box box) {
    Vec3 lo = box.min();
    Vec3 hi = box.max();
    return new double[] {lo.x(), lo.y(), lo.z(), hi.x(), hi.y(), hi.z()};
  }

  private static double[] slabs(Term.Convex convex) {
    double[] flat = new double[SLAB * convex.slabs().size()];
    int at = 0;
    for (Term.Slab slab : convex.slabs()) {
      flat[at++] = slab.normal().x();
      flat[at++] = slab.normal().y();
      flat[at++] = slab.normal().z();
      flat[at++] = slab.lo();
      flat[at++] = slab.hi();
    }
    return flat;
  }
}
