package kerf.math;

/**
 * The tolerances that decide what a ray hits, for one floating-point precision. The kernels take
 * theirs from here too. A check's own thresholds stand beside that check.
 *
 * @param rounding the relative error of a position after a few dozen operations
 * @param floor the distance, in mm, under which two surfaces of different volumes are the same
 */
public record Tolerance(double rounding, double floor) {
  /** Geant4's surface thickness, in mm. */
  public static final double LENGTH = 1e-9;

  /** Directions that differ by less than this, in radians, are the same. */
  public static final double ANGLE = 1e-12;

  /** How far a placement's rotation may be from one, since files round them to a few digits. */
  public static final double RIGID = 2e-5;

  /** The smallest cosine between a ray and a normal that {@link #step} allows for. */
  public static final double GRAZING = 1.0 / 256;

  /** How many times {@link #rounding} two separately placed surfaces may differ and still touch. */
  public static final double TOUCH = 2;

  /** How many times {@link #rounding} a bounding box grows, so that it never culls a hit. */
  public static final double PADDING = 8;

  /**
   * The tie rule between volumes. A ray that lies in a face counts as moved this way in the world,
   * in units of {@link #touch}, so that two volumes that share the face agree on whose it is
   * however each was rounded. No common face is parallel to it.
   */
  public static final Vec3 PERTURBATION = new Vec3(1.9, 1.46, 0.8);

  /** The gap, in mm, from which a daughter is clear of its mother's surface. */
  public static final double CLEARANCE = 1e-6;

  /** How far, in mm, a daughter may stick out and still only touch. */
  public static final double PROTRUSION = 1e-3;

  /**
   * How many times {@link #touch} apart two crossings may be in double precision, and be one to a
   * walk. That stands in for {@link #step}, since a walk works out no normals.
   */
  public static final double WALK_SLACK = 64;

  public static final Tolerance SINGLE = new Tolerance(0x1p-22, LENGTH);
  public static final Tolerance DOUBLE = new Tolerance(0x1p-49, LENGTH);

  /** The distance within which two surfaces of a solid of this size become one. */
  public static double merging(double size) {
    return LENGTH + 1e-13 * size;
  }

  /** The length of a span that is no span, among coordinates of this size. */
  public double sliver(double size) {
    return rounding * size;
  }

  /** The distance within which two volumes touch, among coordinates of this size. */
  public double touch(double size) {
    return floor + TOUCH * rounding * size;
  }

  /** How far a ray must go past a surface, met at this cosine, to clear all that touch it. */
  public double step(double size, double cosine) {
    return touch(size) / Math.max(Math.abs(cosine), GRAZING);
  }
}
