package kerf.check.sbt;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kerf.base.Progress;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Where;

/**
 * Tests a solid's extents in random voxels, each under 21 offsets and 5 rotations, against up to
 * 1000 points inside the solid. The cloud's widths also bound the voxels and the offsets.
 */
public record VoxelTest(PointCloud cloud, int maxVoxels, int maxErrors, long seed) {
  private static final int THROWS = 100_000;
  private static final int INSIDES = 1000;
  private static final int OFFSETS = 20;
  private static final double UNLIMITED_SHARE = 0.2;
  private static final List<Vec3> TURNS = List.of(Vec3.Z, Vec3.X, Vec3.Y, Vec3.Z);

  /** What a run found, with how many inside points and voxels. */
  public record Outcome(int insides, int voxels, List<Voxel.ExtentError> faults) {}

  public Outcome run(Contract solid, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Vec3> insides = new ArrayList<>();
    for (int i = 0; i < THROWS && insides.size() < INSIDES; i++) {
      Vec3 point = cloud.point(i, solid, random);
      if (solid.inside(point) == Where.INSIDE) {
        insides.add(point);
      } else if (cloud.chords() && insides.isEmpty() && i >= INSIDES) {
        break;
      }
    }
    List<Voxel.ExtentError> faults = new ArrayList<>();
    int done = 0;
    while (done < maxVoxels && faults.size() < maxErrors) {
      faults.addAll(
          placements(random).parallelStream()
              .flatMap(voxel -> voxel.test(solid, insides).stream())
              .toList());
      progress.report(++done, maxVoxels);
    }
    return new Outcome(
        insides.size(), done, List.copyOf(faults.subList(0, Math.min(maxErrors, faults.size()))));
  }

  private List<Voxel> placements(SplittableRandom random) {
    Box limits =
        Box.around(
            List.of(cloud.target().plus(spread(random)), cloud.target().plus(spread(random))));
    for (int axis = 0; axis < 3; axis++) {
      if (random.nextDouble() < UNLIMITED_SHARE) {
        limits =
            new Box(
                limits.min().with(axis, Double.NEGATIVE_INFINITY),
                limits.max().with(axis, Double.POSITIVE_INFINITY));
      }
    }
    List<Voxel> voxels = new ArrayList<>();
    for (int i = 0; i <= OFFSETS; i++) {
      Vec3 offset = i == 0 ? Vec3.ZERO : spread(random);
      voxels.add(new Voxel(limits, offset, Vec3.Z, 0));
      // The turns so far, as a quaternion, so that the log can give them as one axis and angle.
      double real = 1;
      Vec3 imaginary = Vec3.ZERO;
      for (Vec3 axis : TURNS) {
        double half = Math.PI * random.nextDouble();
        double cos = StrictMath.cos(half);
        Vec3 sin = axis.times(StrictMath.sin(half));
        Vec3 before = imaginary;
        imaginary = before.times(cos).plus(real, sin).plus(sin.cross(before));
        real = real * cos - sin.dot(before);
        voxels.add(
            new Voxel(
                limits, offset, imaginary.unit(), 2 * StrictMath.atan2(imaginary.length(), real)));
      }
    }
    return voxels;
  }

  private Vec3 spread(SplittableRandom random) {
    Vec3 widths = cloud.widths();
    return new Vec3(
        widths.x() * (2 * random.nextDouble() - 1),
        widths.y() * (2 * random.nextDouble() - 1),
        widths.z() * (2 * random.nextDouble() - 1));
  }
}
