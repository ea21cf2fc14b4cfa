package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** Numbers points, giving one number to all that fall in the same tiny cell. */
final class VertexWelder {
  private static final double CELL = 100 * Tolerance.LENGTH;

  /** Keeps the cells' walls away from round coordinates. */
  private static final double SHIFT = 0.3819660112501051;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final List<Vec3> points = new ArrayList<>();

  /** An open hash table of one more than each point's number. */
  private int[] slots = new int[64];

  /** The first point seen in each cell, by number. */
  List<Vec3> points() {
    return points;
  }

  int indexOf(Vec3 point) {
    Require.finite("a vertex", point);
    if (2 * points.size() > slots.length) {
      slots = new int[4 * slots.length];
      for (int i = 0; i < points.size(); i++) {
        slots[slot(points.get(i))] = i + 1;
      }
    }
    int slot = slot(point);
    if (slots[slot] == 0) {
      points.add(point);
      slots[slot] = points.size();
    }
    return slots[slot] - 1;
  }

  private int slot(Vec3 point) {
    long x = cell(point.x());
    long y = cell(point.y());
    long z = cell(point.z());
    int slot = (int) ((((x * MIX + y) * MIX + z) * MIX) >>> 33) & (slots.length - 1);
    while (slots[slot] != 0) {
      Vec3 known = points.get(slots[slot] - 1);
      if (cell(known.x()) == x && cell(known.y()) == y && cell(known.z()) == z) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static long cell(double coordinate) {
    return (long) Math.floor(coordinate / CELL + SHIFT);
  }
}
