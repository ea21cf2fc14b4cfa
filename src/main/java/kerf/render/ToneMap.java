package kerf.render;

import java.util.Arrays;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.view.Colours;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Turns depths or masses into colours. The scale comes from a thumbnail of the whole view, so it is
 * the same for every part of the picture, and nearly so at every size.
 */
final class ToneMap {
  private static final int THUMBNAIL_SIDE = 128;

  /** From far to near. */
  private static final int[] DEPTH_RAMP = {0x1D2A55, 0x2F6A99, 0x4FB0A8, 0xBFE3A4, 0xFFF8DC};

  /** From thin to thick, on a dark background. */
  private static final int[] FILM_RAMP = {0x000000, 0x1F4470, 0x5A93C2, 0xB9DAEE, 0xFFFFFF};

  private final double low;
  private final double high;
  private final int background;
  private final int[] film;

  private ToneMap(double low, double high, int background) {
    this.low = low;
    this.high = high;
    this.background = Colours.OPAQUE | background;
    this.film = Colours.isLight(background) ? new int[] {0, 0x5A93C2, 0x081020} : FILM_RAMP.clone();
    film[0] = background;
  }

  /** Of masses if there is a walker, and else of depths. */
  static ToneMap of(Tracer tracer, @Nullable Walker walker, View view) {
    double scale = (double) THUMBNAIL_SIDE / Math.max(view.width(), view.height());
    int width = (int) Math.max(1, Math.round(scale * view.width()));
    int height = (int) Math.max(1, Math.round(scale * view.height()));
    RayGrid grid = view.camera().grid(width, height);
    double[] values = new double[width * height];
    boolean depth = walker == null;
    if (walker == null) {
      Hits hits = tracer.trace(grid, PixelWindow.of(grid), view.cut());
      Arrays.setAll(values, hits::t);
    } else {
      float[] masses = walker.mass(grid, PixelWindow.of(grid), view.cut());
      Arrays.setAll(values, i -> masses[i]);
    }
    double[] seen = Arrays.stream(values).filter(v -> v > 0 && Double.isFinite(v)).toArray();
    Arrays.sort(seen);
    int background = view.style().backdrop();
    if (seen.length == 0) {
      return depth
          ? new ToneMap(0, 2 * view.camera().distance(), background)
          : new ToneMap(1, 100, background);
    }
    double high = seen[(int) (0.995 * seen.length)];
    return new ToneMap(seen[(int) ((depth ? 0.005 : 0.3) * seen.length)], high, background);
  }

  int ofDepth(double t) {
    if (t == Double.POSITIVE_INFINITY) {
      return background;
    }
    // The spare range keeps a flat wall from showing its rounding errors.
    double spare = 1e-3 * high;
    return Colours.along(DEPTH_RAMP, (high + spare - t) / (high - low + 2 * spare));
  }

  /** Linear in a small mass, and logarithmic in a large one. */
  int ofMass(double mass) {
    return mass > 0
        ? Colours.along(film, Math.log1p(mass / low) / Math.log1p(high / low))
        : background;
  }
}
