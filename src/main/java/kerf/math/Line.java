package kerf.math;

/** The points o + t·d, where d need not be unit. Mutable, so that tracing allocates nothing. */
public final class Line {
  public double ox;
  public double oy;
  public double oz;
  public double dx;
  public double dy;
  public double dz;

  public static Line of(Vec3 origin, Vec3 direction) {
    Line line = new Line();
    line.set(origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
    return line;
  }

  public void set(double ox, double oy, double oz, double dx, double dy, double dz) {
    this.ox = ox;
    this.oy = oy;
    this.oz = oz;
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
  }

  /** Becomes the image of {@code outer}, with the same t for the same point. */
  public void set(Transform thisFromOuter, Line outer) {
    Vec3 x = thisFromOuter.x();
    Vec3 y = thisFromOuter.y();
    Vec3 z = thisFromOuter.z();
    Vec3 shift = thisFromOuter.origin();
    set(
        x.x() * outer.ox + y.x() * outer.oy + z.x() * outer.oz + shift.x(),
        x.y() * outer.ox + y.y() * outer.oy + z.y() * outer.oz + shift.y(),
        x.z() * outer.ox + y.z() * outer.oy + z.z() * outer.oz + shift.z(),
        x.x() * outer.dx + y.x() * outer.dy + z.x() * outer.dz,
        x.y() * outer.dx + y.y() * outer.dy + z.y() * outer.dz,
        x.z() * outer.dx + y.z() * outer.dy + z.z() * outer.dz);
  }

  /** Likewise, for a transform given as three rows of four, each ending in its translation. */
  public void set(double[] rows, int at, Line outer) {
    set(
        rows[at] * outer.ox + rows[at + 1] * outer.oy + rows[at + 2] * outer.oz + rows[at + 3],
        rows[at + 4] * outer.ox + rows[at + 5] * outer.oy + rows[at + 6] * outer.oz + rows[at + 7],
        rows[at + 8] * outer.ox
            + rows[at + 9] * outer.oy
            + rows[at + 10] * outer.oz
            + rows[at + 11],
        rows[at] * outer.dx + rows[at + 1] * outer.dy + rows[at + 2] * outer.dz,
        rows[at + 4] * outer.dx + rows[at + 5] * outer.dy + rows[at + 6] * outer.dz,
        rows[at + 8] * outer.dx + rows[at + 9] * outer.dy + rows[at + 10] * outer.dz);
  }

  public Vec3 origin() {
    return new Vec3(ox, oy, oz);
  }

  public Vec3 direction() {
    return new Vec3(dx, dy, dz);
  }

  public Vec3 at(double t) {
    return new Vec3(ox + t * dx, oy + t * dy, oz + t * dz);
  }

  /** The largest magnitude among the origin's coordinates. */
  public double reach() {
    return Math.max(Math.abs(ox), Math.max(Math.abs(oy), Math.abs(oz)));
  }
}
