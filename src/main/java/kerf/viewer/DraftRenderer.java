package kerf.viewer;

import java.nio.IntBuffer;
import kerf.base.Progress;
import kerf.render.Renderer;
import kerf.scene.Visibility;
import kerf.slice.Section;
import kerf.view.View;

/** Draws the first picture of each viewport, as large as about 30 frames a second allow. */
final class DraftRenderer {
  /** A little under a frame's time, which leaves some for showing it. */
  private static final double TARGET_NANOS = 27e6;

  private static final double SMALLEST = 0.08;

  /** The drafts' sides over the views'. */
  private double traceScale = 0.4;

  private double sliceScale = 0.25;

  Picture draw(Renderer renderer, Viewport viewport) {
    View view = viewport.view();
    double scale = viewport.slicing() ? sliceScale : traceScale;
    int height = (int) Math.max(1, Math.round(scale * view.height()));
    int width = (int) Math.max(1, Math.round((double) view.width() * height / view.height()));
    View small = view.withSize(width, height).withStyle(view.style().draft());
    Visibility visibility = renderer.scene(view.selection()).visibility();
    if (viewport.slicing()) {
      long start = System.nanoTime();
      Section section =
          viewport.geometry().slicer().cut(viewport.withView(small).sliceGrid(), Progress.NONE);
      IntBuffer pixels = IntBuffer.wrap(viewport.paint(section, renderer).pixels());
      sliceScale = adapted(scale, start);
      return new Picture(viewport, width, height, pixels, visibility, 0);
    }
    // Loading the scene is no part of a frame's cost.
    renderer.painter(small);
    long start = System.nanoTime();
    IntBuffer pixels = IntBuffer.wrap(renderer.paint(small));
    traceScale = adapted(scale, start);
    return new Picture(viewport, width, height, pixels, visibility, 0);
  }

  /** The cost goes as the square of the scale. Half the correction is made, to ride out noise. */
  private static double adapted(double scale, long start) {
    double spare = TARGET_NANOS / (double) Math.max(1, System.nanoTime() - start);
    return Math.max(SMALLEST, Math.min(1, scale * Math.pow(spare, 0.25)));
  }
}
