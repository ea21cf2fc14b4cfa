package kerf.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import kerf.base.BadInputException;
import kerf.io.Npy;
import kerf.io.Text;
import kerf.math.Vec3;

/** One array of a saved model, in memory. Every value passes through a double, which holds it. */
final class SavedRows {
  private static final int LEAD = 10;

  private final SavedArray array;
  private ByteBuffer bytes;
  private int count;

  SavedRows(SavedArray array) {
    this.array = array;
    this.bytes = ByteBuffer.allocate(array.rowBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The rows of a .npy file, which must have just the array's type and columns. */
  static SavedRows parse(SavedArray array, byte[] file) {
    SavedRows rows = new SavedRows(array);
    int start = file.length < LEAD ? -1 : LEAD + (file[8] & 0xff) + ((file[9] & 0xff) << 8);
    if (start < 0 || start > file.length) {
      throw new BadInputException(array.entry() + " is not a .npy file");
    }
    rows.count = (file.length - start) / array.rowBytes();
    String expected = description(Npy.header(array.type, rows.count, array.columns), -1);
    if (!description(file, start).equals(expected)
        || (file.length - start) % array.rowBytes() != 0) {
      throw new BadInputException(array.entry() + " should have the header " + expected);
    }
    rows.bytes = ByteBuffer.wrap(file).position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
    return rows;
  }

  private static String description(byte[] file, int end) {
    int length = (end < 0 ? file.length : end) - LEAD;
    return new String(file, LEAD, length, StandardCharsets.ISO_8859_1).strip();
  }

  void write(OutputStream out) throws IOException {
    out.write(Npy.header(array.type, count, array.columns));
    out.write(bytes.array(), 0, bytes.position());
  }

  int count() {
    return count;
  }

  /** Appends a row, padded with zeros, and returns its index. */
  int add(double... values) {
    if (!bytes.hasRemaining()) {
      if (bytes.capacity() > Integer.MAX_VALUE / 2) {
        throw new BadInputException("the model is too large to save: see " + array.entry());
      }
      bytes = ByteBuffer.allocate(2 * bytes.capacity()).order(bytes.order()).put(bytes.flip());
    }
    for (int column = 0; column < array.columns; column++) {
      double value = column < values.length ? values[column] : 0;
      switch (array.type) {
        case INT32 -> bytes.putInt((int) value);
        case INT64 -> bytes.putLong((long) value);
        default -> bytes.putDouble(value);
      }
    }
    return count++;
  }

  /** Appends the vectors' components as one row. */
  int addVectors(Vec3... vectors) {
    double[] values = new double[3 * vectors.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = vectors[i / 3].get(i % 3);
    }
    return add(values);
  }

  /** A value, which is finite unless it is a bound. */
  double number(int row, int column) {
    int at = row * array.columns + column;
    if (array.type == Npy.Type.INT32) {
      return bytes.getInt(at * Integer.BYTES);
    } else if (array.type == Npy.Type.INT64) {
      return (double) bytes.getLong(at * Long.BYTES);
    }
    double value = bytes.getDouble(at * Double.BYTES);
    if (array == SavedArray.BOUNDS ? Double.isNaN(value) : !Double.isFinite(value)) {
      throw fault(row, "column " + column + " is " + value);
    }
    return value;
  }

  Vec3 vector(int row, int column) {
    return new Vec3(number(row, column), number(row, column + 1), number(row, column + 2));
  }

  /** A whole number from 0 up to, but not including, {@code limit}. */
  int index(int row, int column, int limit) {
    double value = number(row, column);
    if (value < 0 || value >= limit || value != Math.rint(value)) {
      String range = "outside 0 to " + (limit - 1);
      throw fault(row, "column " + column + " is " + Text.exact(value) + ", " + range);
    }
    return (int) value;
  }

  boolean isNone(int row, int column) {
    return number(row, column) == SavedArray.NONE;
  }

  BadInputException fault(int row, String cause) {
    return new BadInputException(array.entry() + ", row " + row + ": " + cause);
  }
}
