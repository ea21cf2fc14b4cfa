package kerf.math;

/** The numbers from {@code lo} to {@code hi}. Arithmetic rounds outwards. */
public record Interval(double lo, double hi) {
  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public static Interval about(double middle, double radius) {
    return outwards(middle - radius, middle + radius);
  }

  private static Interval outwards(double lo, double hi) {
    return new Interval(Math.nextDown(lo), Math.nextUp(hi));
  }

  public Interval plus(Interval other) {
    return outwards(lo + other.lo, hi + other.hi);
  }

  public Interval minus(Interval other) {
    return outwards(lo - other.hi, hi - other.lo);
  }

  public Interval times(Interval other) {
    double a = lo * other.lo;
    double b = lo * other.hi;
    double c = hi * other.lo;
    double d = hi * other.hi;
    return outwards(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  public Interval negate() {
    return new Interval(-hi, -lo);
  }

  public Interval grown(double margin) {
    return outwards(lo - margin, hi + margin);
  }

  /** What both intervals allow, where both are known to hold the same values. */
  public Interval intersection(Interval other) {
    return new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
  }

  public double smallestMagnitude() {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  public double largestMagnitude() {
    return Math.max(-lo, hi);
  }
}
