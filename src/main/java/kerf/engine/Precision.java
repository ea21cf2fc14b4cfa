package kerf.engine;

import kerf.math.Tolerance;

/** The floating-point numbers that an engine computes with. */
public enum Precision {
  SINGLE,
  DOUBLE;

  /** The largest coordinate, in mm, of a ray in single precision: its square must be a float. */
  public static final double FARTHEST_SINGLE = 1e18;

  public Tolerance tolerance() {
    return this == SINGLE ? Tolerance.SINGLE : Tolerance.DOUBLE;
  }
}
