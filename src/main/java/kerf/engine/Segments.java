package kerf.engine;

import java.util.Arrays;

/** The volumes that some rays cross, ray after ray. An engine fills it; others only read. */
public final class Segments {
  /** Numbers a segment: its ray, where it starts, where it ends, and its volume's identity. */
  public static final int STRIDE = 4;

  private double[] numbers = new double[64 * STRIDE];
  private int count;
  private int ray;
  private double reached;

  public void begin(int index, double tmin) {
    ray = index;
    reached = tmin;
  }

  /** Goes on to this t in a volume, or with a negative identity outside the world. */
  public void add(long identity, double end) {
    if (identity >= 0) {
      int at = STRIDE * count++;
      numbers = at < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * at);
      numbers[at] = ray;
      numbers[at + 1] = reached;
      numbers[at + 2] = Math.max(end, reached);
      numbers[at + 3] = (double) identity;
    }
    reached = Math.max(end, reached);
  }

  public int count() {
    return count;
  }

  public int ray(int segment) {
    return (int) numbers[STRIDE * segment];
  }

  public double start(int segment) {
    return numbers[STRIDE * segment + 1];
  }

  public double end(int segment) {
    return numbers[STRIDE * segment + 2];
  }

  public long identity(int segment) {
    return (long) numbers[STRIDE * segment + 3];
  }

  /** Every segment's numbers, with its ray counted from {@code firstRay}. */
  public double[] numbers(long firstRay) {
    double[] copy = Arrays.copyOf(numbers, STRIDE * count);
    for (int at = 0; at < copy.length; at += STRIDE) {
      copy[at] += (double) firstRay;
    }
    return copy;
  }
}
