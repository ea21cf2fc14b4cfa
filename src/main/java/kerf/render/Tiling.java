package kerf.render;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;

/** Ways to divide and grow a rectangle of pixels. */
public final class Tiling {
  /** The most pixels to trace at once, since their hits take some 100 bytes each. */
  public static final int TRACED_PIXELS = 1 << 18;

  private Tiling() {}

  /** Runs of whole rows, from the top, with about this many pixels each. */
  public static List<PixelWindow> bands(PixelWindow window, int pixels) {
    int rows = Math.max(1, pixels / window.width());
    // Engines trace tiles of a few rows, and a partial tile is wasted work.
    return tiles(window, window.width(), rows > 16 ? rows & -16 : rows);
  }

  /** Rectangles of at most this size, in row order. */
  public static List<PixelWindow> tiles(PixelWindow window, int width, int height) {
    List<PixelWindow> tiles = new ArrayList<>();
    for (int row = 0; row < window.height(); row += height) {
      for (int column = 0; column < window.width(); column += width) {
        int wide = Math.min(width, window.width() - column);
        int high = Math.min(height, window.height() - row);
        tiles.add(new PixelWindow(window.row() + row, window.column() + column, wide, high));
      }
    }
    return tiles;
  }

  /** The window with a margin all round, as far as a picture of this size goes. */
  public static PixelWindow grown(PixelWindow window, int margin, int width, int height) {
    return grown(window, margin, new PixelWindow(0, 0, width, height));
  }

  /** The window with a margin all round, as far as another window goes. */
  public static PixelWindow grown(PixelWindow window, int margin, PixelWindow room) {
    int row = Math.max(room.row(), window.row() - margin);
    int column = Math.max(room.column(), window.column() - margin);
    int right = Math.min(room.column() + room.width(), window.column() + window.width() + margin);
    int bottom = Math.min(room.row() + room.height(), window.row() + window.height() + margin);
    return new PixelWindow(row, column, right - column, bottom - row);
  }

  static PixelWindow grown(PixelWindow window, int margin, RayGrid grid) {
    return grown(window, margin, grid.width(), grid.height());
  }

  /** The window, grown up and to the left until it starts at multiples of a step. */
  static PixelWindow aligned(PixelWindow window, int step) {
    int up = window.row() % step;
    int left = window.column() % step;
    return new PixelWindow(
        window.row() - up, window.column() - left, window.width() + left, window.height() + up);
  }

  /** The place, among a window's pixels in row order, of a pixel of the picture. */
  public static int index(PixelWindow window, int row, int column) {
    return (row - window.row()) * window.width() + column - window.column();
  }
}
