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

  /** Whether the two lines rise or fall together along every coordinate, as a narrow cone's do. */
  private boolean narrow;

  private final Slab x = new Slab();
  private final Slab y = new Slab();
  private final Slab z = new Slab();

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
    x.set(axis[0], axis[3], radius, spread);
    y.set(axis[1], axis[4], radius, spread);
    z.set(axis[2], axis[5], radius, spread);
    narrow = !(x.straddles || y.straddles || z.straddles);
  }

  /** Whether the cone runs towards lower values of this coordinate. */
  boolean descends(int coordinate) {
    return axis[coordinate + 3] < 0;
  }

  /** Whether the cone may meet the box that starts at {@code at}, between near and far. */
  boolean meets(double[] box, int at, double near, double far) {
    double in =
        Math.max(
            Math.max(near, x.front(box, at)), Math.max(y.front(box, at + 1), z.front(box, at + 2)));
    double backX = x.back(box, at);
    double backY = y.back(box, at + 1);
    double backZ = z.back(box, at + 2);
    if (narrow) {
      exit = Math.min(Math.min(far, backX), Math.min(backY, backZ));
      return in <= exit;
    }
    exit = z.exit(backZ, y.exit(backY, x.exit(backX, far)));
    return z.entry(backZ, y.entry(backY, x.entry(backX, in))) <= exit;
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

  /**
   * One coordinate of the slab test. The cone lies between a low line and a high one. The leading
   * one crosses a box's front face, and the trailing one its back face.
   */
  private static final class Slab {
    /** Whether the lines part ways, so that the back face is a way in too. */
    boolean straddles;

    private int side;
    private double leadStart;
    private double leadInverse;
    private double trailStart;
    private double trailInverse;

    void set(double origin, double rate, double radius, double spread) {
      double sign = Math.copySign(1, rate);
      double speed = Math.abs(rate);
      side = 3 * (int) (Double.doubleToRawLongBits(rate) >>> 63);
      straddles = speed < spread;
      leadStart = origin + sign * radius;
      trailStart = origin - sign * radius;
      leadInverse = sign / (speed + spread);
      trailInverse = sign / (speed == spread ? TINY : speed - spread);
    }

    double front(double[] box, int at) {
      return (box[at + side] - leadStart) * leadInverse;
    }

    double back(double[] box, int at) {
      return (box[at + 3 - side] - trailStart) * trailInverse;
    }

    double entry(double back, double in) {
      return straddles && back > in ? back : in;
    }

    double exit(double back, double out) {
      return !straddles && back < out ? back : out;
    }
  }
}
