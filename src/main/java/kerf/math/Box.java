package kerf.math;

import java.util.Random;

/** An axis-aligned box. It may be infinite, and is empty where {@code min} exceeds {@code max}. */
public record Box(Vec3 min, Vec3 max) {
  private static final Vec3 FAR = new Vec3(1, 1, 1).times(Double.POSITIVE_INFINITY);

  public static final Box EMPTY = new Box(FAR, FAR.negate());
  public static final Box ALL = new Box(FAR.negate(), FAR);

  /** The box about the origin with these half-lengths. */
  public static Box centred(double halfX, double halfY, double halfZ) {
    return new Box(new Vec3(-halfX, -halfY, -halfZ), new Vec3(halfX, halfY, halfZ));
  }

  public static Box around(Iterable<Vec3> points) {
    Box box = EMPTY;
    for (Vec3 point : points) {
      box = box.including(point);
    }
    return box;
  }

  public boolean isEmpty() {
    return min.x() > max.x() || min.y() > max.y() || min.z() > max.z();
  }

  public boolean isFinite() {
    return min.isFinite() && max.isFinite();
  }

  public Vec3 centre() {
    return min.plus(max).times(0.5);
  }

  public Vec3 halfSize() {
    return max.minus(min).times(0.5);
  }

  /** The largest magnitude of any coordinate in the box; zero if it is empty. */
  public double reach() {
    return isEmpty() ? 0 : Math.max(min.maxAbs(), max.maxAbs());
  }

  /** The shortest side; negative if the box is empty. */
  public double thickness() {
    Vec3 size = max.minus(min);
    return Math.min(size.x(), Math.min(size.y(), size.z()));
  }

  public double area() {
    Vec3 size = max.minus(min);
    return isEmpty() ? 0 : 2 * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
  }

  /** Corner 0 to 7: bits 0, 1 and 2 choose the high end of x, y and z. */
  public Vec3 corner(int index) {
    return new Vec3(
        (index & 1) == 0 ? min.x() : max.x(),
        (index & 2) == 0 ? min.y() : max.y(),
        (index & 4) == 0 ? min.z() : max.z());
  }

  public Box including(Vec3 point) {
    return new Box(min.min(point), max.max(point));
  }

  public Box union(Box other) {
    return new Box(min.min(other.min), max.max(other.max));
  }

  public Box intersection(Box other) {
    if (isAll(this) || isAll(other)) {
      Box one = isAll(this) ? other : this;
      return one.isEmpty() ? EMPTY : one;
    }
    Vec3 low = min.max(other.min);
    Vec3 high = max.min(other.max);
    Box common = new Box(low, high);
    return common.isEmpty() ? EMPTY : common;
  }

  /** The box with every face moved out by {@code margin}. */
  public Box grown(double margin) {
    Vec3 pad = new Vec3(margin, margin, margin);
    return new Box(min.minus(pad), max.plus(pad));
  }

  public boolean contains(Vec3 p) {
    return p.x() >= min.x()
        && p.x() <= max.x()
        && p.y() >= min.y()
        && p.y() <= max.y()
        && p.z() >= min.z()
        && p.z() <= max.z();
  }

  /** The distance from p to the box; zero inside. */
  public double distance(Vec3 p) {
    return min.minus(p).max(p.minus(max)).max(Vec3.ZERO).length();
  }

  /** Whether p lies outside by more than any surface that was merged with a face could. */
  public boolean isFarFrom(Vec3 p) {
    double x = p.x() < min.x() ? min.x() - p.x() : p.x() - max.x();
    double y = p.y() < min.y() ? min.y() - p.y() : p.y() - max.y();
    double z = p.z() < min.z() ? min.z() - p.z() : p.z() - max.z();
    double gap = x > y ? x : y;
    gap = z > gap ? z : gap;
    return gap > 0 && gap > Tolerance.merging(min.sumAbs() + max.sumAbs());
  }

  /** Whether the boxes share a point, if only on their faces. */
  public boolean meets(Box other) {
    return min.x() <= other.max.x()
        && other.min.x() <= max.x()
        && min.y() <= other.max.y()
        && other.min.y() <= max.y()
        && min.z() <= other.max.z()
        && other.min.z() <= max.z();
  }

  /** The box around this one's image. A box that is infinite in any direction becomes all space. */
  public Box transformed(Transform outerFromThis) {
    if (isEmpty() || !isFinite()) {
      return isEmpty() ? EMPTY : ALL;
    }
    if (outerFromThis.isTranslation()) {
      return new Box(min.plus(outerFromThis.origin()), max.plus(outerFromThis.origin()));
    }
    Vec3 x = outerFromThis.x();
    Vec3 y = outerFromThis.y();
    Vec3 z = outerFromThis.z();
    double a = (max.x() - min.x()) * 0.5;
    double b = (max.y() - min.y()) * 0.5;
    double c = (max.z() - min.z()) * 0.5;
    Vec3 half =
        new Vec3(
            Math.abs(x.x() * a) + Math.abs(y.x() * b) + Math.abs(z.x() * c),
            Math.abs(x.y() * a) + Math.abs(y.y() * b) + Math.abs(z.y() * c),
            Math.abs(x.z() * a) + Math.abs(y.z() * b) + Math.abs(z.z() * c));
    Vec3 middle = outerFromThis.point(centre());
    return new Box(middle.minus(half), middle.plus(half));
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Box box && min.equals(box.min) && max.equals(box.max));
  }

  @Override
  public int hashCode() {
    return 31 * min.hashCode() + max.hashCode();
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  private static boolean isAll(Box box) {
    return box == ALL;
  }

  /** A point drawn evenly from it. */
  public Vec3 sample(Random random) {
    Vec3 half = halfSize();
    return centre()
        .plus(
            new Vec3(
                half.x() * random.nextDouble(-1, 1),
                half.y() * random.nextDouble(-1, 1),
                half.z() * random.nextDouble(-1, 1)));
  }
}
