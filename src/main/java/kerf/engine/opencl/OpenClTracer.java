package kerf.engine.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.RayOrder;
import kerf.engine.Rays;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Vec3;
import kerf.scene.PackedScene;
import kerf.scene.Scene;
import kerf.scene.SceneLayout;
import org.jspecify.annotations.Nullable;

/** A scene in a device's memory. */
final class OpenClTracer implements Tracer {
  /** A table goes to the device in runs of this many rays. */
  private static final int RUN = 1 << 16;

  private final Scene scene;
  private final PackedScene packed;
  private final DeviceScene device;
  private final int lanes;
  private final int wordBytes;

  /** The colours that the input holds, if it does. */
  private @Nullable List<Integer> palette;

  private int[] colours = new int[0];

  OpenClTracer(Scene scene, PackedScene packed, Context context, long program, KernelBuild build) {
    this.scene = scene;
    this.packed = packed;
    device = new DeviceScene(packed.words(), context, program, build.precision());
    lanes = build.lanes();
    wordBytes = device.wordBytes();
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public IntBuffer shade(RayGrid grid, PixelWindow window, Cut cut, Shading shading) {
    if (shading.lit() && !shading.palette().equals(palette)) {
      writePalette(shading, 0);
    }
    LaunchParams params =
        LaunchParams.ofPixels(LaunchParams.OUTPUT_COLOURS, grid, window, packed, cut);
    params.shadeWith(shading);
    return run(params, Integer.BYTES).asIntBuffer();
  }

  /** Gives the input, with room for so many bytes after the colours. */
  private ByteBuffer writePalette(Shading shading, int more) {
    if (!shading.palette().equals(palette)) {
      palette = shading.palette();
      colours = palette.stream().mapToInt(Integer::intValue).toArray();
    }
    ByteBuffer input = device.input((long) Integer.BYTES * colours.length + more);
    input.asIntBuffer().put(colours);
    return input.position(Integer.BYTES * colours.length);
  }

  @Override
  public void fill(
      GBuffer buffer,
      RayGrid grid,
      Cut cut,
      Shading shading,
      byte[] cells,
      float @Nullable [] starts) {
    int startBytes = starts == null ? 0 : Float.BYTES * starts.length;
    ByteBuffer input = writePalette(shading, startBytes + cells.length);
    int first = input.position();
    if (starts != null) {
      input.asFloatBuffer().put(starts);
    }
    input.put(first + startBytes, cells);
    PixelWindow window = buffer.window();
    LaunchParams params =
        LaunchParams.ofPixels(LaunchParams.OUTPUT_PLANES, grid, window, packed, cut);
    params.shadeWith(shading);
    params.fill(buffer, grid, first + startBytes, starts == null ? SceneLayout.NONE : first);
    IntBuffer planes = run(params, Integer.BYTES * buffer.planes()).asIntBuffer();
    // Of each row, only from its first wanted cell to its last is read back.
    IntStream.range(0, buffer.cellsDown())
        .parallel()
        .forEach(
            band -> {
              int from = band * buffer.cellsAcross();
              int to = from + buffer.cellsAcross();
              while (from < to && cells[from] == 0) {
                from++;
              }
              while (from < to && cells[to - 1] == 0) {
                to--;
              }
              int left = (from - band * buffer.cellsAcross()) * GBuffer.CELL;
              int count = Math.min((to - from) * GBuffer.CELL, window.width() - left);
              for (int row = band * GBuffer.CELL;
                  count > 0 && row < Math.min(window.height(), (band + 1) * GBuffer.CELL);
                  row++) {
                for (int plane = 0; plane < buffer.planes(); plane++) {
                  int at = row * window.width() + left;
                  planes.get(plane * window.size() + at, buffer.plane(plane), at, count);
                }
              }
            });
  }

  @Override
  public Hits trace(RayGrid grid, PixelWindow window, Cut cut) {
    LaunchParams params =
        LaunchParams.ofPixels(LaunchParams.OUTPUT_HITS, grid, window, packed, cut);
    ByteBuffer records = run(params, LaunchParams.HIT_WORDS * wordBytes);
    Hits hits = new Hits(new Rays(window.size()));
    for (int pixel = 0; pixel < hits.count(); pixel++) {
      int at = pixel * LaunchParams.HIT_WORDS;
      Vec3 direction = vector(records, at + LaunchParams.HIT_DIRECTION);
      hits.rays().set(pixel, vector(records, at), direction, (float) grid.tmin());
      readHit(records, at, hits, pixel);
    }
    return hits;
  }

  @Override
  public Hits trace(Rays rays, Cut cut) {
    Hits hits = new Hits(rays);
    palette = null;
    int[] order = RayOrder.of(rays);
    for (int first = 0; first < rays.count(); first += RUN) {
      int count = Math.min(RUN, rays.count() - first);
      device.input(rays.numbers(order, first, count));
      ByteBuffer records =
          run(LaunchParams.ofTable(count, packed, cut), LaunchParams.HIT_WORDS * wordBytes);
      int start = first;
      IntStream.range(0, count)
          .parallel()
          .forEach(i -> readHit(records, i * LaunchParams.HIT_WORDS, hits, order[start + i]));
    }
    return hits;
  }

  private ByteBuffer run(LaunchParams params, int bytesEach) {
    int raysEach = params.height() == 1 ? lanes : lanes * lanes;
    return device.run(
        params.words(),
        (params.width() + lanes - 1) / lanes,
        (params.height() + lanes - 1) / lanes,
        raysEach,
        (long) params.width() * params.height() * bytesEach);
  }

  private void readHit(ByteBuffer records, int at, Hits hits, int ray) {
    int identity = device.integer(records, at + LaunchParams.HIT_IDENTITY);
    int flags = device.integer(records, at + LaunchParams.HIT_FLAGS);
    if (identity == Hits.NOTHING) {
      hits.setMiss(ray, flags);
    } else {
      int volume = device.integer(records, at + LaunchParams.HIT_VOLUME);
      Vec3 normal = vector(records, at + LaunchParams.HIT_NORMAL);
      hits.set(ray, device.real(records, at + LaunchParams.HIT_T), normal, identity, volume, flags);
    }
  }

  private Vec3 vector(ByteBuffer bytes, int at) {
    return new Vec3(device.real(bytes, at), device.real(bytes, at + 1), device.real(bytes, at + 2));
  }

  @Override
  public long sceneBytes() {
    return (long) wordBytes * packed.words().size();
  }

  @Override
  public void close() {
    device.release();
  }
}
