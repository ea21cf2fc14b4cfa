package kerf.solid.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import kerf.math.Box;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A body as logic over its faces, with every complement pushed down to them. */
sealed interface Formula {
  /** What is left once every face that p is not on has been decided. */
  Formula near(Vec3 p, double skin);

  /** What is left on one side of a face. */
  Formula given(Side side);

  /** At most the distance to the boundary, and negative inside. Zero on inner walls too. */
  double clearance(Vec3 p);

  /** The side that sets {@link #clearance}, if there is any. */
  @Nullable Side nearest(Vec3 p);

  void addSides(Set<Side> out);

  /** Whether this is {@link Junction#TRUE} or {@link Junction#FALSE}, as asked. */
  default boolean is(boolean value) {
    return this instanceof Junction junction
        && junction.parts().isEmpty()
        && junction.all() == value;
  }

  static Formula constant(boolean value) {
    return value ? Junction.TRUE : Junction.FALSE;
  }

  /** The inner or the outer side of a face. */
  record Side(Face face, boolean inner) implements Formula {
    Vec3 outward(Vec3 p) {
      return inner ? face.normal(p) : Vec3.ZERO.minus(face.normal(p));
    }

    @Override
    public Formula near(Vec3 p, double skin) {
      Where where = face.where(p, skin);
      return where == Where.SURFACE ? this : constant((where == Where.INSIDE) == inner);
    }

    @Override
    public Formula given(Side side) {
      return side.face.equals(face) ? constant(side.inner == inner) : this;
    }

    @Override
    public double clearance(Vec3 p) {
      return inner ? face.clearance(p) : -face.clearance(p);
    }

    @Override
    public Side nearest(Vec3 p) {
      return this;
    }

    @Override
    public void addSides(Set<Side> out) {
      out.add(this);
    }
  }

  /**
   * An intersection if {@code all}, else a union.
   *
   * @param box if there is one, the formula has the value {@code beyond} everywhere outside it
   */
  record Junction(boolean all, List<Formula> parts, @Nullable Box box, boolean beyond)
      implements Formula {
    static final Formula TRUE = new Junction(true, List.of(), null, false);
    static final Formula FALSE = new Junction(false, List.of(), null, false);

    @Override
    public Formula near(Vec3 p, double skin) {
      return box != null && !box.contains(p)
          ? constant(beyond)
          : reduced(part -> part.near(p, skin));
    }

    @Override
    public Formula given(Side side) {
      return reduced(part -> part.given(side));
    }

    private Formula reduced(UnaryOperator<Formula> reduce) {
      Formula only = null;
      List<Formula> kept = null;
      for (int i = 0; i < parts.size(); i++) {
        Formula part = reduce.apply(parts.get(i));
        if (part.is(!all)) {
          return part;
        }
        if (part.is(all)) {
          continue;
        }
        if (only == null) {
          only = part;
        } else {
          kept = kept == null ? new ArrayList<>(List.of(only)) : kept;
          kept.add(part);
        }
      }
      return kept != null
          ? new Junction(all, kept, null, false)
          : only != null ? only : constant(all);
    }

    @Override
    public double clearance(Vec3 p) {
      // With this sign, both kinds of junction take the least of their parts.
      double sign = all ? -1 : 1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < parts.size(); i++) {
        Formula part = parts.get(i);
        double gap =
            part instanceof Junction inner && inner.box != null && inner.beyond == all
                ? inner.box.distance(p)
                : 0;
        if (gap == 0) {
          least = Math.min(least, sign * part.clearance(p));
        } else if (gap < least) {
          least = Math.min(least, Math.max(gap, sign * part.clearance(p)));
        }
      }
      return sign * least;
    }

    @Override
    public @Nullable Side nearest(Vec3 p) {
      Formula best = null;
      double least = Double.POSITIVE_INFINITY;
      for (Formula part : parts) {
        double value = (all ? -1 : 1) * part.clearance(p);
        if (value < least) {
          least = value;
          best = part;
        }
      }
      return best == null ? null : best.nearest(p);
    }

    @Override
    public void addSides(Set<Side> out) {
      for (Formula part : parts) {
        part.addSides(out);
      }
    }
  }
}
