package kerf.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kerf.csg.Region.Plane;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.math.Line;
import kerf.math.Vec3;
import kerf.navigate.OverlapScanline;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

/**
 * Paints red the parts of a cut's faces that lie in an overlap. That includes parts with no cap,
 * such as where a daughter sticks out into air. A row of pixels meets a face in a straight line, so
 * each run of pixels on one face is one question.
 */
final class OverlapMarks {
  /** The points tried for each pixel, since perspective spaces a run's pixels unevenly. */
  private static final int FINENESS = 4;

  /** A face that is seen to the horizon is asked about in runs of at most so many pixels. */
  private static final int LONGEST_RUN = 128;

  private record CapPoint(Plane face, Vec3 point) {}

  private OverlapMarks() {}

  /** Marks a tile, whose hits these are, among the pixels of a window that holds it. */
  static void draw(
      int[] pixels,
      PixelWindow window,
      PixelWindow tile,
      Hits hits,
      Cut cut,
      OverlapScanline overlaps) {
    IntStream.range(0, tile.height())
        .parallel()
        .forEach(
            row -> {
              List<CapPoint> run = new ArrayList<>();
              for (int column = 0; column <= tile.width(); column++) {
                int pixel = row * tile.width() + column;
                CapPoint spot = column < tile.width() ? spot(hits, pixel, cut) : null;
                if (!run.isEmpty()
                    && (spot == null
                        || !spot.face().equals(run.get(0).face())
                        || run.size() == LONGEST_RUN)) {
                  mark(
                      run,
                      pixels,
                      Tiling.index(window, tile.row() + row, tile.column() + column - run.size()),
                      overlaps);
                  run.clear();
                }
                if (spot != null) {
                  run.add(spot);
                }
              }
            });
  }

  /** Where a pixel's ray leaves the cut or, at a cap, enters it; null if it stops before that. */
  private static @Nullable CapPoint spot(Hits hits, int pixel, Cut cut) {
    Line line = Line.of(hits.rays().origin(pixel), hits.rays().direction(pixel).unit());
    boolean entering =
        hits.isHit(pixel) && hits.isCap(pixel) && hits.normal(pixel).dot(line.direction()) > 0;
    double tmin = hits.rays().tmin(pixel);
    Cut.Clip clip = cut.clip(line.origin(), line.direction(), tmin);
    Plane face = entering ? clip.enterPlane() : clip.exitPlane();
    double t = entering ? clip.enter() : clip.exit();
    boolean reached = hits.t(pixel) >= clip.exit() || hits.isCap(pixel);
    return face != null && t > tmin && reached ? new CapPoint(face, line.at(t)) : null;
  }

  private static void mark(List<CapPoint> run, int[] pixels, int first, OverlapScanline overlaps) {
    Vec3 normal = run.get(0).face().normal();
    Vec3 start = run.get(0).point();
    Vec3 span = run.get(run.size() - 1).point().minus(start);
    boolean single = !(span.length() > 0);
    Vec3 direction = single ? normal.perpendicular().unit() : span.unit();
    int count = FINENESS * (run.size() - 1) + 1;
    double step = single ? 1 : span.length() / (count - 1);
    BitSet faults =
        overlaps.faults(
            OverlapScanline.untied(start, span.length()), direction, normal, step, count);
    for (int i = 0; i < run.size() && !faults.isEmpty(); i++) {
      if (faults.get((int) Math.round(run.get(i).point().distance(start) / step))) {
        pixels[first + i] = Colours.OPAQUE | Colours.OVERLAP;
      }
    }
  }
}
