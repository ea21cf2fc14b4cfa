package kerf.csg.proof;

import java.util.List;
import java.util.PriorityQueue;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/**
 * Shrinks a body's box onto it. A subtraction starts with the box of what was cut, an intersection
 * with what two boxes share, and a turned part with the box around its turned box.
 */
public final class TightBounds {
  /** A face of the box that is within this share of the box's size from the body is near enough. */
  private static final double NEAR = 0.002;

  /** How many half-spaces may be pruned, in all, for one face. What is reached by then is kept. */
  private static final long EFFORT = 20_000;

  private static final long MOST_ZONES = 400;

  /** How many skins a face of the box stands off from a tip, which shrinking blunts. */
  private static final double TIP = 4096;

  private TightBounds() {}

  /** The body with a box that still holds it; empty if it is nowhere thicker than a surface. */
  public static Body of(Body body) {
    Box loose = body.bounds();
    Box tight = loose;
    for (int face = 0; face < 6 && !tight.isEmpty(); face++) {
      int axis = face / 2;
      int sign = face % 2 == 0 ? 1 : -1;
      if (!reaches(body, tight, axis, sign)) {
        tight = pushed(body.region(), tight, axis, sign);
      }
    }
    return body.within(tight);
  }

  /** Most faces are tight already, and a few points just behind one usually show it. */
  private static boolean reaches(Body body, Box box, int axis, int sign) {
    Vec3 inset = box.halfSize().times(1 - NEAR);
    for (int i = 0; i < 9; i++) {
      int first = (axis + 1) % 3;
      int second = (axis + 2) % 3;
      Vec3 offset =
          inset
              .with(axis, sign * inset.get(axis))
              .with(first, ((i + 1) % 3 - 1) * inset.get(first))
              .with(second, ((i / 3 + 1) % 3 - 1) * inset.get(second));
      if (body.contains(box.centre().plus(offset))) {
        return true;
      }
    }
    return false;
  }

  private static Box pushed(Region region, Box box, int axis, int sign) {
    Vec3 outwards = Vec3.axis(axis).times(sign);
    // Shrinking by this skin drops the films of no thickness that a flush cutter leaves.
    double skin = Tolerance.merging(region.bounds().reach()) / 4;
    double reach = Farthest.find(region, box, outwards, skin);
    if (reach == Double.NEGATIVE_INFINITY) {
      return Box.EMPTY;
    }
    double face = Math.min(reach + TIP * skin, planeAt(region, outwards, reach, 2 * skin));
    return box.intersection(
        sign > 0
            ? new Box(box.min(), box.max().with(axis, face))
            : new Box(box.min().with(axis, -face), box.max()));
  }

  /** The offset of a plane of the region that lies just beyond this one; else infinity. */
  private static double planeAt(Region region, Vec3 normal, double offset, double beyond) {
    double found = Double.POSITIVE_INFINITY;
    if (region instanceof Region.Plane plane) {
      double height = plane.normal().dot(normal) * plane.offset();
      boolean parallel = plane.normal().cross(normal).maxAbs() == 0;
      found = parallel && height >= offset && height <= offset + beyond ? height : found;
    } else if (region instanceof Region.Complement complement) {
      found = planeAt(complement.inner(), normal, offset, beyond);
    } else if (region instanceof Region.Group group) {
      for (Region part : group.parts()) {
        found = Math.min(found, planeAt(part, normal, offset, beyond));
      }
    }
    return found;
  }

  /** A best-first search for how far a region reaches in one direction. */
  private static final class Farthest {
    private record Entry(Subproblem subproblem, double reach) implements Comparable<Entry> {
      @Override
      public int compareTo(Entry other) {
        return Double.compare(other.reach, reach);
      }
    }

    /** A bound that no point of the region passes; minus infinity if there is no point. */
    static double find(Region region, Box box, Vec3 direction, double skin) {
      PriorityQueue<Entry> waiting = new PriorityQueue<>();
      Brancher brancher =
          new Brancher(
              subproblem ->
                  waiting.add(new Entry(subproblem, subproblem.shape().reach(direction))));
      brancher.add(Subproblem.of(Polytope.of(box), List.of(Constraint.of(region, 1, skin, box))));
      double near = NEAR * Math.abs(box.halfSize().dot(direction));
      long effort = Math.min(MOST_ZONES, 1 + EFFORT / Math.max(1, region.size()));
      double reached = Double.NEGATIVE_INFINITY;
      while (!waiting.isEmpty()) {
        Entry best = waiting.remove();
        Subproblem subproblem = best.subproblem();
        if (subproblem.constraints().isEmpty()
            || best.reach() <= reached + near
            || brancher.effort() > effort) {
          return Math.max(reached, best.reach());
        }
        Vec3 point = brancher.refine(subproblem);
        if (point != null) {
          reached = Math.max(reached, direction.dot(point));
          brancher.add(subproblem.in(subproblem.shape().above(direction, reached)));
        }
      }
      return reached;
    }
  }
}
