package kerf.engine;

import java.util.Arrays;
import kerf.math.Vec3;

/**
 * Sorts rays along a Morton curve through their origins and directions, so that neighbours meet the
 * same volumes.
 */
public final class RayOrder {
  private static final int BITS = 5;
  private static final int NUMBERS = 6;

  /** The curve spans this many standard deviations to each side of the mean. */
  private static final double SPAN = 2;

  private static final int SAMPLES = 1024;

  private RayOrder() {}

  /** The rays' indices, in the order to trace them in. */
  public static int[] of(Rays rays) {
    double[] mean = new double[NUMBERS];
    double[] square = new double[NUMBERS];
    int samples = Math.min(SAMPLES, rays.count());
    for (int i = 0; i < samples; i++) {
      double[] ray = numbers(rays, (int) ((long) i * rays.count() / samples));
      for (int k = 0; k < NUMBERS; k++) {
        mean[k] += ray[k] / samples;
        square[k] += ray[k] * ray[k] / samples;
      }
    }
    double[] scale = new double[NUMBERS];
    Arrays.setAll(
        scale,
        k -> (1 << BITS) / (2 * SPAN * Math.sqrt(Math.max(1e-30, square[k] - mean[k] * mean[k]))));
    long[] keys = new long[rays.count()];
    Arrays.parallelSetAll(keys, i -> key(numbers(rays, i), mean, scale) << Integer.SIZE | i);
    Arrays.parallelSort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static double[] numbers(Rays rays, int ray) {
    Vec3 direction = rays.direction(ray).unit();
    Vec3 start = rays.origin(ray).plus(rays.tmin(ray), direction);
    return new double[] {
      start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z()
    };
  }

  private static long key(double[] ray, double[] mean, double[] scale) {
    long key = 0;
    for (int k = 0; k < NUMBERS; k++) {
      int cell =
          Math.max(
              0,
              Math.min((1 << BITS) - 1, (int) ((ray[k] - mean[k]) * scale[k] + (1 << (BITS - 1)))));
      for (int bit = 0; bit < BITS; bit++) {
        key |= (long) (cell >> bit & 1) << (NUMBERS * bit + NUMBERS - 1 - k);
      }
    }
    return key;
  }
}
