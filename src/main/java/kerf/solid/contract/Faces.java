package kerf.solid.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.csg.trace.Term;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** A body's faces, and its formula over them. */
final class Faces {
  private final Map<Region, Face> faces = new LinkedHashMap<>();
  private final double margin;
  private final Formula formula;

  Faces(Body body) {
    margin = 2 * Tolerance.merging(body.bounds().reach());
    formula =
        new Formula.Junction(
            true, List.of(convert(body.term(), false)), body.bounds().grown(margin), false);
  }

  Formula formula() {
    return formula;
  }

  Iterable<Face> all() {
    return faces.values();
  }

  /** The convex half-spaces that each hold the whole body. */
  List<Formula.Side> supports() {
    List<Formula.Side> supports = new ArrayList<>();
    addSupports(formula, supports);
    return supports;
  }

  private static void addSupports(Formula formula, List<Formula.Side> out) {
    if (formula instanceof Formula.Junction junction && junction.all()) {
      for (Formula part : junction.parts()) {
        addSupports(part, out);
      }
    } else if (formula instanceof Formula.Side side
        && (side.face().isPlane() || (side.inner() && side.face().convex()))) {
      out.add(side);
    }
  }

  private Formula convert(Term term, boolean underNegation) {
    boolean plain = term.negated() == underNegation;
    List<Formula> parts = new ArrayList<>();
    if (term instanceof Term.NonConvex nonConvex) {
      return side(nonConvex.curved(), plain);
    } else if (term instanceof Term.Logic logic) {
      for (Term part : logic.terms()) {
        parts.add(convert(part, !plain));
      }
      Box box = logic.bounds().isFinite() ? logic.bounds().grown(margin) : null;
      return new Formula.Junction(logic.all() == plain, parts, box, !plain);
    }
    Term.Convex convex = (Term.Convex) term;
    for (Term.Slab slab : convex.slabs()) {
      if (Double.isFinite(slab.lo())) {
        parts.add(side(plane(slab.normal(), slab.lo()), !plain));
      }
      if (Double.isFinite(slab.hi())) {
        parts.add(side(plane(slab.normal(), slab.hi()), plain));
      }
    }
    for (Region.Curved quadric : convex.quadrics()) {
      parts.add(side(quadric, plain));
    }
    return new Formula.Junction(plain, parts, null, false);
  }

  /** Adding zero turns −0 into 0, so that equal planes are equal keys. */
  private static Region plane(Vec3 normal, double offset) {
    return new Region.Plane(normal.plus(Vec3.ZERO), offset + 0.0);
  }

  private Formula.Side side(Region halfSpace, boolean inner) {
    return new Formula.Side(faces.computeIfAbsent(halfSpace, Face::new), inner);
  }
}
