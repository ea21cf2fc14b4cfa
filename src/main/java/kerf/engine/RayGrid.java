package kerf.engine;

import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * A ray for each pixel. Pixel (row, column) has the offset
 *
 * <pre>s = (column − width/2) · columnStep + (row − height/2) · rowStep</pre>
 *
 * where the halves are not rounded. A parallel ray runs from {@code eye + s} along {@code ahead},
 * and a perspective ray from {@code eye} along {@code ahead + s}. Every engine rounds a pixel's
 * origin, unit direction and tmin to float before it traces, so that an isect file holds them
 * exactly.
 *
 * @param ahead unit
 * @param rowStep at right angles to {@code columnStep}
 * @param tmin in mm
 */
public record RayGrid(
    int width,
    int height,
    boolean parallel,
    Vec3 eye,
    Vec3 ahead,
    Vec3 columnStep,
    Vec3 rowStep,
    double tmin) {

  /** The same grid, moved by fractions of a pixel, for anti-aliasing. */
  public RayGrid jittered(double rows, double columns) {
    Vec3 shift = rowStep.times(rows).plus(columns, columnStep);
    return parallel
        ? new RayGrid(width, height, true, eye.plus(shift), ahead, columnStep, rowStep, tmin)
        : new RayGrid(width, height, false, eye, ahead.plus(shift), columnStep, rowStep, tmin);
  }

  /** A pixel's origin, before rounding. */
  public Vec3 origin(double row, double column) {
    return parallel ? offset(eye, row, column) : eye;
  }

  /** A pixel's unit direction, before rounding. */
  public Vec3 direction(double row, double column) {
    return parallel ? ahead : offset(ahead, row, column).unit();
  }

  /** The longer side of a pixel, in the units of the steps. */
  public double pixelSide() {
    return Math.max(columnStep.length(), rowStep.length());
  }

  private Vec3 offset(Vec3 base, double row, double column) {
    return base.plus(column - 0.5 * width, columnStep).plus(row - 0.5 * height, rowStep);
  }

  /** Takes directions to the right, down and along the axis of view, which no jitter moves. */
  public Transform pictureFromWorld() {
    Vec3 right = columnStep.unit();
    Vec3 down = rowStep.unit();
    Vec3 axis = right.cross(down);
    return new Transform(right, down, axis.dot(ahead) < 0 ? axis.negate() : axis, Vec3.ZERO)
        .inverse();
  }
}
