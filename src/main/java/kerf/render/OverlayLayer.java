package kerf.render;

import kerf.engine.PixelWindow;
import kerf.view.Colours;

/** The points and tracks in one window, as they show through the geometry in front of them. */
final class OverlayLayer {
  private final OverlayRaster raster;
  private final PixelWindow window;

  /** Zero where they are hidden. */
  private final int[] seen;

  /** The raster must hold the window. */
  OverlayLayer(OverlayRaster raster, PixelWindow window) {
    this.raster = raster;
    this.window = window;
    seen = new int[window.size()];
  }

  private int inRaster(int pixel) {
    return Tiling.index(
        raster.window(),
        window.row() + pixel / window.width(),
        window.column() + pixel % window.width());
  }

  /** Whether a pixel has a point that is nearer than this depth, and not yet shown. */
  boolean isBefore(int pixel, float depth) {
    int at = inRaster(pixel);
    return raster.cover(at) > 0 && raster.depth(at) < depth && seen[pixel] == 0;
  }

  int colour(int pixel) {
    return raster.colour(inRaster(pixel));
  }

  void show(int pixel, int colour) {
    seen[pixel] = colour;
  }

  /** Shows what is in front of a sample's hits, which are all opaque. */
  void showBefore(Sample sample) {
    for (int pixel = 0; pixel < seen.length; pixel++) {
      if (isBefore(pixel, sample.isHit(pixel) ? sample.depth(pixel) : Float.POSITIVE_INFINITY)) {
        show(pixel, colour(pixel));
      }
    }
  }

  void draw(int[] pixels) {
    for (int pixel = 0; pixel < seen.length; pixel++) {
      if (seen[pixel] != 0) {
        pixels[pixel] = Colours.blend(pixels[pixel], seen[pixel], raster.cover(inRaster(pixel)));
      }
    }
  }
}
