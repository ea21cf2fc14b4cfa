package kerf.solid.contract;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Vec3;

/** Flat convex polygons in space, as lists of corners. */
final class Polygons {
  private Polygons() {}

  /** The square of this half-width in a plane, centred on {@code centre}. */
  static List<Vec3> square(Vec3 centre, Vec3 normal, double half) {
    Vec3 u = normal.perpendicular().times(half);
    Vec3 v = normal.cross(u);
    return List.of(
        centre.plus(u).plus(v),
        centre.minus(u).plus(v),
        centre.minus(u).minus(v),
        centre.plus(u).minus(v));
  }

  /** The part with normal · p ≤ offset. It may have no corners. */
  static List<Vec3> clip(List<Vec3> polygon, Vec3 normal, double offset) {
    int beyond = 0;
    for (int i = 0; i < polygon.size(); i++) {
      beyond += normal.dot(polygon.get(i)) > offset ? 1 : 0;
    }
    if (beyond == 0 || beyond == polygon.size()) {
      return beyond == 0 ? polygon : List.of();
    }
    List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
    Vec3 from = polygon.get(polygon.size() - 1);
    for (Vec3 to : polygon) {
      double before = normal.dot(from) - offset;
      double after = normal.dot(to) - offset;
      if ((before > 0) != (after > 0)) {
        kept.add(from.plus(before / (before - after), to.minus(from)));
      }
      if (after <= 0) {
        kept.add(to);
      }
      from = to;
    }
    return kept;
  }
}
