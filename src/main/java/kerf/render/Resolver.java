package kerf.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import kerf.engine.PixelWindow;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

/**
 * Turns samples into pixels. It inks silhouettes, creases and, more lightly, the joints between
 * volumes that lie flush. Amid structure that is too fine to draw it inks nothing and filters more
 * widely, since either would otherwise beat against the pixels as moiré.
 */
final class Resolver {
  private static final int INK = 0xFF141820;

  /** By {@link Sample#meeting}. */
  private static final float[] INKING = {0, 0.32f, 0.55f};

  /** Of the wider filter, which is a Gaussian, in pixels. */
  private static final double SIGMA = 0.7;

  /** The part of the samples' window that is resolved, in that window's own rows and columns. */
  private final PixelWindow part;

  private final boolean outlines;
  private final @Nullable EdgeMap edges;
  private final long[] sums;
  private int count;

  /** With no edge map, every pixel takes every sample. */
  Resolver(PixelWindow window, PixelWindow part, boolean outlines, @Nullable EdgeMap edges) {
    this.part = part;
    this.outlines = outlines;
    this.edges = edges;
    sums = new long[window.size()];
  }

  /**
   * Takes in a sample whose rays are so far from their pixels' own. The first two count for every
   * pixel.
   */
  void add(Sample sample, double down, double across) {
    boolean everywhere = count++ < 2;
    int[] weights = weights(down, across);
    int height = sample.buffer.window().height();
    IntStream.range(part.row(), part.row() + part.height())
        .parallel()
        .forEach(
            row -> {
              for (int column = part.column(), at = row * sample.width + column;
                  column < part.column() + part.width();
                  column++, at++) {
                if (edges == null || edges.isWanted(at)) {
                  sums[at] +=
                      Colours.spread(
                          colour(
                              sample,
                              row,
                              column,
                              height,
                              weights,
                              edges == null ? 0 : edges.busy(at)));
                } else if (everywhere) {
                  sums[at] += Colours.spread(sample.colours[at]);
                }
              }
            });
  }

  private int colour(Sample sample, int row, int column, int height, int[] weights, float busy) {
    int at = row * sample.width + column;
    int colour = sample.colours[at];
    if (outlines && busy < 1) {
      int right = column + 1 < sample.width ? sample.meeting(row, column, 0, 1) : Sample.SAME;
      int most =
          right == Sample.EDGE || row + 1 == height
              ? right
              : Math.max(right, sample.meeting(row, column, 1, 0));
      colour = most == Sample.SAME ? colour : Colours.blend(colour, INK, INKING[most]);
    }
    if (busy == 0 || row == 0 || column == 0 || row + 1 == height || column + 1 == sample.width) {
      return colour;
    }
    long wide = 0;
    for (int i = 0, from = at - sample.width; i < 9; i += 3, from += sample.width) {
      wide +=
          weights[i] * Colours.spread(sample.colours[from - 1])
              + weights[i + 1] * Colours.spread(sample.colours[from])
              + weights[i + 2] * Colours.spread(sample.colours[from + 1]);
    }
    return Colours.blend(colour, Colours.gathered(wide, 256), busy);
  }

  /** For the three by three rays about a pixel. They add up to 256. */
  private static int[] weights(double down, double across) {
    double[] exact = new double[9];
    Arrays.setAll(
        exact,
        i ->
            Math.exp(
                -(Math.pow(Math.floorDiv(i, 3) - 1 + down, 2) + Math.pow(i % 3 - 1 + across, 2))
                    / (2 * SIGMA * SIGMA)));
    double total = Arrays.stream(exact).sum();
    int[] weights =
        Arrays.stream(exact).mapToInt(weight -> (int) Math.round(256 * weight / total)).toArray();
    weights[4] += 256 - Arrays.stream(weights).sum();
    return weights;
  }

  /** The whole window's, premultiplied. */
  int[] pixels() {
    int[] pixels = new int[sums.length];
    Arrays.parallelSetAll(
        pixels, at -> Colours.gathered(sums[at], edges == null || edges.isWanted(at) ? count : 2));
    return pixels;
  }
}
