package kerf.slice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kerf.base.Jobs;
import kerf.base.Progress;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.navigate.OverlapScanline;
import kerf.navigate.Segment;

/**
 * Cuts sections through one model. Each row of pixels is one ray of the navigator. Safe to share
 * between threads, and worth keeping, since it builds its trees on first use.
 */
public final class Slicer {

  private final Navigator navigator;
  private final OverlapScanline overlaps;

  public Slicer(Navigator navigator) {
    this.navigator = navigator;
    this.overlaps = new OverlapScanline(navigator.model());
  }

  /**
   * Runs on all cores. Progress counts rows.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public Section cut(SliceGrid grid, Progress progress) {
    long[][] identities = new long[grid.height()][];
    BitSet[] faults = new BitSet[grid.height()];

    Jobs.run(
        grid.height(),
        row -> {
          Vec3 start = OverlapScanline.untied(grid.point(row, 0), grid.pixel() * grid.width());
          identities[row] = identities(grid, start);
          faults[row] =
              overlaps.faults(start, grid.right(), grid.normal(), grid.pixel(), grid.width());
        },
        progress);
    return new Section(grid, identities, faults);
  }

  /** The deepest volume at a point, as a section would show it. */
  public Optional<VolumePath> locate(Vec3 point) {
    return navigator.locate(OverlapScanline.untied(point, 0));
  }

  private long[] identities(SliceGrid grid, Vec3 start) {
    int width = grid.width();
    double step = grid.pixel();
    long[] row = new long[width];
    Arrays.fill(row, Section.OUTSIDE);
    for (Segment segment : navigator.segments(start, grid.right(), -step, width * step)) {
      int first = OverlapScanline.firstPoint(segment.enter(), step, width);
      int end = OverlapScanline.firstPoint(segment.exit(), step, width);
      Arrays.fill(row, first, end, segment.path().identity());
    }
    return row;
  }
}
