package kerf.render;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Function;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.navigate.OverlapScanline;
import kerf.view.Colours;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Draws parts of one view. A plain picture is the engine's own shading. Anything more is worked out
 * on the host from G-buffers, a tile at a time, so that memory stays bounded. Two rays go through
 * every pixel, and the rest only where {@link EdgeMap} finds a need.
 */
public final class Painter {
  private static final int TILE_WIDTH = 2048;
  private static final int TILE_HEIGHT = 1152;

  /** The fractional parts of this number's multiples spread evenly, however many are taken. */
  private static final double GOLDEN = 0.6180339887498949;

  /**
   * What a view is drawn from. Each is null if the view has no need of it.
   *
   * @param walker for X-rays
   * @param appearance where the palette does not say all
   * @param overlay gives a raster that holds a window
   */
  record Sources(
      Tracer tracer,
      Shading shading,
      @Nullable Walker walker,
      @Nullable Appearance appearance,
      @Nullable OverlapScanline overlaps,
      @Nullable Function<PixelWindow, OverlayRaster> overlay) {}

  private final Sources sources;
  private final Style style;
  private final RayGrid grid;
  private final Cut cut;
  private final @Nullable ToneMap toneMap;

  /** Premultiplied. */
  private final int background;

  Painter(View view, Sources sources) {
    this.sources = sources;
    style = view.style();
    grid = view.grid();
    cut = view.cut();
    toneMap =
        style.shade() == Shade.DEPTH || style.shade() == Shade.XRAY
            ? ToneMap.of(sources.tracer(), sources.walker(), view)
            : null;
    background = style.background() == Style.NO_BACKGROUND ? 0 : Colours.OPAQUE | style.backdrop();
  }

  /**
   * The window's pixels as 0xAARRGGBB, in row order. They are opaque unless the style has no
   * background.
   */
  public int[] paint(PixelWindow window) {
    int[] pixels = new int[window.size()];
    if (style.samples() == 1
        && !style.outlines()
        && !style.occlusion()
        && toneMap == null
        && background != 0
        && sources.overlaps() == null
        && sources.appearance() == null
        && sources.overlay() == null) {
      IntBuffer colours = sources.tracer().shade(grid, window, cut, sources.shading());
      colours.get(colours.position(), pixels);
      return pixels;
    }
    for (PixelWindow tile : Tiling.tiles(window, TILE_WIDTH, TILE_HEIGHT)) {
      boolean occludes = style.occlusion() && style.shade() != Shade.XRAY;
      PixelWindow around =
          Tiling.aligned(
              Tiling.grown(
                  tile, Math.max(EdgeMap.REACH, occludes ? AmbientOcclusion.reach(grid) : 0), grid),
              GBuffer.CELL);
      int[] finished = new Tile(tile, around).finish(occludes);
      for (int row = tile.row(); row < tile.row() + tile.height(); row++) {
        System.arraycopy(
            finished,
            Tiling.index(around, row, tile.column()),
            pixels,
            Tiling.index(window, row, tile.column()),
            tile.width());
      }
    }
    if (background == 0) {
      Arrays.parallelSetAll(pixels, at -> Colours.straight(pixels[at]));
    }
    return pixels;
  }

  /** Some pixels, and the window around them that they consult. */
  private final class Tile {
    private final PixelWindow tile;
    private final PixelWindow around;

    /** The tile, in the window's own rows and columns. */
    private final PixelWindow part;

    private final @Nullable Compositor compositor;

    Tile(PixelWindow tile, PixelWindow around) {
      this.tile = tile;
      this.around = around;
      part =
          new PixelWindow(
              tile.row() - around.row(),
              tile.column() - around.column(),
              tile.width(),
              tile.height());
      Appearance appearance = sources.appearance();
      compositor =
          appearance == null
              ? null
              : new Compositor(
                  sources.tracer(), cut, sources.shading(), appearance, around, background);
    }

    /** The whole window's pixels, premultiplied, of which the tile's are right. */
    int[] finish(boolean occludes) {
      Function<PixelWindow, OverlayRaster> rasters = sources.overlay();
      OverlayLayer overlay =
          rasters == null ? null : new OverlayLayer(rasters.apply(around), around);
      Sample first = new Sample(around, grid, compositor != null || toneMap != null);
      fill(first, 0, cellsWithin(first.buffer, around.width() + around.height()), overlay);
      Sample other =
          style.samples() == 1
              ? null
              : new Sample(around, grid, compositor != null || toneMap != null);
      if (other != null) {
        fill(other, 1, cellsWithin(other.buffer, EdgeMap.REACH), null);
      }
      EdgeMap edges = other == null ? null : new EdgeMap(first, other);
      Resolver resolver = new Resolver(around, part, style.outlines(), edges);
      resolver.add(first, down(0), across(0));
      if (other != null && edges != null) {
        byte[] cells = edges.cells(other.buffer, part);
        for (int k = 1; k < style.samples(); k++) {
          if (k > 1) {
            fill(other, k, cells, null);
          }
          resolver.add(other, down(k), across(k));
        }
      }
      int[] pixels = resolver.pixels();
      if (occludes) {
        AmbientOcclusion.darken(pixels, part, first, grid, edges);
      }
      OverlapScanline overlaps = sources.overlaps();
      if (overlaps != null) {
        for (PixelWindow band : Tiling.bands(tile, Tiling.TRACED_PIXELS)) {
          OverlapMarks.draw(
              pixels, around, band, sources.tracer().trace(grid, band, cut), cut, overlaps);
        }
      }
      if (overlay != null) {
        overlay.draw(pixels);
      }
      return pixels;
    }

    /** The cells that are within so many pixels of the tile. */
    private byte[] cellsWithin(GBuffer buffer, int margin) {
      PixelWindow near = Tiling.grown(part, margin, around.width(), around.height());
      byte[] cells = new byte[buffer.cellsAcross() * buffer.cellsDown()];
      for (int row = near.row(); row < near.row() + near.height(); row++) {
        int at = row * around.width() + near.column();
        Arrays.fill(cells, buffer.cellOf(at), buffer.cellOf(at + near.width() - 1) + 1, (byte) 1);
      }
      return cells;
    }

    private void fill(Sample sample, int index, byte[] cells, @Nullable OverlayLayer overlay) {
      RayGrid rays = style.samples() == 1 ? grid : grid.jittered(down(index), across(index));
      sources.tracer().fill(sample.buffer, rays, cut, sources.shading(), cells, null);
      sample.forgetMeetings();
      if (compositor != null) {
        compositor.composite(sample, rays, cells, overlay);
        return;
      }
      Walker walker = sources.walker();
      if (toneMap != null && walker != null) {
        float[] masses = walker.mass(rays, around, cut);
        Arrays.setAll(
            sample.colours, at -> masses[at] > 0 ? toneMap.ofMass(masses[at]) : background);
      } else if (toneMap != null) {
        int[] ts = sample.buffer.plane(GBuffer.PLANE_T);
        Arrays.setAll(
            sample.colours,
            at -> sample.isHit(at) ? toneMap.ofDepth(Float.intBitsToFloat(ts[at])) : background);
      } else if (background == 0) {
        Arrays.setAll(sample.colours, at -> sample.isHit(at) ? sample.colours[at] : 0);
      }
      if (overlay != null) {
        overlay.showBefore(sample);
      }
    }
  }

  /** The samples are a Fibonacci lattice, taken so that the first two lie far apart. */
  private int place(int index) {
    int count = style.samples();
    return (count / 4 + index / 2 + index % 2 * ((count + 1) / 2)) % count;
  }

  private double down(int index) {
    return (place(index) + 0.5) / style.samples() - 0.5;
  }

  private double across(int index) {
    return (0.5 / style.samples() + place(index) * GOLDEN) % 1 - 0.5;
  }
}
