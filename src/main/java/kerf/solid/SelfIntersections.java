package kerf.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kerf.math.Tolerance;

/** Finds where an outline crosses itself, as those that CAD programs export often do by a hair. */
final class SelfIntersections {
  private SelfIntersections() {}

  /** The outline with a corner added at each crossing, so that it only touches itself. */
  static List<Vec2> untied(List<Vec2> outline) {
    if (outline.size() > Trapezium.MAX_CORNERS) {
      return outline;
    }
    List<Vec2> untied = new ArrayList<>(outline.size());
    for (int i = 0; i < outline.size() && untied.size() <= Trapezium.MAX_CORNERS; i++) {
      Vec2 from = outline.get(i);
      Vec2 edge = outline.get((i + 1) % outline.size()).minus(from);
      untied.add(from);
      for (double share : crossings(from, edge, outline)) {
        untied.add(new Vec2(from.x() + share * edge.x(), from.y() + share * edge.y()));
      }
    }
    return untied;
  }

  /** Whether any edge crosses another, or passes through a corner that is not its own. */
  static boolean meetsItself(List<Vec2> outline) {
    for (int i = 0; i < outline.size(); i++) {
      Vec2 edge = outline.get((i + 1) % outline.size()).minus(outline.get(i));
      double clear = Tolerance.LENGTH * edge.length();
      for (Vec2 corner : outline) {
        Vec2 to = corner.minus(outline.get(i));
        double along = to.x() * edge.x() + to.y() * edge.y();
        if (corner.x() > 0
            && Math.abs(edge.cross(to)) < clear
            && along > clear
            && along < edge.length() * edge.length() - clear) {
          return true;
        }
      }
    }
    return untied(outline).size() != outline.size();
  }

  /** How far along an edge each other edge crosses it, in rising order. */
  private static List<Double> crossings(Vec2 from, Vec2 edge, List<Vec2> outline) {
    List<Double> shares = new ArrayList<>();
    double length = edge.length();
    Vec2 a = outline.get(outline.size() - 1).minus(from);
    for (Vec2 corner : outline) {
      Vec2 b = corner.minus(from);
      if (straddle(edge.cross(a), edge.cross(b), length)) {
        Vec2 other = b.minus(a);
        double before = a.cross(other);
        double after = a.minus(edge).cross(other);
        if (straddle(before, after, other.length())) {
          shares.add(before / (before - after));
        }
      }
      a = b;
    }
    Collections.sort(shares);
    return shares;
  }

  /** Whether two points lie clear of a line on either side, given distances times its length. */
  private static boolean straddle(double one, double other, double length) {
    double clear = Tolerance.LENGTH * length;
    return Math.min(one, other) < -clear && Math.max(one, other) > clear;
  }
}
