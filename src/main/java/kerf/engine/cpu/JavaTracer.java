package kerf.engine.cpu;

import java.nio.IntBuffer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.RayOrder;
import kerf.engine.Rays;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.scene.PackedScene;
import kerf.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Shares rows of tiles, or runs of rays, among all cores. */
final class JavaTracer implements Tracer {
  private static final int RAYS_A_TASK = 256;

  private final Scene scene;
  private final Body[] bodies;
  private final PackedScene packed;
  private int[] pixels = new int[0];

  JavaTracer(Scene scene) {
    this.scene = scene;
    packed = scene.pack(BodyTable.class, BodyTable::new);
    bodies = ((BodyTable) packed.solids()).toArray();
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public IntBuffer shade(RayGrid grid, PixelWindow window, Cut cut, Shading shading) {
    int[] out = pixels.length == window.size() ? pixels : new int[window.size()];
    pixels = out;
    forEachPixel(
        new Job(grid, window, cut, shading.lit()),
        (state, at) ->
            out[at] = shading.colour(state.volume(), state.normal, state.line.direction()));
    return IntBuffer.wrap(out);
  }

  @Override
  public Hits trace(RayGrid grid, PixelWindow window, Cut cut) {
    Hits hits = new Hits(new Rays(window.size()));
    forEachPixel(
        new Job(grid, window, cut, true),
        (state, at) -> {
          int row = window.row() + at / window.width();
          int column = window.column() + at % window.width();
          Vec3 direction = Packet.rounded(grid.direction(row, column));
          hits.rays().set(at, state.line.origin(), direction, (float) grid.tmin());
          state.report(hits, at);
        });
    return hits;
  }

  @Override
  public void fill(
      GBuffer buffer,
      RayGrid grid,
      Cut cut,
      Shading shading,
      byte[] cells,
      float @Nullable [] starts) {
    Transform pictureFromWorld = grid.pictureFromWorld();
    forEachPixel(
        new Job(
            grid,
            buffer.window(),
            cut,
            true,
            cell -> cells[cell] != 0,
            pixel -> starts == null ? (float) grid.tmin() : starts[pixel]),
        (state, at) -> {
          buffer.plane(GBuffer.PLANE_COLOUR)[at] =
              shading.colour(state.volume(), state.normal, state.line.direction());
          state.report(buffer, at, pictureFromWorld);
        });
  }

  /**
   * Some tiles of a window.
   *
   * @param identify whether hits must name the exact volume
   * @param tmin of each pixel
   */
  private record Job(
      RayGrid grid,
      PixelWindow window,
      Cut cut,
      boolean identify,
      IntPredicate tiles,
      IntToDoubleFunction tmin) {
    Job(RayGrid grid, PixelWindow window, Cut cut, boolean identify) {
      this(grid, window, cut, identify, tile -> true, pixel -> (float) grid.tmin());
    }
  }

  TraversalCounts count(RayGrid grid, Cut cut) {
    TraversalCounts counts = new TraversalCounts(scene.model().volumes().size());
    Packet packet = new Packet(packed, bodies);
    int across = (grid.width() + Packet.SIDE - 1) / Packet.SIDE;
    for (int tile = 0; tile / across * Packet.SIDE < grid.height(); tile += 7) {
      PacketTraversal traversal =
          packet.begin(
              grid,
              tile / across * Packet.SIDE,
              tile % across * Packet.SIDE,
              cut,
              i -> (float) grid.tmin());
      traversal.countInto(counts);
      traversal.traceRays(false);
      counts.tiles++;
    }
    return counts;
  }

  private void forEachPixel(Job job, ObjIntConsumer<RayState> result) {
    IntStream.range(0, (job.window().height() + Packet.SIDE - 1) / Packet.SIDE)
        .parallel()
        .forEach(band -> traceBand(job, band, result));
  }

  private void traceBand(Job job, int band, ObjIntConsumer<RayState> result) {
    PixelWindow window = job.window();
    Packet packet = new Packet(packed, bodies);
    int top = band * Packet.SIDE;
    int rows = Math.min(Packet.SIDE, window.height() - top);
    int across = (window.width() + Packet.SIDE - 1) / Packet.SIDE;
    for (int tile = 0; tile < across; tile++) {
      if (!job.tiles().test(band * across + tile)) {
        continue;
      }
      int left = tile * Packet.SIDE;
      int columns = Math.min(Packet.SIDE, window.width() - left);
      int corner = top * window.width() + left;
      packet
          .begin(
              job.grid(),
              window.row() + top,
              window.column() + left,
              job.cut(),
              i ->
                  job.tmin()
                      .applyAsDouble(
                          corner
                              + Math.min(i / Packet.SIDE, rows - 1) * window.width()
                              + Math.min(i % Packet.SIDE, columns - 1)))
          .traceRays(job.identify());
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          result.accept(packet.state(row, column), corner + row * window.width() + column);
        }
      }
    }
  }

  @Override
  public Hits trace(Rays rays, Cut cut) {
    Hits hits = new Hits(rays);
    int[] order = RayOrder.of(rays);
    IntStream.range(0, (rays.count() + RAYS_A_TASK - 1) / RAYS_A_TASK)
        .parallel()
        .forEach(task -> traceRun(hits, order, task * RAYS_A_TASK, cut));
    return hits;
  }

  private void traceRun(Hits hits, int[] order, int first, Cut cut) {
    Packet packet = new Packet(packed, bodies);
    for (int ray = first; ray < Math.min(first + RAYS_A_TASK, hits.count()); ray++) {
      packet.begin(hits.rays(), order[ray], cut).traceRays(true);
      packet.state(0, 0).report(hits, order[ray]);
    }
  }

  @Override
  public long sceneBytes() {
    return (long) Double.BYTES * packed.words().size();
  }

  @Override
  public void close() {}
}
