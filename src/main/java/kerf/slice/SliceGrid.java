package kerf.slice;

import kerf.base.BadInputException;
import kerf.engine.RayGrid;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.plot.Axis;

/**
 * The pixels of a plane. As with the camera, row 0 is the top, and pixel (height/2, width/2) is
 * exactly at the centre.
 *
 * @param right unit
 * @param up unit, and at right angles to {@code right}
 * @param pixel the distance between neighbouring pixels, in mm
 */
public record SliceGrid(Vec3 centre, Vec3 right, Vec3 up, double pixel, int width, int height) {
  public static final int MAX_SIDE = 8000;

  private static final double FARTHEST = 1e15;

  /** The share of its own size that is left free round a box that is framed. */
  private static final double BORDER = 0.06;

  public SliceGrid {
    requireSize(width, height);
    if (!(centre.maxAbs() < FARTHEST && pixel < FARTHEST)) {
      throw new BadInputException("a slice's centre and pixels must be within 1e15 mm");
    }
    if (!(pixel >= Tolerance.merging(centre.maxAbs()))) {
      throw new BadInputException("pixels of " + pixel + " mm are too small to tell apart");
    }
  }

  public static void requireSize(long width, long height) {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw new BadInputException(
          "a slice's sides must be from 1 to " + MAX_SIDE + " pixels, not " + width + "x" + height);
    }
  }

  /**
   * The grid seen from the side to which the normal points.
   *
   * @param up need not be unit, nor lie in the plane
   * @param span the grid's width in mm
   */
  public static SliceGrid facing(
      Vec3 centre, Vec3 normal, Vec3 up, double span, int width, int height) {
    if (!(normal.length() > 0) || !normal.isFinite()) {
      throw new BadInputException("a slice's normal must be finite and not zero");
    }
    Vec3 right = up.unit().cross(normal.unit());
    if (!(right.length() > 1e-9)) {
      throw new BadInputException("a slice's up must not be zero, nor along its normal");
    }
    right = right.unit();
    return new SliceGrid(centre, right, normal.unit().cross(right), span / width, width, height);
  }

  /** The usual way up for a plane: z, unless the normal is nearest z, and then y. */
  public static Vec3 usualUp(Vec3 normal) {
    return normal.longestAxis() == 2 ? Vec3.Y : Vec3.Z;
  }

  /** The grid about the same centre that just shows a finite box's shadow on the plane. */
  public SliceGrid framing(Box box) {
    Parallelepiped cell = Parallelepiped.of(box);
    Vec3 offset = cell.centre().minus(centre);
    double across = (Math.abs(offset.dot(right)) + cell.spread(right)) / width;
    double down = (Math.abs(offset.dot(up)) + cell.spread(up)) / height;
    return new SliceGrid(
        centre, right, up, 2 * (1 + BORDER) * Math.max(across, down), width, height);
  }

  public Vec3 normal() {
    return right.cross(up);
  }

  public Vec3 point(int row, int column) {
    return centre
        .plus((column - width / 2.0) * pixel, right)
        .plus((height / 2.0 - row) * pixel, up);
  }

  /** Rays that start at its pixels, and go into its plane. */
  public RayGrid rays() {
    return new RayGrid(
        width, height, true, centre, normal().negate(), right.times(pixel), up.times(-pixel), 0);
  }

  public Axis across() {
    return axis(right, pixel, width);
  }

  public Axis down() {
    return axis(up, -pixel, height);
  }

  /** World coordinates along a world axis; along any other direction, mm from the centre. */
  private Axis axis(Vec3 direction, double step, int count) {
    int axis = direction.longestAxis();
    double sign = direction.get(axis);
    if (!isAxis(direction)) {
      return new Axis("mm along " + Text.rounded(direction, 3), -step * count / 2, step, count);
    }
    return new Axis(
        "xyz".charAt(axis) + " (mm)",
        centre.get(axis) - sign * step * count / 2,
        sign * step,
        count);
  }

  static boolean isAxis(Vec3 direction) {
    return direction.with(direction.longestAxis(), 0).maxAbs() < 1e-12;
  }
}
