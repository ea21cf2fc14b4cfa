package kerf.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kerf.math.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * Part of a polygon: a convex outline, anticlockwise, less some pockets that are patches in turn.
 */
record Patch(List<Vec2> hull, List<Patch> pockets) {
  /** A polygon whose pockets nest deeper than this, such as a spiral, is cut into bands. */
  private static final int MAX_DEPTH = 6;

  /** Patches whose union is the polygon. There is just one unless the polygon touches itself. */
  static List<Patch> of(List<Vec2> polygon) {
    List<Vec2> corners = new ArrayList<>();
    Vec2 previous = polygon.get(polygon.size() - 1);
    for (Vec2 corner : polygon) {
      if (corner.minus(previous).length() > Tolerance.LENGTH) {
        corners.add(corner);
      }
      previous = corner;
    }
    Patch whole = nested(corners, 0);
    return whole != null ? List.of(whole) : bands(polygon);
  }

  /** The polygon cut into trapezia. */
  static List<Patch> bands(List<Vec2> polygon) {
    List<Patch> patches = new ArrayList<>();
    for (Trapezium band : Trapezium.of(polygon)) {
      List<Vec2> outline =
          List.of(
              new Vec2(band.inner().at(band.lo()), band.lo()),
              new Vec2(band.outer().at(band.lo()), band.lo()),
              new Vec2(band.outer().at(band.hi()), band.hi()),
              new Vec2(band.inner().at(band.hi()), band.hi()));
      patches.add(new Patch(outline, List.of()));
    }
    return patches;
  }

  /**
   * A simple polygon meets its hull's corners in order, and what lies between two of them is a
   * pocket. Null where that order fails.
   */
  private static @Nullable Patch nested(List<Vec2> polygon, int depth) {
    List<Vec2> corners = new ArrayList<>(polygon);
    if (area(corners) < 0) {
      Collections.reverse(corners);
    }
    List<Integer> onHull = hull(corners);
    List<Vec2> hull = new ArrayList<>();
    List<Patch> pockets = new ArrayList<>();
    int walked = 0;
    for (int i = 0; i < onHull.size(); i++) {
      int from = onHull.get(i);
      int steps = Math.floorMod(onHull.get((i + 1) % onHull.size()) - from, corners.size());
      walked += steps;
      List<Vec2> pocket = new ArrayList<>();
      for (int step = 0; step <= steps; step++) {
        pocket.add(corners.get((from + step) % corners.size()));
      }
      hull.add(pocket.get(0));
      if (Math.abs(area(pocket))
          > Tolerance.LENGTH * pocket.get(steps).minus(pocket.get(0)).length()) {
        Patch inner =
            depth < MAX_DEPTH && walked <= corners.size() ? nested(pocket, depth + 1) : null;
        if (inner == null) {
          return null;
        }
        pockets.add(inner);
      }
    }
    return walked == corners.size() ? new Patch(hull, pockets) : null;
  }

  private static double area(List<Vec2> polygon) {
    double twice = 0;
    for (int i = 2; i < polygon.size(); i++) {
      twice += polygon.get(i - 1).minus(polygon.get(0)).cross(polygon.get(i).minus(polygon.get(0)));
    }
    return twice / 2;
  }

  /** The indices of the convex hull's corners, anticlockwise, by Andrew's monotone chain. */
  private static List<Integer> hull(List<Vec2> points) {
    List<Integer> sorted = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      sorted.add(i);
    }
    sorted.sort(
        (i, j) -> {
          Vec2 gap = points.get(i).minus(points.get(j));
          return (int) Math.signum(gap.x() != 0 ? gap.x() : gap.y());
        });
    List<Integer> hull = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int start = hull.size();
      for (int index : sorted) {
        while (hull.size() >= start + 2) {
          Vec2 from = points.get(hull.get(hull.size() - 2));
          Vec2 middle = points.get(hull.get(hull.size() - 1));
          if (middle.minus(from).cross(points.get(index).minus(from)) > 0) {
            break;
          }
          hull.remove(hull.size() - 1);
        }
        hull.add(index);
      }
      hull.remove(hull.size() - 1);
      Collections.reverse(sorted);
    }
    return hull;
  }
}
