package kerf.engine.cpu;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Rays;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Vec3;
import kerf.scene.PackedScene;
import kerf.scene.Scene;

/** Shares rows of tiles, or runs of rays, among all cores. */
final class JavaTracer implements Tracer {
  private static final int RAYS_A_TASK = 256;

  private final Scene scene;
  private final Body[] bodies;
  private final PackedScene packed;
  private int[] pixels = new int[0];

  JavaTracer(Scene scene) {
    this.scene = scene;
    List<Body> found = new ArrayList<>();
    packed =
        new PackedScene(
            scene,
            (body, words) -> {
              found.add(body);
              return found.size() - 1;
            });
    bodies = found.toArray(new Body[0]);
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
        grid,
        window,
        cut,
        traversal -> traversal.traceRays(shading.lit()),
        (state, at) ->
            out[at] = shading.colour(state.volume(), state.normal, state.line.direction()));
    return IntBuffer.wrap(out);
  }

  @Override
  public Hits trace(RayGrid grid, PixelWindow window, Cut cut) {
    Hits hits = new Hits(new Rays(window.size()));
    forEachPixel(
        grid,
        window,
        cut,
        traversal -> traversal.traceRays(true),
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
  public float[] mass(RayGrid grid, PixelWindow window, Cut cut) {
    float[] out = new float[window.size()];
    forEachPixel(
        grid,
        window,
        cut,
        PacketTraversal::accumulateMass,
        (state, at) -> out[at] = (float) Math.max(0, state.mass / MM_A_CM));
    return out;
  }

  private void forEachPixel(
      RayGrid grid,
      PixelWindow window,
      Cut cut,
      Consumer<PacketTraversal> job,
      ObjIntConsumer<RayState> result) {
    IntStream.range(0, (window.height() + Packet.SIDE - 1) / Packet.SIDE)
        .parallel()
        .forEach(band -> traceBand(grid, window, cut, band * Packet.SIDE, job, result));
  }

  private void traceBand(
      RayGrid grid,
      PixelWindow window,
      Cut cut,
      int top,
      Consumer<PacketTraversal> job,
      ObjIntConsumer<RayState> result) {
    Packet packet = new Packet(packed, bodies);
    int rows = Math.min(Packet.SIDE, window.height() - top);
    for (int left = 0; left < window.width(); left += Packet.SIDE) {
      job.accept(packet.begin(grid, window.row() + top, window.column() + left, cut));
      int columns = Math.min(Packet.SIDE, window.width() - left);
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          result.accept(packet.state(row, column), (top + row) * window.width() + left + column);
        }
      }
    }
  }

  @Override
  public Hits trace(Rays rays, Cut cut) {
    Hits hits = new Hits(rays);
    IntStream.range(0, (rays.count() + RAYS_A_TASK - 1) / RAYS_A_TASK)
        .parallel()
        .forEach(task -> traceRun(hits, task * RAYS_A_TASK, cut));
    return hits;
  }

  private void traceRun(Hits hits, int first, Cut cut) {
    Packet packet = new Packet(packed, bodies);
    for (int ray = first; ray < Math.min(first + RAYS_A_TASK, hits.count()); ray++) {
      packet.begin(hits.rays(), ray, cut).traceRays(true);
      packet.state(0, 0).report(hits, ray);
    }
  }

  @Override
  public long sceneBytes() {
    return (long) Double.BYTES * packed.words().size();
  }

  @Override
  public void close() {}
}
