package kerf.viewer;

import java.nio.IntBuffer;
import kerf.scene.Visibility;

/**
 * A viewport as far as it has been drawn. A draft has fewer pixels than its view, and is stretched.
 *
 * @param pixels opaque 0xAARRGGBB in row order, which nobody changes
 * @param progress the share of the refining that is done; 0 for a draft
 */
public record Picture(
    Viewport viewport,
    int width,
    int height,
    IntBuffer pixels,
    Visibility visibility,
    double progress) {

  boolean isFullSize() {
    return width == viewport.view().width() && height == viewport.view().height();
  }

  /** The pixels at the view's own size. */
  int[] stretched() {
    int wide = viewport.view().width();
    int high = viewport.view().height();
    int[] large = new int[wide * high];
    for (int row = 0; row < high; row++) {
      int from = row * height / high * width;
      for (int column = 0; column < wide; column++) {
        large[row * wide + column] = pixels.get(from + column * width / wide);
      }
    }
    return large;
  }
}
