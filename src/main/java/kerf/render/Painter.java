package kerf.render;

import java.nio.IntBuffer;
import java.util.stream.IntStream;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.navigate.OverlapScanline;
import kerf.view.Colours;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Draws parts of one view. A plain picture is the engine's own shading. Anything more is worked out
 * on the host from hits, a tile at a time, so that memory stays bounded.
 */
public final class Painter {
  private static final int TILE_WIDTH = 1024;
  private static final int TILE_HEIGHT = 544;

  /** The fractional parts of this number's multiples spread evenly, however many are taken. */
  private static final double GOLDEN = 0.6180339887498949;

  private final Tracer tracer;
  private final Style style;
  private final RayGrid grid;
  private final Cut cut;
  private final Shading shading;
  private final @Nullable ToneMap toneMap;
  private final @Nullable OverlapScanline overlaps;

  Painter(Tracer tracer, View view, Shading shading, @Nullable OverlapScanline overlaps) {
    this.overlaps = overlaps;
    this.tracer = tracer;
    this.style = view.style();
    this.grid = view.grid();
    this.cut = view.cut();
    this.shading = shading;
    boolean measured = style.shade() == Shade.DEPTH || style.shade() == Shade.XRAY;
    this.toneMap = measured ? ToneMap.of(tracer, view) : null;
  }

  /** The window's pixels as opaque 0xAARRGGBB, in row order. */
  public int[] paint(PixelWindow window) {
    if (style.samples() == 1
        && !style.outlines()
        && !style.occlusion()
        && toneMap == null
        && overlaps == null) {
      return shaded(grid, window);
    }
    int[] pixels = new int[window.size()];
    for (PixelWindow tile : Tiling.tiles(window, TILE_WIDTH, TILE_HEIGHT)) {
      int[] part = style.samples() == 1 ? sample(grid, tile) : averaged(tile);
      if (style.occlusion() && style.shade() != Shade.XRAY) {
        AmbientOcclusion.darken(part, tile, tracer, grid, cut);
      }
      if (overlaps != null) {
        OverlapMarks.draw(part, tile, tracer.trace(grid, tile, cut), cut, overlaps);
      }
      for (int row = 0; row < tile.height(); row++) {
        int at = Tiling.index(window, tile.row() + row, tile.column());
        System.arraycopy(part, row * tile.width(), pixels, at, tile.width());
      }
    }
    return pixels;
  }

  /** The mean over a Fibonacci lattice of rays in each pixel. */
  private int[] averaged(PixelWindow tile) {
    int count = style.samples();
    // Red, green and blue add up side by side, 16 bits each.
    long[] sums = new long[tile.size()];
    for (int k = 0; k < count; k++) {
      double down = (k + 0.5) / count - 0.5;
      double across = (0.5 / count + k * GOLDEN) % 1 - 0.5;
      int[] pixels = sample(grid.jittered(down, across), tile);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += (pixels[i] & 0xFF0000L) << 16 | (pixels[i] & 0xFF00L) << 8 | (pixels[i] & 0xFF);
      }
    }
    int[] means = new int[sums.length];
    double share = 1.0 / count;
    for (int i = 0; i < sums.length; i++) {
      long sum = sums[i];
      means[i] =
          Colours.OPAQUE
              | Colours.pack(share * (sum >> 32), share * (char) (sum >> 16), share * (char) sum);
    }
    return means;
  }

  private int[] sample(RayGrid rays, PixelWindow tile) {
    if (!style.outlines()) {
      return style.shade() == Shade.DEPTH
          ? coloured(tracer.trace(rays, tile, cut), tile, tile)
          : shaded(rays, tile);
    }
    PixelWindow around = Tiling.grown(tile, 1, rays);
    Hits hits = tracer.trace(rays, around, cut);
    int[] pixels = style.shade() == Shade.XRAY ? shaded(rays, tile) : coloured(hits, around, tile);
    Outlines.draw(pixels, tile, new GBuffer(hits, around, rays));
    return pixels;
  }

  /** Colours that need no hits on the host. */
  private int[] shaded(RayGrid rays, PixelWindow window) {
    int[] pixels = new int[window.size()];
    if (toneMap == null) {
      IntBuffer colours = tracer.shade(rays, window, cut, shading);
      colours.get(colours.position(), pixels);
    } else {
      float[] masses = tracer.mass(rays, window, cut);
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = toneMap.ofMass(masses[i]);
      }
    }
    return pixels;
  }

  private int[] coloured(Hits hits, PixelWindow traced, PixelWindow tile) {
    int[] pixels = new int[tile.size()];
    IntStream.range(0, tile.height())
        .parallel()
        .forEach(
            row -> {
              int first = Tiling.index(traced, tile.row() + row, tile.column());
              for (int column = 0; column < tile.width(); column++) {
                pixels[row * tile.width() + column] = colour(hits, first + column);
              }
            });
    return pixels;
  }

  private int colour(Hits hits, int ray) {
    return toneMap != null
        ? toneMap.ofDepth(hits.t(ray))
        : shading.colour(hits.volume(ray), hits.normal(ray), hits.rays().direction(ray));
  }
}
