package kerf.csg.trace;

import java.util.ArrayList;
import java.util.List;
import kerf.bvh.Bvh;
import kerf.csg.Region;
import kerf.csg.Region.Complement;
import kerf.csg.Region.Curved;
import kerf.csg.Region.Group;
import kerf.csg.Region.Plane;
import kerf.csg.trace.Term.Convex;
import kerf.csg.trace.Term.Logic;
import kerf.csg.trace.Term.NonConvex;
import kerf.csg.trace.Term.Slab;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * Turns a region with merged surfaces into a {@link Term}: convex runs become single terms, and
 * long lists of bounded parts become BVHs.
 *
 * <p>Every group is compiled as an intersection, a union being the complement of the intersection
 * of its parts' complements.
 */
final class TermCompiler {
  private static final Term NOTHING = new Logic(false, List.of(), Box.ALL, false);

  /** More holes than this are gathered into a tree. */
  private static final int FEW = 4;

  /** A box is tested only where its area is less than this share of the enclosing box's. */
  private static final double WORTH_TESTING = 0.75;

  /** A convex term with no more slabs than this costs about as much as its own box. */
  private static final int CHEAP_SLABS = 3;

  private final List<Slab> slabs = new ArrayList<>();
  private final List<Curved> quadrics = new ArrayList<>();
  private final List<Region> holes = new ArrayList<>();
  private final List<Region> others = new ArrayList<>();
  private final Box room;

  private TermCompiler(Box room) {
    this.room = room;
  }

  /** Compiles a region for rays that are already known to pass through {@code room}. */
  static Term compile(Region region, Box room) {
    if (region instanceof Complement complement) {
      return compile(complement.inner(), room).negate();
    }
    if (region instanceof Curved curved && !curved.surface().convex()) {
      return new NonConvex(curved, false);
    }
    Box bounds = region.bounds();
    if (!bounds.meets(room) || bounds.isEmpty()) {
      return NOTHING;
    }
    Box narrowed = bounds.intersection(room);
    TermCompiler compiler = new TermCompiler(narrowed);
    boolean union = region instanceof Group group && !group.all();
    compiler.add(union ? region.not() : region);
    Term term = union ? compiler.finish().negate() : compiler.finish();
    boolean cheap =
        term instanceof Convex convex
            && convex.slabs().size() + 2 * convex.quadrics().size() <= CHEAP_SLABS;
    return !cheap && isWorthTesting(bounds, room) ? boxed(term, bounds) : term;
  }

  private static boolean isWorthTesting(Box bounds, Box room) {
    return bounds.isFinite() && bounds.intersection(room).area() < WORTH_TESTING * room.area();
  }

  private static Term boxed(Term term, Box bounds) {
    if (term instanceof Logic logic && !logic.bounds().isFinite()) {
      if (!logic.negated()) {
        return new Logic(logic.all(), logic.terms(), bounds, false);
      }
      List<Term> negated = new ArrayList<>();
      for (Term part : logic.terms()) {
        negated.add(part.negate());
      }
      return new Logic(!logic.all(), negated, bounds, false);
    }
    return new Logic(true, List.of(term), bounds, false);
  }

  /** Adds one operand of the intersection. */
  private void add(Region part) {
    if (part instanceof Plane plane) {
      addPlane(plane);
    } else if (part instanceof Curved curved && curved.surface().convex()) {
      quadrics.add(curved);
    } else if (part instanceof Group group && group.all()) {
      for (Region inner : group.parts()) {
        add(inner);
      }
    } else if (part instanceof Complement outside
        && outside.inner() instanceof Group group
        && !group.all()) {
      for (Region inner : group.parts()) {
        add(inner.not());
      }
    } else if (part instanceof Complement outside && outside.inner().bounds().isFinite()) {
      if (outside.inner().bounds().meets(room)) {
        holes.add(outside.inner());
      }
    } else {
      others.add(part);
    }
  }

  private void addPlane(Plane plane) {
    slabs.add(
        plane.rises()
            ? new Slab(plane.normal(), Double.NEGATIVE_INFINITY, plane.offset())
            : new Slab(Vec3.ZERO.minus(plane.normal()), -plane.offset(), Double.POSITIVE_INFINITY));
  }

  private Term finish() {
    List<Slab> paired = pairedSlabs();
    for (Slab slab : paired) {
      if (slab.lo() >= slab.hi()) {
        return NOTHING;
      }
    }
    List<Term> terms = new ArrayList<>();
    if (!paired.isEmpty() || !quadrics.isEmpty()) {
      terms.add(new Convex(paired, List.copyOf(quadrics), false));
    }
    for (Region other : others) {
      terms.add(compile(other, room));
    }
    if (holes.size() > FEW) {
      List<Box> boxes = new ArrayList<>();
      for (Region hole : holes) {
        boxes.add(hole.bounds());
      }
      terms.add(cluster(Bvh.over(boxes), 0, room).negate());
    } else {
      for (Region hole : holes) {
        terms.add(compile(hole, room).negate());
      }
    }
    return terms.size() == 1 ? terms.get(0) : new Logic(true, List.copyOf(terms), Box.ALL, false);
  }

  /** One slab for each direction. Sorting brings equal normals together, with z first. */
  private List<Slab> pairedSlabs() {
    slabs.sort(TermCompiler::byNormal);
    List<Slab> paired = new ArrayList<>();
    for (Slab slab : slabs) {
      int last = paired.size() - 1;
      if (last >= 0 && byNormal(paired.get(last), slab) == 0) {
        Slab known = paired.get(last);
        double lo = Math.max(known.lo(), slab.lo());
        paired.set(last, new Slab(known.normal(), lo, Math.min(known.hi(), slab.hi())));
      } else {
        paired.add(slab);
      }
    }
    return List.copyOf(paired);
  }

  private static int byNormal(Slab a, Slab b) {
    Vec3 gap = a.normal().minus(b.normal());
    return (int) Math.signum(gap.x() != 0 ? gap.x() : gap.y() != 0 ? gap.y() : gap.z());
  }

  /** The union of the holes under a node, two levels of the tree to each level of logic. */
  private Term cluster(Bvh bvh, int node, Box enclosing) {
    if (bvh.isLeaf(node)) {
      return compile(holes.get(bvh.item(bvh.first(node))), enclosing);
    }
    Box bounds = bvh.box(node);
    Box narrowed = bounds.intersection(enclosing);
    List<Term> terms = new ArrayList<>();
    for (int child = bvh.first(node); child < bvh.first(node) + 2; child++) {
      if (bvh.isLeaf(child)) {
        terms.add(cluster(bvh, child, narrowed));
      } else {
        terms.add(cluster(bvh, bvh.first(child), narrowed));
        terms.add(cluster(bvh, bvh.first(child) + 1, narrowed));
      }
    }
    return new Logic(
        false, List.copyOf(terms), isWorthTesting(bounds, enclosing) ? bounds : Box.ALL, false);
  }
}
