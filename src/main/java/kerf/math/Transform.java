package kerf.math;

/**
 * An affine map, given by the images of the three axes and of the origin. Name each by its ends, as
 * in {@code worldFromLocal}, so that {@code aFromB.times(bFromC)} reads as {@code aFromC}.
 */
public record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

  public static Transform translation(Vec3 offset) {
    return new Transform(Vec3.X, Vec3.Y, Vec3.Z, offset);
  }

  public static Transform scale(double x, double y, double z) {
    return new Transform(new Vec3(x, 0, 0), new Vec3(0, y, 0), new Vec3(0, 0, z), Vec3.ZERO);
  }

  /** Turns points anticlockwise about {@code axis}. Quarter turns about x, y or z are exact. */
  public static Transform rotation(Vec3 axis, double angle) {
    Vec3 unit = axis.unit();
    double cos = Angles.cos(angle);
    double sin = Angles.sin(angle);
    return new Transform(
        turn(Vec3.X, unit, cos, sin),
        turn(Vec3.Y, unit, cos, sin),
        turn(Vec3.Z, unit, cos, sin),
        Vec3.ZERO);
  }

  private static Vec3 turn(Vec3 v, Vec3 axis, double cos, double sin) {
    Vec3 along = axis.times(axis.dot(v));
    return along.plus(cos, v.minus(along)).plus(sin, axis.cross(v));
  }

  public Vec3 column(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec3 row(int axis) {
    return new Vec3(x.get(axis), y.get(axis), z.get(axis));
  }

  public Vec3 point(Vec3 p) {
    return new Vec3(
        x.x() * p.x() + y.x() * p.y() + z.x() * p.z() + origin.x(),
        x.y() * p.x() + y.y() * p.y() + z.y() * p.z() + origin.y(),
        x.z() * p.x() + y.z() * p.y() + z.z() * p.z() + origin.z());
  }

  public Vec3 direction(Vec3 d) {
    return new Vec3(
        x.x() * d.x() + y.x() * d.y() + z.x() * d.z(),
        x.y() * d.x() + y.y() * d.y() + z.y() * d.z(),
        x.z() * d.x() + y.z() * d.y() + z.z() * d.z());
  }

  /** Applies the transposed matrix, which carries a gradient the opposite way to points. */
  public Vec3 pullBack(Vec3 gradient) {
    return new Vec3(x.dot(gradient), y.dot(gradient), z.dot(gradient));
  }

  /** The map that applies {@code first}, then this. */
  public Transform times(Transform first) {
    return new Transform(
        direction(first.x), direction(first.y), direction(first.z), point(first.origin));
  }

  /**
   * As {@link #times}, but the identity gives {@code first} itself, so that a million placements
   * are not copied.
   */
  public Transform timesSharing(Transform first) {
    return isIdentity() ? first : times(first);
  }

  /** Negative for a reflection, zero for a map that flattens space. */
  public double determinant() {
    return x.dot(y.cross(z));
  }

  public Transform inverse() {
    double scale = 1 / determinant();
    Vec3 a = y.cross(z).times(scale);
    Vec3 b = z.cross(x).times(scale);
    Vec3 c = x.cross(y).times(scale);
    return new Transform(
        new Vec3(a.x(), b.x(), c.x()),
        new Vec3(a.y(), b.y(), c.y()),
        new Vec3(a.z(), b.z(), c.z()),
        new Vec3(-a.dot(origin), -b.dot(origin), -c.dot(origin)));
  }

  /** Whether the map only moves points, without turning or scaling them. */
  public boolean isTranslation() {
    return x.x() == 1
        && y.y() == 1
        && z.z() == 1
        && x.y() == 0
        && x.z() == 0
        && y.x() == 0
        && y.z() == 0
        && z.x() == 0
        && z.y() == 0;
  }

  public boolean isIdentity() {
    return isTranslation() && origin.maxAbs() == 0;
  }

  /** Whether the map keeps lengths, to within rounding. Reflections do. */
  public boolean isRigid() {
    return distortion() < Tolerance.ANGLE;
  }

  /** Whether it does so to within {@link Tolerance#RIGID}, as a placement must. */
  public boolean isNearlyRigid() {
    return distortion() < Tolerance.RIGID;
  }

  private double distortion() {
    Vec3 squares = new Vec3(x.dot(x) - 1, y.dot(y) - 1, z.dot(z) - 1);
    Vec3 products = new Vec3(x.dot(y), y.dot(z), z.dot(x));
    return Math.max(squares.maxAbs(), products.maxAbs());
  }

  /** An upper bound on the factor by which the map lengthens a vector. */
  public double stretch() {
    // Gershgorin's bound on the largest eigenvalue of the Gram matrix.
    double xy = Math.abs(x.dot(y));
    double yz = Math.abs(y.dot(z));
    double zx = Math.abs(z.dot(x));
    return Math.sqrt(new Vec3(x.dot(x) + xy + zx, y.dot(y) + xy + yz, z.dot(z) + yz + zx).maxAbs());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Transform t
        && origin.equals(t.origin)
        && x.equals(t.x)
        && y.equals(t.y)
        && z.equals(t.z);
  }

  @Override
  public int hashCode() {
    return ((x.hashCode() * 31 + y.hashCode()) * 31 + z.hashCode()) * 31 + origin.hashCode();
  }
}
