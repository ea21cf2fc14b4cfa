package kerf.check.sbt;

import java.util.SplittableRandom;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;

/**
 * How test points are spread, in mm: a Gaussian about {@code target}.
 *
 * @param grid the spacing of the grid through the target that points are moved to; zero for none
 * @param chords whether every fourth point is moved into the solid, so that a thin one gets its
 *     share
 */
public record PointCloud(Vec3 target, Vec3 widths, Vec3 grid, boolean chords) {
  public static final PointCloud DEFAULT =
      new PointCloud(Vec3.ZERO, new Vec3(1000, 1000, 1000), Vec3.ZERO, false);

  private static final int CHORD_TRIES = 100;

  PointCloud withTarget(Vec3 other) {
    return new PointCloud(other, widths, grid, chords);
  }

  PointCloud withWidths(Vec3 other) {
    return new PointCloud(target, other, grid, chords);
  }

  PointCloud withGrid(Vec3 other) {
    return new PointCloud(target, widths, other, chords);
  }

  PointCloud withChords(boolean wanted) {
    return new PointCloud(target, widths, grid, wanted);
  }

  /** The point with this index, from a stream of random numbers. */
  Vec3 point(int index, Contract solid, SplittableRandom random) {
    Vec3 point = gaussian(random);
    for (int i = 0; chords && index % 4 == 0 && i < CHORD_TRIES; i++) {
      Vec3 start = gaussian(random);
      Vec3 direction = gaussian(random).minus(start).unit();
      double enter = direction.maxAbs() == 0 ? Double.NaN : solid.distanceToIn(start, direction);
      if (Double.isFinite(enter)) {
        Vec3 entry = start.plus(enter, direction);
        Vec3 within =
            entry.plus(
                random.nextDouble() * solid.distanceToOut(entry, direction).distance(), direction);
        return within.isFinite() ? within : point;
      }
    }
    return point;
  }

  private Vec3 gaussian(SplittableRandom random) {
    return target.plus(new Vec3(offset(0, random), offset(1, random), offset(2, random)));
  }

  /** Box and Muller's method, in strict arithmetic so that a seed means the same everywhere. */
  private double offset(int axis, SplittableRandom random) {
    double size = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
    double offset =
        widths.get(axis) * size * StrictMath.cos(Angles.FULL_TURN * random.nextDouble());
    double spacing = grid.get(axis);
    return spacing > 0 ? spacing * Math.rint(offset / spacing) : offset;
  }

  /** Points spread to suit a solid in this box. */
  public static PointCloud filling(Box bounds) {
    return new PointCloud(bounds.centre(), bounds.halfSize(), Vec3.ZERO, true);
  }

  /** Likewise, but on a grid that runs through the box's faces. */
  public static PointCloud gridOver(Box bounds) {
    return new PointCloud(bounds.centre(), bounds.halfSize(), bounds.halfSize().times(0.25), true);
  }
}
