package kerf.navigate;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;

/**
 * Finds which points of a row lie in an overlap. Unlike a navigator, it follows every daughter that
 * is near, and follows it out of its mother too. A node marked MANY is no fault. Safe to share
 * between threads.
 */
public final class OverlapScanline {
  /** A sliver along the plane that is thinner than this, in mm, is not marked as an overlap. */
  private static final double SLIVER = 0.001;

  /**
   * A plane often lies just where volumes touch, and there rounding could open a gap. So points are
   * moved this way, the way of the tie rule, by a few times the distance at which volumes touch.
   */
  private static final Vec3 TIE = new Vec3(7, 3.1, 1.7);

  private final Model model;
  private final AtomicReferenceArray<DaughterBvh> bvhs;

  public OverlapScanline(Model model) {
    this.model = model;
    bvhs = new AtomicReferenceArray<>(model.volumes().size());
  }

  /** The start of a row of this length, moved off any faces that touch there. */
  public static Vec3 untied(Vec3 point, double length) {
    return point.plus(Tolerance.DOUBLE.touch(point.maxAbs() + length), TIE);
  }

  /** The first of a row's points that is not before t; {@code count} if there is none. */
  public static int firstPoint(double t, double step, int count) {
    return (int) Math.max(0, Math.min(count, Math.ceil(t / step)));
  }

  /**
   * The faulty points of a row that are also faulty a little to one side or the other.
   *
   * @param normal of the plane that the row lies in; unit, as is the direction
   */
  public BitSet faults(Vec3 start, Vec3 direction, Vec3 normal, double step, int count) {
    BitSet found = along(start, direction, step, count);
    if (!found.isEmpty()) {
      Vec3 aside =
          normal
              .plus(0.62, normal.cross(direction))
              .plus(0.38, direction)
              .times(Math.min(SLIVER, step / 2));
      BitSet beside = along(start.plus(aside), direction, step, count);
      beside.or(along(start.minus(aside), direction, step, count));
      found.and(beside);
    }
    return found;
  }

  /** Over boxes that hold all that is in each daughter, whatever sticks out. */
  private DaughterBvh bvh(Volume mother) {
    int index = model.indexOf(mother);
    DaughterBvh known = bvhs.get(index);
    if (known == null) {
      known = new DaughterBvh(mother, this::boundsWithContents);
      bvhs.set(index, known);
    }
    return known;
  }

  private Box boundsWithContents(Volume volume) {
    return volume.solid().untrimmed().body().bounds().union(bvh(volume).bounds());
  }

  /** Bit i tells of the point i steps from the start along a unit direction. */
  private BitSet along(Vec3 start, Vec3 direction, double step, int count) {
    Row row = new Row(step, count);
    row.visit(model.world(), Line.of(start, direction));
    return row.found;
  }

  private final class Row {
    private final double step;
    private final int count;
    private final CsgIntersector intersector = new CsgIntersector();
    private final BitSet found = new BitSet();

    Row(double step, int count) {
      this.step = step;
      this.count = count;
    }

    /** Notes the faults at every level within a volume, and gives the points in its solid. */
    BitSet visit(Volume volume, Line line) {
      BitSet own = inside(volume, line);
      if (volume.placements().isEmpty()) {
        return own;
      }
      BitSet free = (BitSet) own.clone();
      DaughterBvh bvh = bvh(volume);
      bvh.along(
          line,
          0,
          step * (count - 1),
          daughter -> {
            Line local = new Line();
            local.set(bvh.localFromMother(daughter), line);
            BitSet taken = visit(daughter.volume(), local);
            if (!daughter.many()) {
              BitSet faulty = (BitSet) taken.clone();
              faulty.andNot(free);
              found.or(faulty);
              free.andNot(taken);
            }
          });
      return own;
    }

    private BitSet inside(Volume volume, Line line) {
      BitSet points = new BitSet();
      double limit = step * count;
      intersector.setRay(volume.solid().untrimmed().body(), line);
      double t = intersector.enter(-step, limit);
      while (t < limit) {
        double exit = intersector.exit(intersector.past(t), limit);
        points.set(firstPoint(t, step, count), firstPoint(exit, step, count));
        t = exit < limit ? intersector.enter(intersector.past(exit), limit) : limit;
      }
      return points;
    }
  }
}
