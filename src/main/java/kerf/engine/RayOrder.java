package kerf.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  private static final int DIGIT = 10;

  /** For each cell, its bits moved apart to leave room for those of the other numbers. */
  private static final int[] SPREAD = IntStream.range(0, 1 << BITS).map(RayOrder::spread).toArray();

  private RayOrder() {}

  private static int spread(int cell) {
    int bits = 0;
    for (int bit = 0; bit < BITS; bit++) {
      bits |= (cell >> bit & 1) << (NUMBERS * bit);
    }
    return bits;
  }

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
    int[] keys = new int[rays.count()];
    Arrays.parallelSetAll(keys, i -> key(numbers(rays, i), mean, scale));
    return sorted(keys);
  }

  /** The keys' indices in the keys' order, by a radix sort from the least digit. */
  private static int[] sorted(int[] keys) {
    int[] order = new int[keys.length];
    int[] next = new int[keys.length];
    Arrays.setAll(order, i -> i);
    int mask = (1 << DIGIT) - 1;
    for (int shift = 0; shift < NUMBERS * BITS; shift += DIGIT) {
      int[] starts = new int[mask + 2];
      for (int key : keys) {
        starts[(key >> shift & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int index : order) {
        next[starts[keys[index] >> shift & mask]++] = index;
      }
      int[] spent = order;
      order = next;
      next = spent;
    }
    return order;
  }

  private static double[] numbers(Rays rays, int ray) {
    Vec3 direction = rays.roughlyUnitDirection(ray);
    Vec3 start = rays.origin(ray).plus(rays.tmin(ray), direction);
    return new double[] {
      start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z()
    };
  }

  private static int key(double[] ray, double[] mean, double[] scale) {
    int key = 0;
    for (int k = 0; k < NUMBERS; k++) {
      int cell =
          Math.max(
              0,
              Math.min((1 << BITS) - 1, (int) ((ray[k] - mean[k]) * scale[k] + (1 << (BITS - 1)))));
      key = key << 1 | SPREAD[cell];
    }
    return key;
  }
}
