package kerf.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes NumPy's .npy format, little-endian and in C order, a block at a time. */
public final class Npy implements AutoCloseable {
  /** The type of an element. */
  public enum Type {
    FLOAT32("<f4", 4),
    FLOAT64("<f8", 8),
    INT32("<i4", 4),
    INT64("<i8", 8);

    private final String code;
    private final int bytes;

    Type(String code, int bytes) {
      this.code = code;
      this.bytes = bytes;
    }
  }

  /** For the first length of a shape: as many as are written. */
  public static final long GROWING = -1;

  static final String MAGIC = "\u0093NUMPY";

  /** Fixed, so that a growing array's header can be written again in place. */
  private static final int HEADER_BYTES = 128;

  private static final int LARGEST_KEPT = 16 << 20;

  private final AtomicFile file;
  private final Type type;
  private final long[] shape;
  private long written;

  /** Direct, which saves the channel a copy of each block. */
  private ByteBuffer kept = ByteBuffer.allocate(0);

  private Npy(AtomicFile file, Type type, long[] shape) {
    this.file = file;
    this.type = type;
    this.shape = shape.clone();
  }

  /** Starts an array, which appears on {@link #commit}. */
  public static Npy create(Path path, Type type, long... shape) {
    AtomicFile file = AtomicFile.create(path);
    try {
      file.write(ByteBuffer.wrap(header(type, shape)));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
    return new Npy(file, type, shape);
  }

  /** All that comes before an array's elements. */
  public static byte[] header(Type type, long... shape) {
    StringBuilder text = new StringBuilder(MAGIC).append("\1\0");
    text.append((char) (HEADER_BYTES - 10)).append('\0');
    text.append("{'descr': '").append(type.code).append("', 'fortran_order': False, 'shape': (");
    for (int i = 0; i < shape.length; i++) {
      text.append(i == 0 ? "" : ", ").append(shape[i]);
    }
    text.append(shape.length == 1 ? ",), }" : "), }");
    text.append(" ".repeat(HEADER_BYTES - 1 - text.length())).append('\n');
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Appends 32-bit elements, given as their bits. */
  public void write(int[] values) {
    ByteBuffer bytes = buffer(Integer.BYTES, values.length);
    bytes.asIntBuffer().put(values);
    file.write(bytes);
  }

  public void write(long[] values) {
    ByteBuffer bytes = buffer(Long.BYTES, values.length);
    bytes.asLongBuffer().put(values);
    file.write(bytes);
  }

  public void write(double[] values) {
    ByteBuffer bytes = buffer(Double.BYTES, values.length);
    bytes.asDoubleBuffer().put(values);
    file.write(bytes);
  }

  private ByteBuffer buffer(int elementBytes, int count) {
    if (elementBytes != type.bytes) {
      throw new IllegalArgumentException(elementBytes + "-byte elements in an array of " + type);
    }
    written += count;
    int size = Math.multiplyExact(elementBytes, count);
    if (size > LARGEST_KEPT) {
      return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (size > kept.capacity()) {
      kept = ByteBuffer.allocateDirect(Math.min(2 * size, LARGEST_KEPT));
    }
    return kept.clear().limit(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  public void commit() {
    long row = 1;
    for (int i = 1; i < shape.length; i++) {
      row *= shape[i];
    }
    if (shape[0] == GROWING) {
      shape[0] = written / row;
      file.rewind();
      file.write(ByteBuffer.wrap(header(type, shape)));
    }
    if (written != shape[0] * row) {
      throw new IllegalStateException(written + " elements in an array of " + shape[0] * row);
    }
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }
}
