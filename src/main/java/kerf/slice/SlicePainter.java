package kerf.slice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.plot.Axis;
import kerf.plot.Canvas;
import kerf.plot.Chart;
import kerf.render.Palette;
import kerf.scene.Visibility;
import kerf.view.Colours;
import kerf.view.Shade;

/** Colours a section. Hidden volumes are pale, and nothing but an overlap is bright red. */
public final class SlicePainter {

  /** How far a hidden volume's colour is mixed with the paper's. */
  private static final double HIDDEN = 0.8;

  /** How far an outline's colour is mixed with the ink's. */
  private static final double OUTLINE = 0.6;

  /** A colour with this much more red than green or blue could be taken for an overlap. */
  private static final int REDDISH = 95;

  private static final int RUST = 0x8A7468;

  private static final Chart.Key OUTSIDE = new Chart.Key("", Canvas.PAPER);

  private final Section section;
  private final Visibility visibility;
  private final Shade shade;
  private final List<Integer> colours;
  private final Map<Long, Chart.Key> keys = new HashMap<>();
  private final Map<Chart.Key, Long> areas = new LinkedHashMap<>();
  private final int[] pixels;

  /** Colours by volume for {@link Shade#VOLUME}, and else by material. */
  public SlicePainter(Section section, Visibility visibility, Shade shade) {
    this.section = section;
    this.visibility = visibility;
    this.shade = shade;
    colours = Palette.of(visibility.model(), shade);
    SliceGrid grid = section.grid();
    pixels = new int[grid.width() * grid.height()];
    for (int row = 0; row < grid.height(); row++) {
      paint(row);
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
    Axis across = axis(grid.right(), grid.pixel(), grid.width());
    Axis down = axis(grid.up(), -grid.pixel(), grid.height());
    Chart chart = new Chart(title + " at " + plane(grid), across, down, legend());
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
    int colour = colours.get(model.indexOf(volume));
    if ((colour >> 16 & 255) - Math.max(colour >> 8 & 255, colour & 255) > REDDISH) {
      colour = Colours.mix(colour, RUST, 0.65);
    }
    return new Chart.Key(
        Text.name(shade == Shade.VOLUME ? volume.name() : volume.material().name()),
        Colours.mix(colour, Canvas.PAPER, visibility.shows(path) ? 0 : HIDDEN));
  }

  /** World coordinates along a world axis; along any other direction, mm from the centre. */
  private Axis axis(Vec3 direction, double step, int count) {
    int axis = direction.longestAxis();
    double sign = direction.get(axis);
    if (!isAxis(direction)) {
      String label = "mm along " + Text.rounded(direction, 3);
      return new Axis(label, -step * count / 2, step, count);
    }
    double start = section.grid().centre().get(axis) - sign * step * count / 2;
    return new Axis("xyz".charAt(axis) + " (mm)", start, sign * step, count);
  }

  private static boolean isAxis(Vec3 direction) {
    return direction.with(direction.longestAxis(), 0).maxAbs() < 1e-12;
  }

  private static String plane(SliceGrid grid) {
    Vec3 normal = grid.normal();
    int axis = normal.longestAxis();
    return isAxis(normal) && isAxis(grid.up())
        ? "xyz".charAt(axis) + " = " + Text.rounded(grid.centre().get(axis), 10) + " mm"
        : Text.rounded(grid.centre(), 8) + " mm, normal " + Text.rounded(normal, 3);
  }
}
