package kerf.report;

import java.util.List;
import kerf.base.Progress;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.plot.Canvas;
import kerf.scene.Visibility;
import kerf.slice.SliceGrid;
import kerf.slice.SlicePainter;
import kerf.slice.Slicer;
import kerf.view.CameraMoves;
import kerf.view.Style;

/** Draws the small slices of one model that go on a page. */
final class Illustrator {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 300;

  private final Slicer slicer;
  private final Visibility visibility;

  Illustrator(Model model) {
    slicer = new Slicer(new Navigator(model));
    visibility = Visibility.of(model);
  }

  /** Looks along an axis, at a width in mm about a point. */
  Canvas slice(String title, Vec3 centre, int axis, double width, Style style) {
    Vec3 normal = Vec3.axis(axis);
    SliceGrid grid =
        SliceGrid.facing(centre, normal, SliceGrid.usualUp(normal), width, WIDTH, HEIGHT);
    return new SlicePainter(slicer.cut(grid, Progress.NONE), visibility, style, List.of())
        .chart(title);
  }

  /**
   * The options of {@code kerf view} that look along an axis at a point, with all before it cut
   * away.
   */
  static List<String> viewOptions(Vec3 centre, int axis, double width) {
    return List.of(
        "--frame=" + Text.rounded(centre, 10) + "," + Text.rounded(width / 2, 2),
        "--eye=" + Text.exact(Vec3.axis(axis).times(CameraMoves.NATURAL_ZOOM)),
        "--zoom=" + Text.exact(CameraMoves.NATURAL_ZOOM),
        "--cut=+" + "xyz".charAt(axis));
  }
}
