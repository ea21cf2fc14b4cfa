package kerf.math;

/** A box in any orientation: the points {@code centre + a·u + b·v + c·w} for a, b, c in [-1, 1]. */
public record Parallelepiped(Vec3 centre, Vec3 u, Vec3 v, Vec3 w) {
  /** The cell that fills a finite box. */
  public static Parallelepiped of(Box box) {
    Vec3 half = box.halfSize();
    return new Parallelepiped(
        box.centre(), new Vec3(half.x(), 0, 0), new Vec3(0, half.y(), 0), new Vec3(0, 0, half.z()));
  }

  public Parallelepiped transformed(Transform outerFromThis) {
    return new Parallelepiped(
        outerFromThis.point(centre),
        outerFromThis.direction(u),
        outerFromThis.direction(v),
        outerFromThis.direction(w));
  }

  /** Corner 0 to 7: bits 0, 1 and 2 choose the sign of u, v and w. */
  public Vec3 corner(int index) {
    return centre
        .plus((index & 1) == 0 ? -1 : 1, u)
        .plus((index & 2) == 0 ? -1 : 1, v)
        .plus((index & 4) == 0 ? -1 : 1, w);
  }

  /** The most that {@code gradient · p} differs in the cell from its value at the centre. */
  public double spread(Vec3 gradient) {
    return Math.abs(gradient.dot(u)) + Math.abs(gradient.dot(v)) + Math.abs(gradient.dot(w));
  }

  /** Half the size of the axis-aligned box around the cell. */
  public Vec3 halfSize() {
    return u.abs().plus(v.abs()).plus(w.abs());
  }

  public Box bounds() {
    Vec3 half = halfSize();
    return new Box(centre.minus(half), centre.plus(half));
  }

  /** The largest magnitude of any coordinate in the cell. */
  public double reach() {
    return centre.abs().plus(halfSize()).maxAbs();
  }
}
