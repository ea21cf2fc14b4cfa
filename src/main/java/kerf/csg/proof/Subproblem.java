package kerf.csg.proof;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points of a polytope that meet all of some constraints. Each is pruned to the polytope, and
 * is a curved side, a side of a mesh, or a union. With no constraints, the subproblem is the whole
 * polytope.
 */
record Subproblem(Polytope shape, List<Constraint> constraints) {

  /**
   * Cuts the polytope by every plane that must hold, and prunes the rest. Null if that empties it.
   */
  static @Nullable Subproblem of(@Nullable Polytope whole, List<Constraint> constraints) {
    Polytope shape = whole;
    List<Constraint> pending = constraints;
    while (true) {
      List<Constraint> rest = new ArrayList<>(pending.size());
      shape = cut(shape, pending, rest);
      if (shape == null) {
        return null;
      }
      pending = new ArrayList<>(rest.size());
      boolean again = false;
      for (Constraint constraint : rest) {
        Constraint pruned = constraint.pruned(shape);
        if (ConstraintGroup.is(pruned, false)) {
          return null;
        } else if (!ConstraintGroup.is(pruned, true)) {
          pending.add(pruned);
          again |=
              pruned instanceof PlaneConstraint
                  || (pruned instanceof ConstraintGroup join && join.all());
        }
      }
      if (!again) {
        return new Subproblem(shape, pending);
      }
    }
  }

  private static @Nullable Polytope cut(
      @Nullable Polytope whole, List<Constraint> constraints, List<Constraint> rest) {
    Polytope shape = whole;
    for (int i = 0; i < constraints.size() && shape != null; i++) {
      Constraint constraint = constraints.get(i);
      if (constraint instanceof PlaneConstraint flat) {
        shape = flat.inside(shape);
      } else if (constraint instanceof ConstraintGroup join && join.all()) {
        shape = cut(shape, join.parts(), rest);
        shape = shape != null && join.holds().isFinite() ? shape.within(join.holds()) : shape;
      } else {
        rest.add(constraint);
      }
    }
    return shape;
  }

  /** The same constraints in a part of the polytope. */
  @Nullable Subproblem in(@Nullable Polytope part) {
    return of(part, constraints);
  }

  /** A part of the polytope, with one of the constraints changed. */
  @Nullable Subproblem in(@Nullable Polytope part, int index, Constraint instead) {
    List<Constraint> changed = new ArrayList<>(constraints);
    changed.set(index, instead);
    return of(part, changed);
  }

  /** A part of the polytope in which one of the half-spaces is known to hold, or known not to. */
  @Nullable Subproblem assuming(@Nullable Polytope part, Constraint side, boolean truth) {
    return part == null ? null : of(part, replaced(constraints, side, truth));
  }

  private static List<Constraint> replaced(List<Constraint> parts, Constraint side, boolean truth) {
    List<Constraint> result = new ArrayList<>(parts.size());
    for (Constraint part : parts) {
      if (part instanceof ConstraintGroup join) {
        List<Constraint> inner = replaced(join.parts(), side, truth);
        result.add(new ConstraintGroup(join.all(), inner, join.holds(), join.lacks()));
      } else {
        result.add(!part.equals(side) ? part : truth ? Constraint.TRUE : Constraint.FALSE);
      }
    }
    return result;
  }

  /** The curved sides, at any depth. */
  List<CurvedConstraint> curvedSides() {
    List<CurvedConstraint> found = new ArrayList<>();
    addRounds(constraints, found);
    return found;
  }

  private static void addRounds(List<Constraint> parts, List<CurvedConstraint> found) {
    for (Constraint part : parts) {
      if (part instanceof ConstraintGroup join) {
        addRounds(join.parts(), found);
      } else if (part instanceof CurvedConstraint curvedSide) {
        found.add(curvedSide);
      }
    }
  }
}
