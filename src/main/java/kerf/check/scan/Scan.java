package kerf.check.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kerf.base.Progress;
import kerf.engine.RayHit;
import kerf.engine.Tracer;
import kerf.inspect.Agreement;
import kerf.inspect.SignedDistance;
import kerf.inspect.Verifier;
import kerf.inspect.Verifier.Comparison;

/** Traces the rays of a {@link ScanGrid}, and tests every answer. */
public final class Scan {
  private static final int BLOCK_RAYS = 1 << 15;

  /**
   * What one ray found.
   *
   * @param distance from the hit to its volume's surface, in mm: negative inside, 0 for a miss
   * @param offSurface whether that distance is more than rounding
   */
  public record ScanResult(RayId id, Comparison comparison, double distance, boolean offSurface) {
    public RayHit answer() {
      return comparison.claim();
    }

    /** A hit in the wrong place, or a miss where there is something to hit. */
    public boolean isFault() {
      return offSurface || comparison.agreement() == Agreement.UNEXPLAINED;
    }
  }

  private final ScanGrid grid;
  private final Tracer tracer;
  private final Verifier verifier;

  /** The verifier must be for the tracer's scene, and gives the cut. */
  public Scan(ScanGrid grid, Tracer tracer, Verifier verifier) {
    this.grid = grid;
    this.tracer = tracer;
    this.verifier = verifier;
  }

  /** Runs every ray, and hands over the results in order, a block at a time. */
  public void run(Progress progress, Consumer<List<ScanResult>> results) {
    List<RayId> block = new ArrayList<>();
    for (int point = 0; point < grid.pointCount(); point++) {
      block.addAll(grid.raysOf(point));
      if (block.size() >= BLOCK_RAYS || point + 1 == grid.pointCount()) {
        results.accept(run(block));
        block.clear();
        progress.report(point + 1L, grid.pointCount());
      }
    }
  }

  /** Runs some of the rays. */
  public List<ScanResult> run(List<RayId> ids) {
    List<RayHit> rays = ids.stream().map(grid::ray).toList();
    List<Comparison> comparisons =
        verifier.verify(RayHit.all(tracer.trace(RayHit.rays(rays), verifier.reference().cut())));
    return IntStream.range(0, ids.size())
        .parallel()
        .mapToObj(i -> measure(ids.get(i), comparisons.get(i)))
        .toList();
  }

  private ScanResult measure(RayId id, Comparison comparison) {
    RayHit claim = comparison.claim();
    if (!verifier.isPlaced(claim)) {
      return new ScanResult(id, comparison, 0, false);
    }
    double rounding = verifier.rounding(claim);
    double distance = SignedDistance.of(claim, verifier.reference(), rounding);
    return new ScanResult(id, comparison, distance, !(Math.abs(distance) <= rounding));
  }
}
