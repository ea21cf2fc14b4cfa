package kerf.csg.trace;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * A region in the form that the engines trace. Coincident surfaces hold the very same numbers, so a
 * ray crosses them at the very same t in any precision.
 */
public sealed interface Term {
  /** Whether the term stands for the complement of what its other fields describe. */
  boolean negated();

  Term negate();

  /** The points with lo ≤ normal · p &lt; hi. The normal rises, and either end may be infinite. */
  record Slab(Vec3 normal, double lo, double hi) {}

  /** An intersection of slabs and convex quadrics, in which a line has at most one span. */
  record Convex(List<Slab> slabs, List<Region.Curved> quadrics, boolean negated) implements Term {
    @Override
    public Convex negate() {
      return new Convex(slabs, quadrics, !negated);
    }
  }

  /** One half-space that is not convex. */
  record NonConvex(Region.Curved curved, boolean negated) implements Term {
    @Override
    public NonConvex negate() {
      return new NonConvex(curved, !negated);
    }
  }

  /**
   * The intersection of the terms if {@code all}, else their union.
   *
   * @param bounds holds the group before any negation; infinite where testing it would not pay
   */
  record Logic(boolean all, List<Term> terms, Box bounds, boolean negated) implements Term {
    @Override
    public Logic negate() {
      return new Logic(all, terms, bounds, !negated);
    }
  }
}
