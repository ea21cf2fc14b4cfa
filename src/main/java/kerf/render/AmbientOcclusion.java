package kerf.render;

import java.util.stream.IntStream;
import kerf.engine.GBuffer;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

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

  private final Sample sample;
  private final int width;
  private final int height;
  private final int radius;
  private final int[] rowOffsets = new int[BLOCK * BLOCK * TAPS];
  private final int[] columnOffsets = new int[BLOCK * BLOCK * TAPS];
  private final float[] cover;
  private final float[] pooled;

  /** The sample's window must start at a multiple of the block. */
  private AmbientOcclusion(Sample sample, int radius) {
    this.sample = sample;
    this.radius = radius;
    width = sample.width;
    height = sample.buffer.window().height();
    cover = new float[width * height];
    pooled = new float[width * height];
    // One spiral, denser towards its middle, dealt out among the pixels of a block.
    for (int i = 0; i < rowOffsets.length; i++) {
      double distance = 1 + (radius - 1) * Math.pow((i + 0.5) / rowOffsets.length, 1.3);
      int at = i % (BLOCK * BLOCK) * TAPS + i / (BLOCK * BLOCK);
      double angle = GOLDEN_ANGLE * at;
      rowOffsets[at] = (int) Math.round(distance * Math.sin(angle));
      columnOffsets[at] = (int) Math.round(distance * Math.cos(angle));
    }
  }

  private static int radius(RayGrid grid) {
    return Math.max(4, Math.min(WIDEST_RADIUS, Math.min(grid.width(), grid.height()) / 16));
  }

  /** How far from a pixel the sample is consulted. */
  static int reach(RayGrid grid) {
    return radius(grid) + BLOCK / 2;
  }

  /** Darkens a part of the sample's window, given in that window's own rows and columns. */
  static void darken(
      int[] pixels, PixelWindow part, Sample sample, RayGrid grid, @Nullable EdgeMap edges) {
    AmbientOcclusion occlusion = new AmbientOcclusion(sample, radius(grid));
    PixelWindow blurred = Tiling.grown(part, BLOCK / 2, occlusion.width, occlusion.height);
    rows(blurred).forEach(row -> occlusion.measure(row, blurred));
    rows(part).forEach(row -> occlusion.shade(pixels, row, part, edges));
  }

  private static IntStream rows(PixelWindow window) {
    return IntStream.range(window.row(), window.row() + window.height()).parallel();
  }

  /** Measures a row's pixels, and pools them along it. */
  private void measure(int row, PixelWindow part) {
    int end = part.column() + part.width();
    boolean[] joined = new boolean[width];
    for (int column = part.column(); column < end; column++) {
      cover[row * width + column] = sample.isHit(row * width + column) ? coverAt(row, column) : 0;
      joined[column] = column + 1 < end && sample.meeting(row, column, 0, 1) != Sample.EDGE;
    }
    for (int column = part.column(); column < end; column++) {
      int first = column;
      while (first > Math.max(part.column(), column - BLOCK / 2) && joined[first - 1]) {
        first--;
      }
      int last = joined[column] ? column + 1 : column;
      float sum = 0;
      for (int other = first; other <= last; other++) {
        sum += cover[row * width + other];
      }
      pooled[row * width + column] = sum / (last - first + 1);
    }
  }

  private float coverAt(int row, int column) {
    int normal = sample.normals[row * width + column];
    float nx = GBuffer.normal(normal, 0);
    float ny = GBuffer.normal(normal, 1);
    float nz = GBuffer.normal(normal, 2);
    float z = sample.depth(row * width + column);
    float x = sample.x(column, z);
    float y = sample.y(row, z);
    float reach = 2 * radius * sample.widthAt(z);
    int first = (row % BLOCK * BLOCK + column % BLOCK) * TAPS;
    float sum = 0;
    boolean inner =
        row >= radius && row + radius < height && column >= radius && column + radius < width;
    float across = sample.across(column);
    float down = sample.down(row);
    for (int tap = first; tap < first + TAPS; tap++) {
      int rows = rowOffsets[tap];
      int columns = columnOffsets[tap];
      if (inner
          || (row + rows >= 0
              && row + rows < height
              && column + columns >= 0
              && column + columns < width)) {
        // A miss is infinitely deep, and so fails the comparison.
        float depth = sample.depth((row + rows) * width + column + columns);
        float side = sample.widthAt(depth);
        float dx = (across + columns) * side - x;
        float dy = (down + rows) * side - y;
        float dz = depth - z;
        float rise = nx * dx + ny * dy + nz * dz;
        float squared = dx * dx + dy * dy + dz * dz;
        if (rise * Math.abs(rise) > LEVEL * LEVEL * squared) {
          sum +=
              (rise / (float) Math.sqrt(squared) - LEVEL)
                  * reach
                  * reach
                  / (reach * reach + squared);
        }
      }
    }
    return sum / TAPS;
  }

  /**
   * Pools down each column. Amid fine structure no surface is whole, so there all neighbours count.
   */
  private void shade(int[] pixels, int row, PixelWindow part, @Nullable EdgeMap edges) {
    for (int column = part.column(), at = row * width + column;
        column < part.column() + part.width();
        column++, at++) {
      if (!sample.isHit(at)) {
        continue;
      }
      boolean calm = edges != null && !edges.isWanted(at);
      int first = row;
      while (first > Math.max(0, row - BLOCK / 2)
          && (calm || sample.meeting(first - 1, column, 1, 0) != Sample.EDGE)) {
        first--;
      }
      int last =
          row + 1 < height && (calm || sample.meeting(row, column, 1, 0) != Sample.EDGE)
              ? row + 1
              : row;
      float sum = 0;
      for (int other = first; other <= last; other++) {
        sum += pooled[other * width + column];
      }
      float mean = sum / (last - first + 1);
      float busy = edges == null ? 0 : edges.busy(at);
      float dark = STRENGTH * (busy > 0 ? mean + busy * (allAround(row, column) - mean) : mean);
      int shadow = pixels[at] >>> 24 == 255 ? Colours.OPAQUE | SHADOW : pixels[at] & Colours.OPAQUE;
      pixels[at] = dark == 0 ? pixels[at] : Colours.blend(pixels[at], shadow, dark / (1 + dark));
    }
  }

  private float allAround(int row, int column) {
    float sum = 0;
    for (int i = 0; i < BLOCK * BLOCK; i++) {
      sum +=
          cover[
              Math.max(0, Math.min(height - 1, row + i / BLOCK - BLOCK / 2)) * width
                  + Math.max(0, Math.min(width - 1, column + i % BLOCK - BLOCK / 2))];
    }
    return sum / (BLOCK * BLOCK);
  }
}
