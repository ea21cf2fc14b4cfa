package kerf.check.scan;

import java.util.ArrayList;
import java.util.List;
import kerf.check.scan.Scan.ScanResult;
import kerf.engine.RayHit;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.plot.Axis;
import kerf.plot.Canvas;
import kerf.plot.Chart;

/** A scan's points and hits, seen along the axis across its plane; a grid in space along y. */
public final class ScanPlot {
  private static final int SIDE = 900;
  private static final int POINT = 0xA7AFBC;
  private static final int RAY = 0xBFD8EE;
  private static final int HIT = 0x1F5FA8;
  private static final int FAULT = 0xE5202A;

  private final Canvas area = new Canvas(SIDE, SIDE, Canvas.PAPER);
  private final List<Vec3> faults = new ArrayList<>();
  private final int first;
  private final int second;
  private final Axis across;
  private final Axis down;
  private final boolean withRays;

  /** Frames the grid and, if it is not far larger, the box. */
  public ScanPlot(ScanGrid grid, Box shown, boolean withRays) {
    this.withRays = withRays;
    int flat = grid.flatAxis() < 0 ? 1 : grid.flatAxis();
    first = flat == 0 ? 1 : 0;
    second = flat == 2 ? 1 : 2;
    Box points = grid.bounds().grown(grid.step());
    Box box = points.union(shown.intersection(points.grown(points.halfSize().maxAbs())));
    double half = Math.max(box.halfSize().get(first), box.halfSize().get(second));
    double step = 2 * half / SIDE;
    across = new Axis("xyz".charAt(first) + " (mm)", box.centre().get(first) - half, step, SIDE);
    down = new Axis("xyz".charAt(second) + " (mm)", box.centre().get(second) + half, -step, SIDE);
    for (int point = 0; point < grid.pointCount(); point++) {
      Vec3 origin = grid.ray(grid.raysOf(point).get(0)).origin();
      stroke(origin, origin, 2.5, POINT);
    }
  }

  public void add(ScanResult result) {
    RayHit answer = result.answer();
    Vec3 end = answer.isHit() ? answer.position() : answer.origin();
    if (answer.isHit() && withRays) {
      stroke(answer.origin(), end, 1, RAY);
    }
    if (result.isFault()) {
      faults.add(end);
    } else if (answer.isHit()) {
      stroke(end, end, withRays ? 4 : 2, HIT);
    }
  }

  private void stroke(Vec3 from, Vec3 to, double thickness, int colour) {
    area.line(
        across.pixel(from.get(first)),
        down.pixel(from.get(second)),
        across.pixel(to.get(first)),
        down.pixel(to.get(second)),
        thickness,
        colour);
  }

  /** The chart, with the faults on top. A false miss is marked at its ray's origin. */
  public Canvas finish(String title) {
    faults.forEach(fault -> stroke(fault, fault, 7, FAULT));
    List<Chart.Key> legend =
        List.of(
            new Chart.Key("grid point", POINT),
            new Chart.Key("hit", HIT),
            new Chart.Key(Text.count(faults.size(), "fault"), FAULT));
    Chart chart = new Chart(title, across, down, legend);
    chart.canvas().paste(chart.left(), chart.top(), SIDE, area.pixels());
    return chart.canvas();
  }
}
