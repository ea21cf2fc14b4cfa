package kerf.slice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.engine.PixelWindow;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.plot.Canvas;
import kerf.plot.Chart;
import kerf.render.Appearance;
import kerf.render.OverlayRaster;
import kerf.scene.Visibility;
import kerf.view.Colours;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.overlay.Points;

/** Colours a section. Hidden volumes are pale, and nothing but an overlap is bright red. */
public final class SlicePainter {

  /** How far a hidden volume's colour is mixed with the paper's. */
  private static final double HIDDEN = 0.8;

  /** How far an outline's colour is mixed with the ink's. */
  private static final double OUTLINE = 0.6;

  /** A colour with this much more red than green or blue could be taken for an overlap. */
  private static final int REDDISH = 95;

  /**
   * A point is drawn in full within this share of the width from the plane, and beyond at this
   * strength.
   */
  private static final double NEAR = 0.02;

  private static final double FAR = 0.45;

  private static final int RUST = 0x8A7468;

  private static final Chart.Key OUTSIDE = new Chart.Key("", Canvas.PAPER);

  private final Section section;
  private final Visibility visibility;
  private final Shade shade;
  private final Appearance appearance;
  private final Map<Long, Chart.Key> keys = new HashMap<>();
  private final Map<Chart.Key, Long> areas = new LinkedHashMap<>();
  private final int[] pixels;

  /**
   * The style's shading must be lit. Points are projected on the plane, and are faint where they
   * are far from it.
   */
  public SlicePainter(Section section, Visibility visibility, Style style, List<Points> points) {
    this.section = section;
    this.visibility = visibility;
    shade = style.shade();
    appearance = new Appearance(visibility.model(), shade, style.paints());
    SliceGrid grid = section.grid();
    pixels = new int[grid.width() * grid.height()];
    for (int row = 0; row < grid.height(); row++) {
      paint(row);
    }
    OverlayRaster raster =
        points.isEmpty()
            ? null
            : new OverlayRaster(points, grid.rays(), PixelWindow.of(grid.rays()), true);
    for (int at = 0; raster != null && at < pixels.length; at++) {
      if (raster.cover(at) > 0) {
        double strength = raster.depth(at) < NEAR * grid.pixel() * grid.width() ? 1 : FAR;
        pixels[at] = Colours.mix(pixels[at], raster.colour(at), strength * raster.cover(at));
      }
    }
  }

  /** The section alone, as opaque 0xAARRGGBB in row order. */
  public int[] pixels() {
    return pixels.clone();
  }

  /** What the colours stand for: overlaps, if there are any, and then the largest areas first. */
  public List<Chart.Key> legend() {
    List<Chart.Key> legend = new ArrayList<>(areas.keySet());
    legend.remove(OUTSIDE);
    legend.sort(Comparator.comparing(key -> -areas.getOrDefault(key, 0L)));
    if (section.overlapCount() > 0) {
      legend.add(0, new Chart.Key("overlap", Colours.OVERLAP));
    }
    return legend;
  }

  /** The section with mm axes and a legend, under a title that is followed by its plane. */
  public Canvas chart(String title) {
    SliceGrid grid = section.grid();

    Chart chart = new Chart(title + " at " + plane(grid), grid.across(), grid.down(), legend());
    chart.canvas().paste(chart.left(), chart.top(), grid.width(), pixels);
    return chart.canvas();
  }

  private void paint(int row) {
    int width = section.grid().width();
    int start = 0;
    while (start < width) {
      long identity = section.identity(row, start);
      int end = start + 1;
      while (end < width && section.identity(row, end) == identity) {
        end++;
      }
      Chart.Key key =
          identity == Section.OUTSIDE ? OUTSIDE : keys.computeIfAbsent(identity, this::key);
      areas.merge(key, (long) (end - start), Long::sum);
      int outline = Colours.mix(key.colour(), Canvas.INK, OUTLINE);
      for (int column = start; column < end; column++) {
        int colour = isOutline(row, column) ? outline : key.colour();
        pixels[row * width + column] =
            Colours.OPAQUE | (section.overlaps(row, column) ? Colours.OVERLAP : colour);
      }
      start = end;
    }
  }

  /**
   * A pixel is on an outline where the volume changes just after it. A volume only a pixel wide has
   * none, so that fine structure keeps its colours and does not turn black.
   */
  private boolean isOutline(int row, int column) {
    return endsRun(row, column, 0, 1) || endsRun(row, column, 1, 0);
  }

  private boolean endsRun(int row, int column, int down, int across) {
    SliceGrid grid = section.grid();
    if (row + down >= grid.height() || column + across >= grid.width()) {
      return false;
    }
    long identity = section.identity(row, column);
    return section.identity(row + down, column + across) != identity
        && (row < down
            || column < across
            || section.identity(row - down, column - across) == identity);
  }

  private Chart.Key key(long identity) {
    Model model = visibility.model();
    VolumePath path = model.path(identity);
    Volume volume = path.volume();
    Appearance.Look look = appearance.of(path);
    int colour = look.colour();
    if ((colour >> 16 & 255) - Math.max(colour >> 8 & 255, colour & 255) > REDDISH) {
      colour = Colours.mix(colour, RUST, 0.65);
    }
    return new Chart.Key(
        Text.name(shade != Shade.MATERIAL ? volume.name() : volume.material().name()),
        Colours.mix(
            colour, Canvas.PAPER, visibility.shows(path) ? HIDDEN * (1 - look.opacity()) : HIDDEN));
  }

  private static String plane(SliceGrid grid) {
    Vec3 normal = grid.normal();
    int axis = normal.longestAxis();
    return SliceGrid.isAxis(normal) && SliceGrid.isAxis(grid.up())
        ? "xyz".charAt(axis) + " = " + Text.rounded(grid.centre().get(axis), 10) + " mm"
        : Text.rounded(grid.centre(), 8) + " mm, normal " + Text.rounded(normal, 3);
  }
}
