package kerf.view.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Colours;

/**
 * Points in mm, some of them joined into tracks. A reader fills it, and keeps a sample if there are
 * too many.
 */
public final class Points {
  /** From here on every other track, or lone point, is dropped. */
  public static final int MOST = 2_000_000;

  private static final int[] COLOURS = {
    0xFF3D00, 0xFFC400, 0x00C853, 0xD500F9, 0x00B8D4, 0xFF4081, 0x76FF03, 0x2962FF
  };

  private double[] places = new double[3 * 64];
  private float[] values = new float[64];
  private long[] items = new long[64];
  private int[] colours = new int[64];
  private final BitSet joined = new BitSet();
  private int count;
  private long offered;
  private long item = -1;
  private int stride = 1;

  /**
   * Takes the next point of a file.
   *
   * @param follows whether it is joined to the one before
   * @param value NaN for none
   * @param colour 0xRRGGBB, or negative to go by the value or the track
   */
  void add(Vec3 place, boolean follows, double value, int colour) {
    offered++;
    item += follows && item >= 0 ? 0 : 1;
    if (count == MOST) {
      thin();
    }
    if (item % stride != 0 || count == MOST) {
      return;
    }
    if (count == values.length) {
      places = Arrays.copyOf(places, 6 * count);
      values = Arrays.copyOf(values, 2 * count);
      items = Arrays.copyOf(items, 2 * count);
      colours = Arrays.copyOf(colours, 2 * count);
    }
    for (int axis = 0; axis < 3; axis++) {
      places[3 * count + axis] = place.get(axis);
    }
    joined.set(count, count > 0 && items[count - 1] == item);
    values[count] = (float) value;
    colours[count] = colour;
    items[count++] = item;
  }

  private void thin() {
    if (items[count - 1] == 0) {
      return;
    }
    stride *= 2;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (items[i] % stride == 0) {
        System.arraycopy(places, 3 * i, places, 3 * kept, 3);
        joined.set(kept, joined.get(i));
        values[kept] = values[i];
        colours[kept] = colours[i];
        items[kept++] = items[i];
      }
    }
    joined.clear(kept, count);
    count = kept;
  }

  /**
   * Gives each point its colour: by its value between the lowest and highest per cent, or else by
   * its track.
   */
  Points coloured() {
    double[] sample =
        IntStream.iterate(0, i -> i < count, i -> i + 1 + count / 10_000)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double low = sample.length == 0 ? 0 : sample[sample.length / 100];
    double range = sample.length == 0 ? 0 : sample[sample.length - 1 - sample.length / 100] - low;
    for (int i = 0; i < count; i++) {
      if (colours[i] < 0) {
        colours[i] =
            range > 0 && !Float.isNaN(values[i])
                ? Colours.plasma((values[i] - low) / range) & 0xFFFFFF
                : COLOURS[isLone(i) ? 0 : (int) (items[i] / stride % COLOURS.length)];
      }
    }
    return this;
  }

  public int count() {
    return count;
  }

  /** How many the file has. */
  public long offered() {
    return offered;
  }

  public Vec3 place(int point) {
    return new Vec3(places[3 * point], places[3 * point + 1], places[3 * point + 2]);
  }

  /** Whether a line joins it to the point before. */
  public boolean follows(int point) {
    return joined.get(point);
  }

  public boolean isLone(int point) {
    return !joined.get(point) && !joined.get(point + 1);
  }

  public int colour(int point) {
    return colours[point];
  }

  /** Which it is, counting the file's tracks and lone points from 0, and its value. */
  public String describe(int point) {
    return (isLone(point) ? "point " : "track ")
        + items[point]
        + (Float.isNaN(values[point]) ? "" : ", value " + Text.rounded(values[point], 7));
  }
}
