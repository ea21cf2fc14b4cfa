package kerf.io;

import java.util.List;
import kerf.base.BadInputException;

/** A .npy array as a table: a row for each vector of its last axis, or for each 4x4 record. */
final class NpyTable implements TableReader {
  /** The names of a record's 16 numbers, where they can serve as columns. */
  private static final List<String> RECORD =
      List.of("", "", "", "t", "x", "y", "z", "", "ox", "oy", "oz", "tmin", "dx", "dy", "dz", "");

  private static final int BLOCK_ROWS = 1 << 13;

  private final NpyReader array;
  private final List<String> names;
  private final int[] places;
  private final int width;
  private final long rows;
  private double[] block = new double[0];
  private long row = -1;

  private NpyTable(NpyReader array, List<String> names, int[] places, int width) {
    this.array = array;
    this.names = names;
    this.places = places;
    this.width = width;
    this.rows = array.size() / width;
  }

  static NpyTable open(NpyReader array, List<String> names, int required) {
    List<Long> shape = array.shape();
    boolean records = array.holdsRecords() && RECORD.containsAll(names.subList(0, required));
    long width = records ? RECORD.size() : shape.isEmpty() ? 0 : shape.get(shape.size() - 1);
    boolean fits = width >= required && width <= names.size();
    if (!records && (!fits || (array.isColumnMajor() && shape.size() > 2))) {
      array.close();
      String found = array.shapeText() + (array.isColumnMajor() ? " in Fortran order" : "");
      String row = String.join(" ", names.subList(0, required));
      throw new BadInputException(
          "%s has the shape %s; expected a row of %s for each entry, or 4x4 records"
              .formatted(array.path(), found, row));
    }
    int[] places = new int[names.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = records ? RECORD.indexOf(names.get(i)) : i < width ? i : -1;
    }
    return new NpyTable(array, names, places, (int) width);
  }

  @Override
  public boolean next() {
    if (++row >= rows) {
      return false;
    }
    if (row % BLOCK_ROWS == 0) {
      int count = (int) Math.min(BLOCK_ROWS, rows - row);
      block = array.isColumnMajor() ? transposed(count) : array.values(row * width, count * width);
    }
    return true;
  }

  private double[] transposed(int count) {
    double[] values = new double[count * width];
    for (int column = 0; column < width; column++) {
      double[] run = array.values(column * rows + row, count);
      for (int i = 0; i < count; i++) {
        values[i * width + column] = run[i];
      }
    }
    return values;
  }

  @Override
  public boolean has(int column) {
    return places[column] >= 0;
  }

  @Override
  public double number(int column) {
    double value = block[(int) (row % BLOCK_ROWS) * width + places[column]];
    if (!Double.isFinite(value)) {
      throw fault(names.get(column) + " is " + Text.exact(value));
    }
    return value;
  }

  @Override
  public String text(int column) {
    throw fault("an array of shape " + array.shapeText() + " has a column too many");
  }

  @Override
  public BadInputException fault(String cause) {
    return new BadInputException(array.path() + ", row " + row + ": " + cause);
  }

  @Override
  public void close() {
    array.close();
  }
}
