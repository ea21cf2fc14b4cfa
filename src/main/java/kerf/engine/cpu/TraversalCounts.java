package kerf.engine.cpu;

import java.util.LinkedHashMap;
import java.util.Map;
import kerf.engine.Cut;
import kerf.engine.RayGrid;
import kerf.scene.Scene;
import kerf.scene.SceneLayout;

/**
 * The work of tracing a frame, in tiles of 4x4 rays. The kernel goes the same way, with its own
 * tiles.
 */
public final class TraversalCounts {
  long tiles;
  long passes;
  long nodes;
  long instances;
  long beamTests;
  long rayTests;
  long tileTests;

  /** The tests of a tile against each logical volume's solid. */
  final long[] byVolume;

  TraversalCounts(int volumes) {
    byVolume = new long[volumes];
  }

  /** Traces every seventh tile of a frame, on one core. */
  public static TraversalCounts of(Scene scene, RayGrid grid, Cut cut) {
    try (JavaTracer tracer = new JavaTracer(scene)) {
      return tracer.count(grid, cut);
    }
  }

  /**
   * Each for the mean tile, but the last, which is the share of a tile's rays that are live in a
   * test.
   */
  public Map<String, Double> means() {
    Map<String, Double> means = new LinkedHashMap<>();
    means.put("nodes", (double) nodes / tiles);
    means.put("instances", (double) instances / tiles);
    means.put("beam_tests", (double) beamTests / tiles);
    means.put("solid_tests", (double) tileTests / tiles);
    means.put("second_passes", (double) (passes - tiles) / tiles);
    means.put(
        "live_lanes", (double) rayTests / Math.max(1, tileTests) / (Packet.SIDE * Packet.SIDE));
    return means;
  }

  /** A logical volume's share of the solid tests. */
  public double share(int volume) {
    return (double) byVolume[volume] / Math.max(1, tileTests);
  }

  /** Notes that so many of a tile's rays were tested against a volume. */
  void tested(int tag, int rays) {
    if (rays > 0) {
      tileTests++;
      rayTests += rays;
      byVolume[tag >> SceneLayout.TAG_BITS]++;
    }
  }
}
