package kerf.engine;

import kerf.math.Tolerance;
import kerf.math.Vec3;

/** A table of rays, filled in place. Directions need not be unit, but none may be zero. */
public final class Rays {
  /** Numbers a ray: origin, direction and tmin. */
  public static final int STRIDE = 7;

  private final double[] numbers;

  public Rays(int count) {
    numbers = new double[Math.multiplyExact(STRIDE, count)];
  }

  /** A copy of the first so many, which may leave room for more. */
  public Rays resized(int count) {
    Rays copy = new Rays(count);
    System.arraycopy(numbers, 0, copy.numbers, 0, Math.min(numbers.length, copy.numbers.length));
    return copy;
  }

  public int count() {
    return numbers.length / STRIDE;
  }

  public void set(int ray, Vec3 origin, Vec3 direction, double tmin) {
    int at = STRIDE * ray;
    numbers[at] = origin.x();
    numbers[at + 1] = origin.y();
    numbers[at + 2] = origin.z();
    numbers[at + 3] = direction.x();
    numbers[at + 4] = direction.y();
    numbers[at + 5] = direction.z();
    numbers[at + 6] = tmin;
  }

  public Vec3 origin(int ray) {
    return new Vec3(numbers[STRIDE * ray], numbers[STRIDE * ray + 1], numbers[STRIDE * ray + 2]);
  }

  public Vec3 direction(int ray) {
    int at = STRIDE * ray + 3;
    return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
  }

  /** The direction, scaled to length one unless it is that already to a float's precision. */
  public Vec3 roughlyUnitDirection(int ray) {
    Vec3 given = direction(ray);
    boolean unit = Math.abs(given.dot(given) - 1) < Tolerance.PADDING * Tolerance.SINGLE.rounding();
    return unit ? given : given.times(1 / given.maxAbs()).unit();
  }

  public double tmin(int ray) {
    return numbers[STRIDE * ray + 6];
  }

  /**
   * The numbers of a run of the rays in an order, with {@linkplain #roughlyUnitDirection roughly
   * unit} directions.
   */
  public double[] numbers(int[] order, int first, int count) {
    Rays run = new Rays(count);
    for (int i = 0; i < count; i++) {
      int ray = order[first + i];
      run.set(i, origin(ray), roughlyUnitDirection(ray), tmin(ray));
    }
    return run.numbers;
  }
}
