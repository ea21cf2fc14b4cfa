package kerf.scene;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/** A growing array of words, each a real or an integer, as {@link SceneLayout} describes. */
public final class WordBuffer {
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

  public int size() {
    return size;
  }

  public void setReal(int at, double value) {
    values[at] = value;
  }

  public void setInteger(int at, int value) {
    values[at] = value;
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

  void setTransform(int at, Transform transform) {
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
    for (int i = 0; i < size; i++) {
      if (integers.get(i)) {
        bytes.putInt(i * wordBytes, (int) values[i]);
      } else if (wordBytes == Float.BYTES) {
        bytes.putFloat(i * wordBytes, (float) values[i]);
      } else {
        bytes.putDouble(i * wordBytes, values[i]);
      }
    }
  }
}
