package kerf.engine.opencl;

import static kerf.engine.opencl.WalkParams.SEGMENT_WORDS;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kerf.engine.RayLattice;
import kerf.engine.Rays;
import kerf.engine.Segments;
import kerf.engine.WalkLimits;
import kerf.engine.Walker;
import kerf.scene.PackedTree;
import kerf.scene.WalkLayout;
import kerf.scene.WalkScene;
import kerf.scene.WordBuffer;

/** A whole tree of volumes in a device's memory. */
final class OpenClWalker implements Walker {
  /** The room for one run's segments, in words. */
  private static final int RUN_WORDS = 1 << 23;

  private static final int RAYS_A_TASK = 1024;

  private final PackedTree tree;
  private final DeviceScene device;
  private final int parts;
  private final int lanes;

  /** The segments that each ray has room for. It grows to what rays have needed. */
  private int capacity = 63;

  OpenClWalker(WalkScene scene, PackedTree tree, Context context, long program, KernelBuild build) {
    this.tree = tree;
    parts = scene.labels().parts();
    lanes = build.lanes();
    device = new DeviceScene(tree.words(), context, program, build.precision());
  }

  @Override
  public double[] sum(RayLattice rays, WalkLimits limits) {
    WalkParams params = new WalkParams(rays, lanes);
    int each = parts * WalkLayout.QUANTITIES;
    ByteBuffer tiles = run(rays, params, params.words(tree, parts, 0, limits), each);
    double[] sums = new double[rays.width() * rays.height() * each];
    int shift = Integer.numberOfTrailingZeros(params.across());
    IntStream.range(0, rays.height())
        .parallel()
        .forEach(
            row -> {
              int first =
                  row / params.down() * params.tileColumns() * each * lanes
                      + row % params.down() * params.across();
              for (int column = 0; column < rays.width(); column++) {
                int from =
                    first + (column >> shift) * each * lanes + (column & (params.across() - 1));
                for (int i = 0; i < each; i++) {
                  sums[(row * rays.width() + column) * each + i] =
                      device.real(tiles, from + i * lanes);
                }
              }
            });
    return sums;
  }

  @Override
  public List<Segments> trace(Rays rays) {
    List<Segments> runs = new ArrayList<>();
    for (int done = 0; done < rays.count(); ) {
      int each = (capacity + 1) * SEGMENT_WORDS;
      int first = done;
      int count = Math.min(rays.count() - first, Math.max(1, RUN_WORDS / each));
      RayLattice run = RayLattice.of(rays, first, count);
      WalkParams params = new WalkParams(run, lanes);
      ByteBuffer records =
          run(run, params, params.words(tree, parts, capacity, WalkLimits.NONE), each);
      int most =
          IntStream.range(0, count).map(ray -> device.integer(records, ray * each)).max().orElse(0);
      if (most > capacity) {
        capacity = most + most / 2;
        continue;
      }
      runs.addAll(
          IntStream.range(0, (count + RAYS_A_TASK - 1) / RAYS_A_TASK)
              .parallel()
              .mapToObj(
                  task -> {
                    Segments segments = new Segments();
                    for (int ray = task * RAYS_A_TASK;
                        ray < Math.min(count, (task + 1) * RAYS_A_TASK);
                        ray++) {
                      segments.begin(first + ray, rays.tmin(first + ray));
                      for (int i = 1; i <= device.integer(records, ray * each); i++) {
                        int at = ray * each + i * SEGMENT_WORDS;
                        segments.add(device.integer(records, at + 1), device.real(records, at));
                      }
                    }
                    return segments;
                  })
              .toList());
      done += count;
    }
    return runs;
  }

  private ByteBuffer run(RayLattice rays, WalkParams params, WordBuffer job, int wordsEach) {
    device.input(rays.numbers());
    long tiles = (long) params.tileColumns() * params.tileRows();
    return device.run(
        job,
        params.tileColumns(),
        params.tileRows(),
        lanes,
        tiles * lanes * wordsEach * device.wordBytes());
  }

  @Override
  public void close() {
    device.release();
  }
}
