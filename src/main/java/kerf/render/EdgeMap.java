package kerf.render;

import java.util.stream.IntStream;
import kerf.engine.GBuffer;
import kerf.engine.PixelWindow;

/**
 * Which pixels of a window need more rays, as its first two samples tell: those at or beside a
 * change of surface or colour, and those near anything thin, which the two may have missed.
 */
final class EdgeMap {
  /** How far from a pixel its two samples are consulted. */
  static final int REACH = 8;

  private static final int THIN_REACH = 5;
  private static final int BAND = 64;

  /** The difference in a level of colour that more rays could smooth. */
  private static final int CONTRAST = 10;

  /** So many thin pixels about one are just a corner or two. */
  private static final int FEW = 2;

  /**
   * Of the 121 pixels about one, how many are thin where it starts to count as busy, and where it
   * wholly does.
   */
  private static final int CALM = 30;

  private static final int BUSY = 54;

  private final int width;
  private final int height;
  private final byte[] wanted;
  private final byte[] thinAround;

  EdgeMap(Sample first, Sample second) {
    width = first.width;
    height = first.buffer.window().height();
    byte[] changes = new byte[width * height];
    byte[] thin = new byte[width * height];
    IntStream.range(0, height)
        .parallel()
        .forEach(
            row -> {
              for (int column = 0, at = row * width; column < width; column++, at++) {
                if (first.identities[at] != second.identities[at]
                    || differ(first.colours[at], second.colours[at])
                    || changes(first, row, column)
                    || changes(second, row, column)) {
                  changes[at] = 1;
                  thin[at] =
                      (byte) (isThin(first, row, column) || isThin(second, row, column) ? 1 : 0);
                }
              }
            });
    thinAround = boxSum(thin, THIN_REACH);
    wanted = boxSum(changes, 1);
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] |= (byte) (thinAround[i] > FEW ? 1 : 0);
    }
  }

  private boolean changes(Sample sample, int row, int column) {
    int at = row * width + column;
    return (column + 1 < width
            && (differ(sample.colours[at], sample.colours[at + 1])
                || sample.meeting(row, column, 0, 1) != Sample.SAME))
        || (row + 1 < height
            && (differ(sample.colours[at], sample.colours[at + width])
                || sample.meeting(row, column, 1, 0) != Sample.SAME));
  }

  /** Whether the pixel's volume is no more than two pixels wide or high there. */
  private boolean isThin(Sample sample, int row, int column) {
    int at = row * width + column;
    return (column > 1 && column + 2 < width && isShort(sample.identities, at, 1))
        || (row > 1 && row + 2 < height && isShort(sample.identities, at, width));
  }

  private static boolean isShort(int[] names, int at, int step) {
    int name = names[at];
    return names[at - step] != name
        ? names[at + step] != name || names[at + 2 * step] != name
        : names[at + step] != name && names[at - 2 * step] != name;
  }

  private static boolean differ(int a, int b) {
    return a != b
        && Math.max(
                Math.abs((a >> 16 & 255) - (b >> 16 & 255)),
                Math.max(
                    Math.abs((a >> 8 & 255) - (b >> 8 & 255)), Math.abs((a & 255) - (b & 255))))
            > CONTRAST;
  }

  /** The sum over the square about each pixel. */
  private byte[] boxSum(byte[] values, int reach) {
    byte[] sums = new byte[values.length];
    IntStream.range(0, (height + BAND - 1) / BAND)
        .parallel()
        .forEach(
            band -> {
              // Each column's sum slides down the band, and the square's along each row.
              byte[] columns = new byte[width + 2 * reach + 1];
              int top = band * BAND;
              for (int row = top - 2 * reach; row < Math.min(height, top + BAND); row++) {
                addRow(values, row + reach, 1, columns, reach);
                if (row >= top) {
                  sumAlong(columns, reach, sums, row * width);
                  addRow(values, row - reach, -1, columns, reach);
                }
              }
            });
    return sums;
  }

  private void addRow(byte[] values, int row, int sign, byte[] columns, int reach) {
    for (int column = 0; row >= 0 && row < height && column < width; column++) {
      columns[column + reach] += (byte) (sign * values[row * width + column]);
    }
  }

  private void sumAlong(byte[] columns, int reach, byte[] sums, int start) {
    int sum = 0;
    for (int i = 0; i < 2 * reach; i++) {
      sum += columns[i];
    }
    for (int column = 0; column < width; column++) {
      sum += columns[column + 2 * reach];
      sums[start + column] = (byte) sum;
      sum -= columns[column];
    }
  }

  boolean isWanted(int pixel) {
    return wanted[pixel] != 0;
  }

  /** From 0 to 1: how far the pixel is amid structure that is too fine to draw. */
  float busy(int pixel) {
    int thin = thinAround[pixel];
    return thin <= CALM ? 0 : Math.min(1, (float) (thin - CALM) / (BUSY - CALM));
  }

  /**
   * The cells that hold the wanted pixels of a part of the window, and the neighbours that they
   * consult.
   */
  byte[] cells(GBuffer buffer, PixelWindow part) {
    byte[] cells = new byte[buffer.cellsAcross() * buffer.cellsDown()];
    int across = buffer.cellsAcross();
    for (int row = part.row(); row < part.row() + part.height(); row++) {
      int below = Math.min(height - 1, row + 1) / GBuffer.CELL * across;
      for (int column = part.column(); column < part.column() + part.width(); column++) {
        if (wanted[row * width + column] != 0) {
          int back = thinAround[row * width + column] > CALM ? 1 : 0;
          int above = Math.max(0, row - back) / GBuffer.CELL * across;
          int left = Math.max(0, column - back) / GBuffer.CELL;
          int right = Math.min(width - 1, column + 1) / GBuffer.CELL;
          cells[above + left] = 1;
          cells[above + right] = 1;
          cells[below + left] = 1;
          cells[below + right] = 1;
        }
      }
    }
    return cells;
  }
}
