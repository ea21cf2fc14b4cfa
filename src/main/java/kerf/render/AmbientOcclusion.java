package kerf.render;

import java.util.stream.IntStream;
import kerf.engine.Cut;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Tracer;
import kerf.view.Colours;

/**
 * Screen-space ambient occlusion (SSAO) with interleaved sampling: a pixel darkens as its
 * neighbours rise above its tangent plane. Each pixel of a 4x4 block asks different neighbours, and
 * a blur over 4x4 pixels of the same surface pools their answers.
 */
final class AmbientOcclusion {
  private static final int BLOCK = 4;
  private static final int TAPS = 12;
  private static final int WIDEST_RADIUS = 128;
  private static final double GOLDEN_ANGLE = 2.399963229728653;

  /** The sine of the elevation below which a neighbour is taken to be level. */
  private static final float LEVEL = 0.08f;

  private static final float STRENGTH = 2.1f;
  private static final int SHADOW = 0x0A0E18;

  private final GBuffer gBuffer;
  private final PixelWindow window;
  private final int radius;
  private final int[] rowOffsets = new int[BLOCK * BLOCK * TAPS];
  private final int[] columnOffsets = new int[BLOCK * BLOCK * TAPS];
  private final float[] cover;

  private AmbientOcclusion(GBuffer gBuffer, int radius) {
    this.gBuffer = gBuffer;
    this.window = gBuffer.window();
    this.radius = radius;
    cover = new float[window.size()];
    // One spiral, denser towards its middle, dealt out among the pixels of a block.
    for (int i = 0; i < rowOffsets.length; i++) {
      double distance = 1 + (radius - 1) * Math.pow((i + 0.5) / rowOffsets.length, 1.3);
      int at = i % (BLOCK * BLOCK) * TAPS + i / (BLOCK * BLOCK);
      double angle = GOLDEN_ANGLE * at;
      rowOffsets[at] = (int) Math.round(distance * Math.sin(angle));
      columnOffsets[at] = (int) Math.round(distance * Math.cos(angle));
    }
  }

  static void darken(int[] pixels, PixelWindow tile, Tracer tracer, RayGrid grid, Cut cut) {
    int radius = Math.max(4, Math.min(WIDEST_RADIUS, Math.min(grid.width(), grid.height()) / 16));
    PixelWindow blurred = Tiling.grown(tile, BLOCK / 2, grid);
    PixelWindow around = Tiling.grown(blurred, radius, grid);
    GBuffer gBuffer = new GBuffer(tracer.trace(grid, around, cut), around, grid);
    AmbientOcclusion occlusion = new AmbientOcclusion(gBuffer, radius);
    rows(blurred).forEach(row -> occlusion.measure(row, blurred));
    rows(tile).forEach(row -> occlusion.shade(pixels, row, tile));
  }

  private static IntStream rows(PixelWindow window) {
    return IntStream.range(window.row(), window.row() + window.height()).parallel();
  }

  private void measure(int row, PixelWindow part) {
    for (int column = part.column(); column < part.column() + part.width(); column++) {
      int here = Tiling.index(window, row, column);
      if (!gBuffer.isHit(here)) {
        continue;
      }
      float reach = 2 * radius * gBuffer.width(here);
      int first = (row % BLOCK * BLOCK + column % BLOCK) * TAPS;
      float sum = 0;
      for (int tap = first; tap < first + TAPS; tap++) {
        int other = hitAt(row + rowOffsets[tap], column + columnOffsets[tap]);
        float height = other < 0 ? 0 : gBuffer.height(other, here);
        if (height > 0) {
          float squared = gBuffer.distanceSquared(here, other);
          float sine = height / (float) Math.sqrt(squared);
          sum += sine > LEVEL ? (sine - LEVEL) / (1 + squared / (reach * reach)) : 0;
        }
      }
      cover[here] = sum / TAPS;
    }
  }

  private void shade(int[] pixels, int row, PixelWindow tile) {
    for (int column = tile.column(); column < tile.column() + tile.width(); column++) {
      int here = hitAt(row, column);
      if (here < 0) {
        continue;
      }
      float sum = 0;
      int count = 0;
      for (int i = 0; i < BLOCK * BLOCK; i++) {
        int other = hitAt(row + i / BLOCK - BLOCK / 2, column + i % BLOCK - BLOCK / 2);
        if (other == here || (other >= 0 && gBuffer.isSmooth(here, other))) {
          sum += cover[other];
          count++;
        }
      }
      float dark = STRENGTH * sum / count;
      int at = Tiling.index(tile, row, column);
      pixels[at] = Colours.mix(pixels[at], SHADOW, dark / (1 + dark));
    }
  }

  /** The pixel's index, or -1 if it is a miss or outside the picture. */
  private int hitAt(int row, int column) {
    boolean inside =
        row >= window.row()
            && row < window.row() + window.height()
            && column >= window.column()
            && column < window.column() + window.width();
    int index = Tiling.index(window, row, column);
    return inside && gBuffer.isHit(index) ? index : -1;
  }
}
