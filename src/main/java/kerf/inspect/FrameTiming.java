package kerf.inspect;

import java.nio.IntBuffer;
import kerf.base.BadInputException;
import kerf.engine.Cut;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.view.View;

/** The best of so many frames, each of making rays, tracing, normal shading and reading back. */
public record FrameTiming(double millis, int frames, int pixels, int hits) {
  private static final int FEWEST_FRAMES = 3;

  /** A frame is traced in one piece. */
  private static final long MOST_PIXELS = 1 << 26;

  public static FrameTiming of(Tracer tracer, View view, double seconds) {
    if ((long) view.width() * view.height() > MOST_PIXELS) {
      throw new BadInputException("bench takes frames of at most " + MOST_PIXELS + " pixels");
    }
    RayGrid grid = view.grid();
    Cut cut = view.cut();
    double best = Double.POSITIVE_INFINITY;
    int frames = 0;
    for (long first = System.nanoTime();
        frames < FEWEST_FRAMES || millisSince(first) < 1000 * seconds;
        frames++) {
      long start = System.nanoTime();
      tracer.shade(grid, view.whole(), cut, Shading.NORMALS);
      best = Math.min(best, millisSince(start));
    }
    // No unit normal is drawn pure white, so the white pixels are the misses.
    IntBuffer colours = tracer.shade(grid, view.whole(), cut, Shading.NORMALS);
    int pixels = view.whole().size();
    int hits = 0;
    for (int i = 0; i < pixels; i++) {
      hits += (colours.get(colours.position() + i) & 0xFFFFFF) == 0xFFFFFF ? 0 : 1;
    }
    return new FrameTiming(best, frames, pixels, hits);
  }

  public static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  public double mraysPerSecond() {
    return pixels / millis / 1000;
  }

  public double hitShare() {
    return (double) hits / pixels;
  }
}
