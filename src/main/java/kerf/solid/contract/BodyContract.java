package kerf.solid.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The contract of a compiled body. Rays are answered by the {@link CsgIntersector} that the Java
 * engine uses, and points by a {@link Formula}. They are independent, so testing one against the
 * other tests both.
 */
final class BodyContract implements Contract {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Where along a stretch of a ray it is sampled. Irrational, so as to miss symmetric edges. */
  private static final double SAMPLE = 0.3819660112501051;

  private static final ThreadLocal<CsgIntersector> PROBES =
      ThreadLocal.withInitial(CsgIntersector::new);

  private final Body body;
  private final Faces faces;
  private final Formula formula;
  private final List<Formula.Side> supports;

  /** Half the surface's thickness. It grows for solids so large that rounding would exceed it. */
  private final double skin;

  private volatile @Nullable BoundingEnvelope envelope;

  BodyContract(Body body) {
    this.body = body;
    faces = new Faces(body);
    formula = faces.formula();
    supports = faces.supports();
    skin =
        Math.max(
            Tolerance.LENGTH / 2,
            Tolerance.PADDING * Tolerance.DOUBLE.sliver(body.bounds().reach()));
  }

  @Override
  public Where inside(Vec3 p) {
    return Neighbourhood.classify(formula.near(p, skin), p);
  }

  @Override
  public Vec3 normal(Vec3 p) {
    Vec3 sum = Vec3.ZERO;
    for (Formula.Side side : sidesAt(p)) {
      sum = sum.plus(side.outward(p));
    }
    if (sum.length() > Tolerance.ANGLE) {
      return sum.unit();
    }
    Formula.Side nearest = formula.nearest(p);
    return nearest == null ? Vec3.Z : nearest.outward(p);
  }

  private Set<Formula.Side> sidesAt(Vec3 p) {
    Set<Formula.Side> sides = new LinkedHashSet<>();
    formula.near(p, skin).addSides(sides);
    return sides;
  }

  @Override
  public double safetyToIn(Vec3 p) {
    return inside(p) == Where.OUTSIDE
        ? safety(p, Math.max(formula.clearance(p), body.bounds().distance(p)))
        : 0;
  }

  @Override
  public double safetyToOut(Vec3 p) {
    return inside(p) == Where.INSIDE ? safety(p, -formula.clearance(p)) : 0;
  }

  /** On an inner wall the formula's clearance vanishes, and the nearest other face serves. */
  private double safety(Vec3 p, double clearance) {
    if (clearance > skin) {
      return clearance;
    }
    double nearest = INF;
    for (Face face : faces.all()) {
      if (face.where(p, skin) != Where.SURFACE) {
        nearest = Math.min(nearest, Math.abs(face.clearance(p)));
      } else if (face.isMesh()) {
        return skin;
      }
    }
    return nearest;
  }

  @Override
  public double distanceToIn(Vec3 p, Vec3 v) {
    return reach(p, v, Where.INSIDE).distance();
  }

  @Override
  public Exit distanceToOut(Vec3 p, Vec3 v) {
    Exit found = reach(p, v, Where.OUTSIDE);
    Vec3 at = p.plus(found.distance(), v);
    Vec3 normal = found.normal().dot(v) > 0 ? found.normal() : leavingNormal(at, v);
    return new Exit(
        found.distance(), normal, normal.dot(v) > Tolerance.ANGLE && isSupport(at, normal));
  }

  /** The normal of the face at a point that a ray leaves most steeply. */
  private Vec3 leavingNormal(Vec3 at, Vec3 v) {
    Vec3 best = normal(at);
    double steepest = 0;
    for (Formula.Side side : sidesAt(at)) {
      if (side.outward(at).dot(v) > steepest) {
        best = side.outward(at);
        steepest = best.dot(v);
      }
    }
    return best;
  }

  /** Whether the body lies behind a plane, because its box or one of its convex faces does. */
  private boolean isSupport(Vec3 at, Vec3 normal) {
    for (Formula.Side side : supports) {
      if (side.face().where(at, skin) == Where.SURFACE
          && side.outward(at).minus(normal).maxAbs() * body.bounds().reach() <= skin / 8) {
        return true;
      }
    }
    Parallelepiped box = Parallelepiped.of(body.bounds());
    return normal.dot(box.centre().minus(at)) + box.spread(normal) <= skin;
  }

  /** The start of the ray's first span that goes deeper than the skin into {@code wanted}. */
  private Exit reach(Vec3 p, Vec3 v, Where wanted) {
    CsgIntersector intersector = PROBES.get();
    intersector.setRay(body, Line.of(p, v));
    boolean entering = wanted == Where.INSIDE;
    double from = 0;
    while (true) {
      double start = entering ? intersector.enter(from, INF) : intersector.exit(from, INF);
      if (start == INF) {
        return new Exit(INF, Vec3.ZERO, false);
      }
      Vec3 normal = entering ? Vec3.ZERO : intersector.normal();
      double end =
          entering
              ? intersector.exit(intersector.past(start), INF)
              : intersector.enter(intersector.past(start), INF);
      if (end == INF || visits(p, v, start, end, wanted)) {
        boolean already =
            start > 0
                && inside(p) != wanted.opposite()
                && !visits(p, v, 0, start, wanted.opposite());
        return already ? new Exit(0, Vec3.ZERO, false) : new Exit(start, normal, false);
      }
      from = intersector.past(end);
    }
  }

  /** Whether some point of a stretch of a ray is clear of the skin, on the given side. */
  private boolean visits(Vec3 p, Vec3 v, double from, double to, Where side) {
    if (to - from <= skin) {
      return false;
    } else if (inside(p.plus(from + SAMPLE * (to - from), v)) == side) {
      return true;
    }
    // The ray may run along a face for only part of the way. Between crossings, nothing changes.
    List<Double> cuts = new ArrayList<>(List.of(to));
    for (Face face : faces.all()) {
      face.cross(p, v, cuts);
    }
    cuts.removeIf(t -> !(t > from && t <= to));
    Collections.sort(cuts);
    double previous = from;
    for (double t : cuts) {
      if (inside(p.plus(previous + SAMPLE * (t - previous), v)) == side) {
        return true;
      }
      previous = t;
    }
    return false;
  }

  @Override
  public Optional<Interval> extent(int axis, Box limits, Transform placement) {
    BoundingEnvelope known = envelope;
    if (known == null) {
      known = new BoundingEnvelope(body, supports);
      envelope = known;
    }
    return known.extent(axis, limits, placement);
  }
}
