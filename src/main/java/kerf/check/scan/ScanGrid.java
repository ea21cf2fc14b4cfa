package kerf.check.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kerf.base.BadInputException;
import kerf.engine.RayHit;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * The rays of a scan. Each follows from its {@link RayId} and the seed alone, so any one can be run
 * again by itself. All their numbers are floats, so that a record holds them exactly.
 *
 * @param step between points, in mm
 * @param counts the points on each side of the centre, along x, y and z. Where just one is 0, the
 *     grid is a plane, and random and spoked rays stay in it.
 * @param direction of parallel rays, of which there is one a point
 */
public record ScanGrid(
    Vec3 centre,
    double step,
    List<Integer> counts,
    Spread spread,
    int raysPerPoint,
    Vec3 direction,
    double tmin,
    long seed) {

  /** These limits let a {@link RayId} pack into four bytes. */
  public static final int MAX_COUNT = 127;

  public static final int MAX_RAYS_PER_POINT = 256;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** How the rays of a point are aimed. */
  public enum Spread {
    RANDOM,
    SPOKES,
    PARALLEL
  }

  public ScanGrid {
    counts = List.copyOf(counts);
    require(step > 0, "the step must be positive, not " + step);
    require(tmin >= 0, "tmin must be 0 or more, not " + tmin);
    require(direction.length() > 0, "the direction must not be 0,0,0");
    require(
        counts.size() == 3 && counts.stream().allMatch(n -> n >= 0 && n <= MAX_COUNT),
        "a grid has 0 to " + MAX_COUNT + " points each side of its centre, not " + counts);
    require(
        raysPerPoint >= 1 && raysPerPoint <= MAX_RAYS_PER_POINT,
        "a point has 1 to " + MAX_RAYS_PER_POINT + " rays, not " + raysPerPoint);
    require(centre.maxAbs() + MAX_COUNT * step + tmin < 1e18, "the grid reaches beyond 1e18 mm");
    raysPerPoint = spread == Spread.PARALLEL ? 1 : raysPerPoint;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  /** The axis across the grid's plane; -1 unless the grid is a plane. */
  public int flatAxis() {
    return counts.indexOf(0) == counts.lastIndexOf(0) ? counts.indexOf(0) : -1;
  }

  /** The box around the points. */
  public Box bounds() {
    Vec3 half = new Vec3(counts.get(0), counts.get(1), counts.get(2)).times(step);
    return new Box(centre.minus(half), centre.plus(half));
  }

  public int pointCount() {
    return side(0) * side(1) * side(2);
  }

  private int side(int axis) {
    return 2 * counts.get(axis) + 1;
  }

  /** The rays of a point, from 0 up to {@link #pointCount}. */
  public List<RayId> raysOf(int point) {
    int ix = point / side(2) / side(1) - counts.get(0);
    int iy = point / side(2) % side(1) - counts.get(1);
    return raysAt(ix, iy, point % side(2) - counts.get(2));
  }

  /** The rays of the point at this place in the grid. */
  public List<RayId> raysAt(int ix, int iy, int iz) {
    int[] place = {ix, iy, iz};
    for (int axis = 0; axis < 3; axis++) {
      if (place[axis] < -counts.get(axis) || place[axis] > counts.get(axis)) {
        throw new BadInputException(
            "the grid has no point " + ix + "," + iy + "," + iz + "; its counts are " + counts);
      }
    }
    List<RayId> ids = new ArrayList<>();
    for (int number = 0; number < raysPerPoint; number++) {
      ids.add(new RayId(ix, iy, iz, number));
    }
    return ids;
  }

  /** The ray, with nothing found yet. */
  public RayHit ray(RayId id) {
    Vec3 origin = centre.plus(step, new Vec3(id.ix(), id.iy(), id.iz()));
    return RayHit.miss(floats(origin), floats(aim(id)), (float) tmin);
  }

  private Vec3 aim(RayId id) {
    if (spread == Spread.PARALLEL) {
      return direction.unit();
    }
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() ^ id.packed());
    boolean spokes = spread == Spread.SPOKES;
    int flat = flatAxis();
    double turn =
        Angles.FULL_TURN * (spokes ? (double) id.number() / raysPerPoint : random.nextDouble());
    if (flat >= 0) {
      return Vec3.ZERO
          .with(flat == 0 ? 1 : 0, Angles.cos(turn))
          .with(flat == 2 ? 1 : 2, Angles.sin(turn));
    }
    // In space, spokes are a Fibonacci spiral over the sphere.
    double z = 1 - 2 * (spokes ? (id.number() + 0.5) / raysPerPoint : random.nextDouble());
    double angle = spokes ? GOLDEN_ANGLE * id.number() : turn;
    double radius = Math.sqrt(1 - z * z);
    return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), z);
  }

  private static Vec3 floats(Vec3 v) {
    return new Vec3((float) v.x(), (float) v.y(), (float) v.z());
  }
}
