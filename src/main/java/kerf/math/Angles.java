package kerf.math;

/** Sine and cosine that are exact at quarter turns, so that turned faces stay axis-aligned. */
public final class Angles {
  public static final double FULL_TURN = 2 * Math.PI;

  private Angles() {}

  public static double sin(double angle) {
    return snap(Math.sin(angle), angle);
  }

  public static double cos(double angle) {
    return snap(Math.cos(angle), angle);
  }

  /** A value no larger than the angle's own rounding stands for zero. */
  private static double snap(double value, double angle) {
    return Math.abs(value) <= 4 * Math.ulp(angle) ? 0 : value;
  }
}
