package kerf.render;

import java.util.stream.IntStream;
import kerf.engine.PixelWindow;
import kerf.view.Colours;

/** Inks silhouettes, creases and, more lightly, the joints between volumes that lie flush. */
final class Outlines {
  private static final int INK = 0x141820;
  private static final double EDGE = 0.55;
  private static final double JOINT = 0.32;

  private Outlines() {}

  /** Draws on a tile. The G-buffer must reach a pixel beyond it, unless the picture ends there. */
  static void draw(int[] pixels, PixelWindow tile, GBuffer gBuffer) {
    IntStream.range(0, tile.height()).parallel().forEach(row -> draw(pixels, tile, gBuffer, row));
  }

  private static void draw(int[] pixels, PixelWindow tile, GBuffer gBuffer, int row) {
    PixelWindow around = gBuffer.window();
    boolean lastRow = tile.row() + row + 1 == around.row() + around.height();
    for (int column = 0; column < tile.width(); column++) {
      int here = Tiling.index(around, tile.row() + row, tile.column() + column);
      boolean lastColumn = tile.column() + column + 1 == around.column() + around.width();
      double ink =
          Math.max(
              lastColumn ? 0 : ink(gBuffer, here, here + 1),
              lastRow ? 0 : ink(gBuffer, here, here + around.width()));
      if (ink > 0) {
        int at = row * tile.width() + column;
        pixels[at] = Colours.mix(pixels[at], INK, ink);
      }
    }
  }

  private static double ink(GBuffer gBuffer, int a, int b) {
    if (!gBuffer.isHit(a) || !gBuffer.isHit(b)) {
      return gBuffer.isHit(a) == gBuffer.isHit(b) ? 0 : EDGE;
    }
    return !gBuffer.isSmooth(a, b) ? EDGE : gBuffer.identity(a) == gBuffer.identity(b) ? 0 : JOINT;
  }
}
