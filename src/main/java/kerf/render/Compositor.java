package kerf.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

/**
 * Colours a sample through any number of see-through layers, front to back, by depth peeling: each
 * ray starts again just past its last hit, until it meets something opaque. A layer is a boundary
 * that a ray hits, in the look of the volume that the hit names.
 */
final class Compositor {
  /** What is left of a ray when nothing behind can change a level of its colour. */
  private static final float SPENT = 1f / 1024;

  private static final float DONE = Float.POSITIVE_INFINITY;

  private final Tracer tracer;
  private final Cut cut;
  private final Shading shading;
  private final Appearance appearance;
  private final GBuffer layer;
  private final int background;

  // For each pixel: where its ray goes on from, the light so far, and how much gets through.
  private final float[] starts;
  private final float[] light;
  private final float[] through;

  /** The normal of each pixel's last layer, and the colour that the engine gave it. */
  private final int[] lastNormals;

  private final int[] lastColours;

  /** The background is premultiplied. */
  Compositor(
      Tracer tracer,
      Cut cut,
      Shading shading,
      Appearance appearance,
      PixelWindow window,
      int background) {
    this.tracer = tracer;
    this.cut = cut;
    this.shading = shading;
    this.appearance = appearance;
    this.background = background;
    layer = new GBuffer(window, true);
    starts = new float[window.size()];
    light = new float[3 * window.size()];
    through = new float[window.size()];
    lastNormals = new int[window.size()];
    lastColours = new int[window.size()];
  }

  /**
   * Recolours the wanted cells of a sample that has just been filled. Any overlay is told what lies
   * before it.
   */
  void composite(Sample sample, RayGrid grid, byte[] wanted, @Nullable OverlayLayer overlay) {
    byte[] cells = wanted.clone();
    for (GBuffer hits = sample.buffer; ; hits = layer) {
      Pass pass = new Pass(hits, hits == sample.buffer, grid, overlay);
      if (IntStream.range(0, hits.cellsDown())
              .parallel()
              .map(band -> pass.addBand(band, cells, sample.colours))
              .sum()
          == 0) {
        return;
      }
      tracer.fill(layer, grid, cut, shading, cells, starts);
    }
  }

  /** One layer of every ray that is still going. */
  private final class Pass {
    private final GBuffer hits;
    private final boolean first;
    private final RayGrid grid;
    private final @Nullable OverlayLayer overlay;
    private final Transform pictureFromWorld;
    private final Vec3 lamp;

    Pass(GBuffer hits, boolean first, RayGrid grid, @Nullable OverlayLayer overlay) {
      this.hits = hits;
      this.first = first;
      this.grid = grid;
      this.overlay = overlay;
      pictureFromWorld = grid.pictureFromWorld();
      lamp = pictureFromWorld.direction(shading.light());
    }

    /** Strikes off the cells that are done, and gives how many of the band's are left. */
    int addBand(int band, byte[] cells, int[] colours) {
      PixelWindow window = hits.window();
      int left = 0;
      for (int across = 0; across < hits.cellsAcross(); across++) {
        int cell = band * hits.cellsAcross() + across;
        boolean going = false;
        for (int i = 0; cells[cell] != 0 && i < GBuffer.CELL * GBuffer.CELL; i++) {
          int row = band * GBuffer.CELL + i / GBuffer.CELL;
          int column = across * GBuffer.CELL + i % GBuffer.CELL;
          int pixel = row * window.width() + column;
          if (row < window.height()
              && column < window.width()
              && (first || starts[pixel] != DONE)) {
            starts[pixel] = add(pixel);
            going |= starts[pixel] != DONE;
            colours[pixel] = starts[pixel] == DONE ? over(pixel, background) : colours[pixel];
          }
        }
        cells[cell] = (byte) (going ? 1 : 0);
        left += cells[cell];
      }
      return left;
    }

    /** Gives where the ray goes on from. */
    private float add(int pixel) {
      if (first) {
        Arrays.fill(light, 3 * pixel, 3 * pixel + 3, 0);
        through[pixel] = 1;
      }
      // An opaque volume may lie flush behind the last layer.
      int start = first ? Hits.NOTHING : hits.plane(GBuffer.PLANE_START)[pixel];
      if (start != Hits.NOTHING && appearance.of(start, -1).opacity() == 1) {
        lay(pixel, appearance.of(start, -1), -1);
        return DONE;
      }
      int identity = hits.plane(GBuffer.PLANE_IDENTITY)[pixel];
      if (overlay != null
          && overlay.isBefore(
              pixel,
              identity == Hits.NOTHING
                  ? DONE
                  : Float.intBitsToFloat(hits.plane(GBuffer.PLANE_DEPTH)[pixel]))) {
        overlay.show(pixel, over(pixel, overlay.colour(pixel)));
      }
      if (identity == Hits.NOTHING) {
        return DONE;
      }
      int volume = hits.plane(GBuffer.PLANE_VOLUME)[pixel];
      lastNormals[pixel] = hits.plane(GBuffer.PLANE_NORMAL)[pixel];
      lastColours[pixel] = hits.plane(GBuffer.PLANE_COLOUR)[pixel];
      lay(pixel, appearance.of(identity, volume), volume);
      float t =
          Math.max(
              Float.intBitsToFloat(hits.plane(GBuffer.PLANE_T)[pixel]), first ? 0 : starts[pixel]);
      return through[pixel] < SPENT ? DONE : t + 2 * Math.ulp(t);
    }

    /** The engine's colour serves if it knew the volume's. */
    private void lay(int pixel, Appearance.Look look, int volume) {
      int colour = lastColours[pixel];
      if (shading.lit() && (volume < 0 || shading.palette().get(volume) != look.colour())) {
        PixelWindow window = hits.window();
        int packed = lastNormals[pixel];
        Vec3 direction =
            grid.direction(
                window.row() + Math.floorDiv(pixel, window.width()),
                window.column() + pixel % window.width());
        colour =
            Shading.lit(
                look.colour(),
                lamp,
                new Vec3(
                    GBuffer.normal(packed, 0),
                    GBuffer.normal(packed, 1),
                    GBuffer.normal(packed, 2)),
                pictureFromWorld.direction(direction));
      }
      float share = through[pixel] * look.opacity();
      light[3 * pixel] += share * (colour >> 16 & 255);
      light[3 * pixel + 1] += share * (colour >> 8 & 255);
      light[3 * pixel + 2] += share * (colour & 255);
      through[pixel] -= share;
    }

    /** The layers so far, over a premultiplied colour. */
    private int over(int pixel, int behind) {
      float share = through[pixel];
      return Math.round(255 - share * (255 - (behind >>> 24))) << 24
          | Colours.pack(
              light[3 * pixel] + share * (behind >> 16 & 255),
              light[3 * pixel + 1] + share * (behind >> 8 & 255),
              light[3 * pixel + 2] + share * (behind & 255));
    }
  }
}
