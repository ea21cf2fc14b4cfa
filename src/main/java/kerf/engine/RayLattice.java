package kerf.engine;

import kerf.math.Vec3;

/**
 * A ray for each row and column, made of the two's numbers, so that a scan of millions takes little
 * to describe. The origin is the sum of their origins. The direction is the row's, times the
 * column's scale by components, plus the column's direction; it need not be unit. Filled in place.
 */
public final class RayLattice {
  // Both records start with their origins.
  public static final int ROW_DIRECTION = 3;
  public static final int ROW_WORDS = 6;
  public static final int COLUMN_SCALE = 3;
  public static final int COLUMN_DIRECTION = 6;
  public static final int COLUMN_TMIN = 9;
  public static final int COLUMN_WORDS = 10;

  private final int width;
  private final int height;
  private final double[] numbers;

  public RayLattice(int width, int height) {
    this.width = width;
    this.height = height;
    numbers = new double[ROW_WORDS * height + COLUMN_WORDS * width];
  }

  /** One row of these rays. */
  public static RayLattice of(Rays rays, int first, int count) {
    RayLattice lattice = new RayLattice(count, 1);
    for (int i = 0; i < count; i++) {
      lattice.setColumn(
          i,
          rays.origin(first + i),
          Vec3.ZERO,
          rays.roughlyUnitDirection(first + i),
          rays.tmin(first + i));
    }
    return lattice;
  }

  public static RayLattice of(RayGrid grid, PixelWindow window) {
    RayLattice lattice = new RayLattice(window.width(), window.height());
    double moves = grid.parallel() ? 1 : 0;
    for (int row = 0; row < window.height(); row++) {
      Vec3 step = grid.rowStep().times(window.row() + row - 0.5 * grid.height());
      lattice.setRow(row, grid.eye().plus(moves, step), grid.ahead().plus(1 - moves, step));
    }
    for (int column = 0; column < window.width(); column++) {
      Vec3 step = grid.columnStep().times(window.column() + column - 0.5 * grid.width());
      lattice.setColumn(
          column, step.times(moves), new Vec3(1, 1, 1), step.times(1 - moves), grid.tmin());
    }
    return lattice;
  }

  public void setRow(int row, Vec3 origin, Vec3 direction) {
    set(ROW_WORDS * row, origin);
    set(ROW_WORDS * row + ROW_DIRECTION, direction);
  }

  public void setColumn(int column, Vec3 origin, Vec3 scale, Vec3 direction, double tmin) {
    int at = columnAt(column);
    set(at, origin);
    set(at + COLUMN_SCALE, scale);
    set(at + COLUMN_DIRECTION, direction);
    numbers[at + COLUMN_TMIN] = tmin;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Vec3 origin(int row, int column) {
    return get(ROW_WORDS * row).plus(get(columnAt(column)));
  }

  /** Unit. */
  public Vec3 direction(int row, int column) {
    Vec3 a = get(ROW_WORDS * row + ROW_DIRECTION);
    Vec3 b = get(columnAt(column) + COLUMN_SCALE);
    return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z())
        .plus(get(columnAt(column) + COLUMN_DIRECTION))
        .unit();
  }

  public double tmin(int column) {
    return numbers[columnAt(column) + COLUMN_TMIN];
  }

  /** The rows' records and then the columns'. Not a copy. */
  public double[] numbers() {
    return numbers;
  }

  private int columnAt(int column) {
    return ROW_WORDS * height + COLUMN_WORDS * column;
  }

  private void set(int at, Vec3 v) {
    numbers[at] = v.x();
    numbers[at + 1] = v.y();
    numbers[at + 2] = v.z();
  }

  private Vec3 get(int at) {
    return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
  }
}
