package kerf.engine.cpu;

import kerf.math.Line;

/**
 * A cone around a packet's rays, in one frame: at any t, each ray is within {@code radius +
 * spread·t} of the axis's point at that t. The kernels' {@code beam.cl} does the same. Mutable.
 */
final class Beam {
  /** Stands in for a zero rate, so that no product is zero times infinity. */
  private static final double TINY = 1e-100;

  /** The axis's origin, then its direction. */
  private final double[] axis = new double[6];

  private double radius;
  private double spread;
  private double exit;

  // Along each coordinate the cone lies between a low line and a high one.
  private final double[] highStart = new double[3];
  private final double[] lowStart = new double[3];
  private final double[] highInverse = new double[3];
  private final double[] lowInverse = new double[3];

  void set(double[] worldAxis, double radius, double spread) {
    System.arraycopy(worldAxis, 0, axis, 0, axis.length);
    this.radius = radius;
    this.spread = spread;
    prepare();
  }

  /** Becomes the image of {@code outer} under the transform whose rows start at {@code at}. */
  void set(Beam outer, double[] rows, int at) {
    double[] a = outer.axis;
    for (int i = 0; i < 3; i++) {
      int row = at + 4 * i;
      axis[i] = rows[row] * a[0] + rows[row + 1] * a[1] + rows[row + 2] * a[2] + rows[row + 3];
      axis[i + 3] = rows[row] * a[3] + rows[row + 1] * a[4] + rows[row + 2] * a[5];
    }
    radius = outer.radius;
    spread = outer.spread;
    prepare();
  }

  private void prepare() {
    for (int i = 0; i < 3; i++) {
      double high = axis[i + 3] + spread;
      double low = axis[i + 3] - spread;
      highStart[i] = axis[i] + radius;
      lowStart[i] = axis[i] - radius;
      highInverse[i] = 1 / (high == 0 ? TINY : high);
      lowInverse[i] = 1 / (low == 0 ? -TINY : low);
    }
  }

  /** Whether the cone runs towards lower values of this coordinate. */
  boolean descends(int coordinate) {
    return axis[coordinate + 3] < 0;
  }

  /** Whether the cone may meet the box that starts at {@code at}, between near and far. */
  boolean meets(double[] box, int at, double near, double far) {
    double in = near;
    double out = far;
    for (int i = 0; i < 3; i++) {
      double above = (box[at + i] - highStart[i]) * highInverse[i];
      double below = (box[at + 3 + i] - lowStart[i]) * lowInverse[i];
      // Plain comparisons, since Math.min and max pay to order zeros and NaNs.
      boolean highRises = highInverse[i] > 0;
      boolean lowRises = lowInverse[i] > 0;
      in = highRises && above > in ? above : in;
      in = !lowRises && below > in ? below : in;
      out = !highRises && above < out ? above : out;
      out = lowRises && below < out ? below : out;
      if (in > out) {
        return false;
      }
    }
    exit = out;
    return true;
  }

  /** The last t that mattered in the box that the cone last met. */
  double exit() {
    return exit;
  }

  double radiusAt(double t) {
    return radius + spread * t;
  }

  void copyAxis(Line line) {
    line.set(axis[0], axis[1], axis[2], axis[3], axis[4], axis[5]);
  }
}
