package kerf.engine;

import java.util.Arrays;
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
   * The numbers of a run of rays, with {@linkplain #roughlyUnitDirection roughly unit} directions.
   */
  public double[] numbers(int first, int count) {
    double[] run = Arrays.copyOfRange(numbers, STRIDE * first, STRIDE * (first + count));
    for (int i = 0; i < count; i++) {
      Vec3 direction = roughlyUnitDirection(first + i);
      run[STRIDE * i + 3] = direction.x();
      run[STRIDE * i + 4] = direction.y();
      run[STRIDE * i + 5] = direction.z();
    }
    return run;
  }
}
