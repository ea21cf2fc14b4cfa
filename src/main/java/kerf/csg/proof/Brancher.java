package kerf.csg.proof;

import java.util.function.Consumer;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One step of a search. It tries a subproblem's centroid, and if that fails, makes smaller
 * subproblems that between them hold every point of the first.
 *
 * <p>Cuts come before branches, since they make no more subproblems. Unions are opened before a
 * curved surface is split, since two surfaces that touch can only be played against each other once
 * both must hold.
 */
final class Brancher {
  /** A cut that leaves more than this share of the volume is not progress enough. */
  private static final double PROGRESS = 0.75;

  private final Consumer<Subproblem> smaller;
  private long effort;

  Brancher(Consumer<Subproblem> smaller) {
    this.smaller = smaller;
  }

  /** How many subproblems have been made, empty ones included. */
  long effort() {
    return effort;
  }

  /** The centroid if it passes; else null, once the smaller subproblems have been handed on. */
  @Nullable Vec3 refine(Subproblem subproblem) {
    Vec3 centre = subproblem.shape().centroid();
    CurvedConstraint curved = null;
    double curvedExcess = 0;
    int union = -1;
    double unionExcess = Double.NEGATIVE_INFINITY;
    MeshConstraint mesh = null;
    for (int i = 0; i < subproblem.constraints().size(); i++) {
      Constraint constraint = subproblem.constraints().get(i);
      if (constraint instanceof MeshConstraint faceted) {
        mesh = mesh == null || faceted.count() < mesh.count() ? faceted : mesh;
        continue;
      }
      double excess = constraint.excess(centre);
      if (constraint instanceof CurvedConstraint curvedSide) {
        if (excess > 0 && curvedSide.convex()) {
          add(subproblem.in(curvedSide.trim(subproblem.shape())));
          return null;
        } else if (excess > curvedExcess) {
          curved = curvedSide;
          curvedExcess = excess;
        }
      } else if (excess > unionExcess) {
        union = i;
        unionExcess = excess;
      }
    }
    if (curved == null && unionExcess <= 0 && passesMeshes(subproblem, centre)) {
      return centre;
    }
    Polytope shape = curved == null ? subproblem.shape() : trim(subproblem, curved);
    if (shape == null || shape.volume() < PROGRESS * subproblem.shape().volume()) {
      add(subproblem.in(shape));
    } else if (union >= 0) {
      open(subproblem, shape, union);
    } else if (mesh != null) {
      addAll(subproblem, mesh.split(shape));
    } else if (curved != null) {
      addAll(subproblem, curved.split(shape));
    }
    return null;
  }

  private static boolean passesMeshes(Subproblem subproblem, Vec3 p) {
    for (Constraint constraint : subproblem.constraints()) {
      if (constraint instanceof MeshConstraint mesh && !(mesh.holds(p) && mesh.excess(p) <= 0)) {
        return false;
      }
    }
    return true;
  }

  /** Cuts by a side that is not convex, alone and together with each other curved side. */
  private static @Nullable Polytope trim(Subproblem subproblem, CurvedConstraint curvedSide) {
    Polytope shape = curvedSide.trim(subproblem.shape());
    for (Constraint constraint : subproblem.constraints()) {
      if (shape != null && constraint instanceof CurvedConstraint other) {
        shape = SurrogateConstraints.trim(shape, curvedSide, other);
      }
    }
    return shape;
  }

  /**
   * Makes a subproblem for each part of a union. Planes go first, and keep the later subproblems
   * out.
   */
  private void open(Subproblem subproblem, Polytope shape, int index) {
    ConstraintGroup union = (ConstraintGroup) subproblem.constraints().get(index);
    Polytope rest = shape;
    for (Constraint part : union.parts()) {
      if (rest != null && part instanceof PlaneConstraint flat) {
        add(subproblem.in(flat.inside(rest), index, Constraint.TRUE));
        rest = flat.outside(rest);
      }
    }
    for (Constraint part : union.parts()) {
      if (rest != null && !(part instanceof PlaneConstraint)) {
        add(subproblem.in(rest, index, part));
      }
    }
  }

  private void addAll(Subproblem subproblem, Polytope[] parts) {
    for (Polytope part : parts) {
      add(subproblem.in(part));
    }
  }

  /** Counts a subproblem, and hands it on unless it is empty. */
  void add(@Nullable Subproblem subproblem) {
    effort++;
    if (subproblem != null) {
      smaller.accept(subproblem);
    }
  }
}
