package kerf.engine;

import kerf.math.Vec3;

/** Rays as they were traced, and what each found. An engine fills it; others only read. */
public final class Hits {
  /** The identity of a miss. As uint32 bits it is 0xFFFFFFFF. */
  public static final int NOTHING = -1;

  /** A flag: the ray starts in a shown volume. */
  public static final int INSIDE = 1;

  /** A flag: the hit is on a cut plane. */
  public static final int CAP = 2;

  private final Rays rays;
  private final double[] reals;
  private final int[] integers;

  public Hits(Rays rays) {
    this.rays = rays;
    reals = new double[4 * rays.count()];
    integers = new int[3 * rays.count()];
  }

  public void set(int ray, double t, Vec3 normal, int identity, int volume, int flags) {
    reals[4 * ray] = t;
    reals[4 * ray + 1] = normal.x();
    reals[4 * ray + 2] = normal.y();
    reals[4 * ray + 3] = normal.z();
    integers[3 * ray] = identity;
    integers[3 * ray + 1] = volume;
    integers[3 * ray + 2] = flags;
  }

  public void setMiss(int ray, int flags) {
    set(ray, Double.POSITIVE_INFINITY, Vec3.ZERO, NOTHING, NOTHING, flags & INSIDE);
  }

  public int count() {
    return rays.count();
  }

  /** The rays. A pixel's numbers are all floats. */
  public Rays rays() {
    return rays;
  }

  public boolean isHit(int ray) {
    return identity(ray) != NOTHING;
  }

  /** In mm; infinite on a miss. */
  public double t(int ray) {
    return reals[4 * ray];
  }

  /** The outward normal of the solid whose surface was crossed; zero on a miss. */
  public Vec3 normal(int ray) {
    return new Vec3(reals[4 * ray + 1], reals[4 * ray + 2], reals[4 * ray + 3]);
  }

  /** Where the ray hit. It must have. */
  public Vec3 position(int ray) {
    return rays.origin(ray).plus(t(ray), rays.direction(ray).unit());
  }

  /**
   * The placed volume hit, for {@link kerf.model.Model#path}. It is the one whose surface was
   * crossed if that is shown, and else the one on the other side.
   */
  public int identity(int ray) {
    return integers[3 * ray];
  }

  /** The hit volume's place in {@link kerf.model.Model#volumes}; {@link #NOTHING} on a miss. */
  public int volume(int ray) {
    return integers[3 * ray + 1];
  }

  public boolean startsInside(int ray) {
    return (integers[3 * ray + 2] & INSIDE) != 0;
  }

  public boolean isCap(int ray) {
    return (integers[3 * ray + 2] & CAP) != 0;
  }
}
