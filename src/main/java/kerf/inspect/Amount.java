package kerf.inspect;

import kerf.math.Interval;

/** A quantity that lies within {@code error} of {@code value}. */
public record Amount(double value, double error) {
  public static final Amount ZERO = new Amount(0, 0);

  public static Amount of(Interval range) {
    return new Amount((range.lo() + range.hi()) / 2, (range.hi() - range.lo()) / 2);
  }

  /** This, and so many times the other. */
  public Amount plus(double times, Amount other) {
    return new Amount(value + times * other.value, error + Math.abs(times) * other.error);
  }

  public Amount times(double factor) {
    return ZERO.plus(factor, this);
  }
}
