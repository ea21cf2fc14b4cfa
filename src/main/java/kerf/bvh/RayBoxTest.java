package kerf.bvh;

import kerf.math.Line;

/** The slab test: a line made ready for many boxes, each grown by the same padding. Mutable. */
public final class RayBoxTest {
  /** Stands in for a zero component, so that no product is zero times infinity. */
  private static final double TINY = 1e-100;

  private double inverseX;
  private double inverseY;
  private double inverseZ;
  private double nearX;
  private double nearY;
  private double nearZ;
  private double farX;
  private double farY;
  private double farZ;
  private int sideX;
  private int sideY;
  private int sideZ;
  private double entry;

  public void set(Line line, double padding) {
    inverseX = 1 / (line.dx == 0 ? TINY : line.dx);
    inverseY = 1 / (line.dy == 0 ? TINY : line.dy);
    inverseZ = 1 / (line.dz == 0 ? TINY : line.dz);
    sideX = inverseX < 0 ? 3 : 0;
    sideY = inverseY < 0 ? 3 : 0;
    sideZ = inverseZ < 0 ? 3 : 0;
    double padX = inverseX < 0 ? -padding : padding;
    double padY = inverseY < 0 ? -padding : padding;
    double padZ = inverseZ < 0 ? -padding : padding;
    nearX = line.ox + padX;
    nearY = line.oy + padY;
    nearZ = line.oz + padZ;
    farX = line.ox - padX;
    farY = line.oy - padY;
    farZ = line.oz - padZ;
  }

  /** Whether the line runs towards lower values along this axis. */
  public boolean descends(int axis) {
    return (axis == 0 ? sideX : axis == 1 ? sideY : sideZ) != 0;
  }

  /** Tests the box whose lower and upper corners are the six numbers from {@code at}. */
  public boolean meets(double[] box, int at, double from, double to) {
    double x0 = (box[at + sideX] - nearX) * inverseX;
    double x1 = (box[at + 3 - sideX] - farX) * inverseX;
    double y0 = (box[at + 1 + sideY] - nearY) * inverseY;
    double y1 = (box[at + 4 - sideY] - farY) * inverseY;
    double z0 = (box[at + 2 + sideZ] - nearZ) * inverseZ;
    double z1 = (box[at + 5 - sideZ] - farZ) * inverseZ;
    // Plain comparisons, since Math.min and max pay to order zeros and NaNs.
    double in = x0 > from ? x0 : from;
    in = y0 > in ? y0 : in;
    in = z0 > in ? z0 : in;
    entry = in;
    return in <= to && in <= x1 && in <= y1 && in <= z1;
  }

  /** Where the line entered the box that it last met; {@code from} if it was already inside. */
  public double entry() {
    return entry;
  }
}
