package kerf.plot;

import java.util.List;
import kerf.plot.Axis.Tick;

/** A canvas with a title, two axes and a legend around an area for the caller to fill. */
public final class Chart {
  /** The height of capitals, in pixels. */
  private static final int TEXT = 11;

  private static final int LINE = 2 * TEXT;
  private static final int GAP = 16;
  private static final int TICK = 5;
  private static final int SWATCH = 14;
  private static final int LONGEST_NAME = 260;
  private static final int TICK_SPACING = 70;

  /** A line of the legend. */
  public record Key(String name, int colour) {}

  private final Canvas canvas;
  private final int left;
  private final int top = 3 * LINE;

  /** The area has as many pixels as the axes. Keys for which there is no room are counted. */
  public Chart(String title, Axis across, Axis down, List<Key> legend) {
    List<Tick> downTicks = down.ticks(TICK_SPACING);
    left = 2 * GAP + TICK + widest(downTicks);
    int legendWidth = 0;
    for (Key key : legend) {
      int name = (int) Math.min(LONGEST_NAME, Canvas.textWidth(key.name(), TEXT) + 1);
      legendWidth = Math.max(legendWidth, SWATCH + TEXT + GAP + Math.max(name, 8 * TEXT));
    }
    int width = left + across.pixels() + 2 * GAP + legendWidth;
    canvas = new Canvas(width, top + down.pixels() + 3 * LINE, Canvas.PAPER);
    write(Canvas.shortened(title, TEXT, width - 2 * GAP), GAP, LINE + 2);
    canvas.frame(left, top, across.pixels(), down.pixels(), Canvas.INK);
    write(down.label(), GAP, top - TEXT);
    for (Tick tick : downTicks) {
      canvas.fill(left - 1 - TICK, top + tick.pixel(), TICK, 1, Canvas.INK);
      int start = left - 2 * TICK - 2 - (int) Canvas.textWidth(tick.text(), TEXT);
      write(tick.text(), start, top + tick.pixel() + TEXT / 2);
    }
    drawAcross(across, top + down.pixels());
    drawLegend(legend, left + across.pixels() + 2 * GAP, Math.max(2, down.pixels() / LINE));
  }

  public Canvas canvas() {
    return canvas;
  }

  /** The canvas's x at the area's first pixel. */
  public int left() {
    return left;
  }

  public int top() {
    return top;
  }

  private static int widest(List<Tick> ticks) {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, Canvas.textWidth(tick.text(), TEXT));
    }
    return (int) Math.ceil(widest);
  }

  private void drawAcross(Axis axis, int bottom) {
    int apart = Math.max(TICK_SPACING, widest(axis.ticks(TICK_SPACING)) + 2 * GAP);
    for (Tick tick : axis.ticks(apart)) {
      canvas.fill(left + tick.pixel(), bottom + 1, 1, TICK, Canvas.INK);
      centre(tick.text(), left + tick.pixel(), bottom + LINE + 1);
    }
    centre(axis.label(), left + axis.pixels() / 2, bottom + 2 * LINE + TICK);
  }

  private void drawLegend(List<Key> legend, int x, int lines) {
    int shown = legend.size() <= lines ? legend.size() : lines - 1;
    for (int i = 0; i < shown; i++) {
      int y = top + i * LINE;
      canvas.fill(x, y, SWATCH, SWATCH, legend.get(i).colour());
      canvas.frame(x, y, SWATCH, SWATCH, Canvas.INK);
      write(
          Canvas.shortened(legend.get(i).name(), TEXT, LONGEST_NAME),
          x + SWATCH + TEXT,
          y + TEXT + 1);
    }
    if (shown < legend.size()) {
      write("and " + (legend.size() - shown) + " more", x, top + shown * LINE + TEXT + 1);
    }
  }

  private void centre(String text, int x, int y) {
    write(text, x - (int) (Canvas.textWidth(text, TEXT) / 2), y);
  }

  private void write(String text, int x, int y) {
    canvas.text(text, x, y, TEXT, Canvas.INK);
  }
}
