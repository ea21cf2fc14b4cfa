package kerf.math;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** The unit vector along axis 0, 1 or 2. */
  public static Vec3 axis(int axis) {
    return axis == 0 ? X : axis == 1 ? Y : Z;
  }

  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec3 with(int axis, double value) {
    return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public Vec3 plus(Vec3 v) {
    return new Vec3(x + v.x, y + v.y, z + v.z);
  }

  /** This point moved by {@code t} times {@code v}. */
  public Vec3 plus(double t, Vec3 v) {
    return new Vec3(x + t * v.x, y + t * v.y, z + t * v.z);
  }

  public Vec3 minus(Vec3 v) {
    return new Vec3(x - v.x, y - v.y, z - v.z);
  }

  public Vec3 times(double s) {
    return new Vec3(x * s, y * s, z * s);
  }

  public Vec3 negate() {
    return new Vec3(-x, -y, -z);
  }

  public Vec3 abs() {
    return new Vec3(Math.abs(x), Math.abs(y), Math.abs(z));
  }

  public Vec3 min(Vec3 v) {
    return new Vec3(Math.min(x, v.x), Math.min(y, v.y), Math.min(z, v.z));
  }

  public Vec3 max(Vec3 v) {
    return new Vec3(Math.max(x, v.x), Math.max(y, v.y), Math.max(z, v.z));
  }

  public double dot(Vec3 v) {
    return x * v.x + y * v.y + z * v.z;
  }

  public Vec3 cross(Vec3 v) {
    return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec3 v) {
    return minus(v).length();
  }

  public double sumAbs() {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }

  /** The largest magnitude among the components. */
  public double maxAbs() {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  /** The axis of the component with the largest magnitude; the first of them on a tie. */
  public int longestAxis() {
    double longest = maxAbs();
    return Math.abs(x) == longest ? 0 : Math.abs(y) == longest ? 1 : 2;
  }

  /** This direction with length one. The zero vector stays zero. */
  public Vec3 unit() {
    double length = length();
    return length == 0 ? this : new Vec3(x / length, y / length, z / length);
  }

  /** Some unit vector at right angles to this one. */
  public Vec3 perpendicular() {
    return cross(axis((longestAxis() + 1) % 3)).unit();
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  // Written out, since a record's own are slow until they are compiled.
  @Override
  public boolean equals(Object other) {
    return other instanceof Vec3 v
        && Double.compare(x, v.x) == 0
        && Double.compare(y, v.y) == 0
        && Double.compare(z, v.z) == 0;
  }

  @Override
  public int hashCode() {
    return (Double.hashCode(x) * 1_000_003 + Double.hashCode(y)) * 1_000_003 + Double.hashCode(z);
  }
}
