package kerf.render;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Function;
import kerf.base.Progress;
import kerf.engine.PixelWindow;
import kerf.io.AtomicFile;
import kerf.io.Npy;
import kerf.io.OutputGuard;
import kerf.io.Png;
import kerf.view.Style;
import kerf.view.View;

/** Saves a view as a picture or as an isect file, in bands, so that any size fits in memory. */
public final class FrameFiles {
  private static final int PAINTED_PIXELS = 1 << 23;

  /** Smaller, so that a slow picture shows its progress. */
  private static final int POLISHED_PIXELS = 9 << 18;

  private FrameFiles() {}

  public static void savePng(Renderer renderer, View view, Path file, Progress progress) {
    savePng(renderer, view, file, progress, (band, pixels) -> {});
  }

  /** As above, and lets {@code retouch} change each band's pixels before they are written. */
  public static void savePng(
      Renderer renderer,
      View view,
      Path file,
      Progress progress,
      BiConsumer<PixelWindow, int[]> retouch) {
    try (Png png =
        Png.create(
            file, view.width(), view.height(), view.style().background() == Style.NO_BACKGROUND)) {
      Painter painter = renderer.painter(view);
      // Occlusion traces a margin round each band, which thin bands would multiply.
      boolean slow = view.style().samples() > 1 && view.width() <= 4096;
      for (PixelWindow band : Tiling.bands(view.whole(), slow ? POLISHED_PIXELS : PAINTED_PIXELS)) {
        int[] pixels = painter.paint(band);
        retouch.accept(band, pixels);
        png.write(pixels);
        progress.report(band.row() + band.height(), view.height());
      }
      png.commit();
    }
  }

  /** Traces a window of the spec's view, and saves its records and the JSON file beside them. */
  public static void saveIsect(
      Renderer renderer, RenderSpec spec, PixelWindow window, Path file, Progress progress) {
    saveIsect(
        IsectSidecar.of(spec, window),
        band -> Isect.records(renderer.trace(spec.view(), band)),
        file,
        progress);
  }

  /** As above, with the records of each band of the sidecar's window from any source. */
  public static void saveIsect(
      IsectSidecar sidecar, Function<PixelWindow, int[]> records, Path file, Progress progress) {
    PixelWindow window = sidecar.window();
    try (Npy npy = Npy.create(file, Npy.Type.FLOAT32, window.height(), window.width(), 4, 4);
        AtomicFile json = AtomicFile.create(OutputGuard.sidecarOf(file))) {
      json.write(sidecar.text(file));
      for (PixelWindow band : Tiling.bands(window, Tiling.TRACED_PIXELS)) {
        npy.write(records.apply(band));
        progress.report(band.row() + band.height() - window.row(), window.height());
      }
      npy.commit();
      json.commit();
    }
  }
}
