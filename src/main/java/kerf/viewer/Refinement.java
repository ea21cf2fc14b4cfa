package kerf.viewer;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import kerf.base.Progress;
import kerf.engine.PixelWindow;
import kerf.render.Renderer;
import kerf.render.Tiling;
import kerf.slice.Section;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Takes a draft to the finished picture in short steps, so that a new viewport never waits long:
 * full size first, then outlines and occlusion, then anti-aliasing.
 */
final class Refinement {
  /** A slow pass is shown as it goes, this often. */
  private static final long SHOW_NANOS = 400_000_000;

  private record Tile(Style style, PixelWindow window, double cost, boolean endsPass) {}

  private final Picture draft;
  private final Deque<Tile> steps = new ArrayDeque<>();
  private int @Nullable [] canvas;
  private double total;
  private double done;
  private long shown = System.nanoTime();

  Refinement(Picture draft) {
    this.draft = draft;
    View view = draft.viewport().view();
    Style style = view.style().withOverlaps(view.style().overlaps() && !view.cuts().isEmpty());
    int budget = draft.width() * draft.height();
    if (!draft.isFullSize()) {
      plan(
          style.draft(),
          draft.viewport().slicing()
              ? List.of(view.whole())
              : Tiling.bands(view.whole(), 2 * budget),
          0.3);
    }
    if (draft.viewport().slicing()) {
      return;
    }
    int side = (int) Math.max(160, Math.min(512, Math.sqrt(budget / 2.0))) & -16;
    List<PixelWindow> tiles = Tiling.tiles(view.whole(), side, side);
    if (!style.withSamples(1).equals(style.draft())) {
      plan(style.withSamples(1), tiles, 2);
    }
    if (style.samples() > 1) {
      plan(style, tiles, style.samples());
    }
  }

  private void plan(Style style, List<PixelWindow> windows, double weight) {
    for (int i = 0; i < windows.size(); i++) {
      double cost = weight * windows.get(i).size();
      steps.add(new Tile(style, windows.get(i), cost, i == windows.size() - 1));
      total += cost;
    }
  }

  OpenGeometry geometry() {
    return draft.viewport().geometry();
  }

  boolean isDone() {
    return steps.isEmpty();
  }

  /** The draft, marked as finished if nothing is left to do. */
  Picture first() {
    return new Picture(
        draft.viewport(),
        draft.width(),
        draft.height(),
        draft.pixels(),
        draft.visibility(),
        isDone() ? 1 : 0);
  }

  /**
   * Does the next step, and gives a picture if it is time to show one.
   *
   * @throws CancellationException if the viewport goes stale during a step that cannot be made
   *     short
   */
  @Nullable Picture step(Renderer renderer, BooleanSupplier stale) {
    Tile step = steps.remove();
    Viewport viewport = draft.viewport();
    View view = viewport.view();
    if (viewport.slicing()) {
      return slice(renderer, stale);
    }
    canvas = canvas == null ? draft.stretched() : canvas;
    PixelWindow window = step.window();
    int[] part = renderer.paint(view.withStyle(step.style()), window);
    for (int row = 0; row < window.height(); row++) {
      int at = Tiling.index(view.whole(), window.row() + row, window.column());
      System.arraycopy(part, row * window.width(), canvas, at, window.width());
    }
    done += step.cost();
    if (!step.endsPass() && System.nanoTime() - shown < SHOW_NANOS) {
      return null;
    }
    shown = System.nanoTime();
    return fullSize(canvas.clone(), isDone() ? 1 : done / total);
  }

  private Picture slice(Renderer renderer, BooleanSupplier stale) {
    Viewport viewport = draft.viewport();
    Progress watch =
        (rows, all) -> {
          if (stale.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    Section section = viewport.geometry().slicer().cut(viewport.sliceGrid(), watch);
    return fullSize(viewport.paint(section, renderer).pixels(), 1);
  }

  private Picture fullSize(int[] pixels, double progress) {
    View view = draft.viewport().view();
    return new Picture(
        draft.viewport(),
        view.width(),
        view.height(),
        IntBuffer.wrap(pixels),
        draft.visibility(),
        progress);
  }
}
