package kerf.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/** A growing array of words, each a real or an integer, as {@link SceneLayout} describes. */
public final class WordBuffer {
  private static final int RUN = 4096;

  private double[] values = new double[64];
  private final BitSet integers = new BitSet();
  private int size;

  /** Adds words that are all zero, and gives the index of the first. */
  public int reserve(int count) {
    int at = size;
    size = Math.addExact(size, count);
    if (size > values.length) {
      values = Arrays.copyOf(values, Math.max(size, values.length + values.length / 2));
    }
    return at;
  }

  /** Makes room for so many more words and a few, so that a large array is not copied again. */
  void expect(long count) {
    if (size + count > values.length) {
      values =
          Arrays.copyOf(
              values, Math.toIntExact(Math.max(size + count + count / 64, values.length * 3L / 2)));
    }
  }

  public int size() {
    return size;
  }

  public void setReal(int at, double value) {
    values[at] = value;
  }

  /** A device gets only the low 32 bits. */
  public void setInteger(int at, long value) {
    values[at] = (double) value;
    integers.set(at);
  }

  public void setVector(int at, Vec3 v) {
    values[at] = v.x();
    values[at + 1] = v.y();
    values[at + 2] = v.z();
  }

  void setBox(int at, Box box) {
    setVector(at, box.min());
    setVector(at + 3, box.max());
  }

  public void setTransform(int at, Transform transform) {
    for (int row = 0; row < 3; row++) {
      setVector(at + 4 * row, transform.row(row));
      values[at + 4 * row + 3] = transform.origin().get(row);
    }
  }

  /** Every word as a double, which holds an integer exactly. Not a copy, and maybe longer. */
  public double[] values() {
    return values;
  }

  /** Writes words of four or eight bytes from the buffer's start. An integer is the first four. */
  public void writeTo(ByteBuffer bytes, int wordBytes) {
    int[] run = new int[RUN * wordBytes / Integer.BYTES];
    IntBuffer out = bytes.asIntBuffer();
    int low = bytes.order() == ByteOrder.LITTLE_ENDIAN ? 0 : 1;
    for (int first = 0; first < size; first += RUN) {
      int count = Math.min(RUN, size - first);
      for (int i = 0; i < count; i++) {
        if (wordBytes == Float.BYTES) {
          run[i] = Float.floatToRawIntBits((float) values[first + i]);
        } else {
          long bits = Double.doubleToRawLongBits(values[first + i]);
          run[2 * i + low] = (int) bits;
          run[2 * i + 1 - low] = (int) (bits >> Integer.SIZE);
        }
      }
      for (int i = integers.nextSetBit(first);
          i >= 0 && i < first + count;
          i = integers.nextSetBit(i + 1)) {
        run[(i - first) * wordBytes / Integer.BYTES] = (int) values[i];
      }
      out.put(run, 0, count * wordBytes / Integer.BYTES);
    }
  }
}
