package kerf.engine.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.Precision;
import kerf.engine.RayGrid;
import kerf.engine.Rays;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.math.Vec3;
import kerf.scene.PackedScene;
import kerf.scene.Scene;
import org.jspecify.annotations.Nullable;

/** A scene in a device's memory. */
final class OpenClTracer implements Tracer {
  /** A table goes to the device in runs of this many rays. */
  private static final int RUN = 1 << 16;

  private final Scene scene;
  private final PackedScene packed;
  private final Kernel kernel;
  private final int wordBytes;
  private final DeviceBuffer geometry;
  private final DeviceBuffer paramBuffer;
  private final DeviceBuffer input;
  private final DeviceBuffer output;

  /** The colours that {@link #input} holds, if it does. */
  private @Nullable List<Integer> palette;

  OpenClTracer(Scene scene, PackedScene packed, Context context, long program, KernelBuild build) {
    this.scene = scene;
    this.packed = packed;
    kernel = new Kernel(context, program, build.lanes());
    wordBytes = build.precision() == Precision.DOUBLE ? Double.BYTES : Float.BYTES;
    geometry = new DeviceBuffer(context);
    paramBuffer = new DeviceBuffer(context);
    input = new DeviceBuffer(context);
    output = new DeviceBuffer(context);
    try {
      geometry.write(packed.words(), wordBytes);
      input.reserve(0);
    } catch (DeviceException e) {
      close();
      throw new DeviceException(
          "the scene does not fit " + context.device().name() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public IntBuffer shade(RayGrid grid, PixelWindow window, Cut cut, Shading shading) {
    if (shading.lit() && !shading.palette().equals(palette)) {
      palette = shading.palette();
      ByteBuffer colours = input.writing((long) Integer.BYTES * scene.model().volumes().size());
      for (int volume = 0; volume < scene.model().volumes().size(); volume++) {
        colours.putInt(shading.palette().get(volume));
      }
    }
    int kind = shading.lit() ? LaunchParams.OUTPUT_LIT : LaunchParams.OUTPUT_NORMALS;
    LaunchParams params = LaunchParams.ofPixels(kind, grid, window, packed, cut);
    params.shadeWith(shading);
    return run(params, Integer.BYTES).asIntBuffer();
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
    for (int first = 0; first < rays.count(); first += RUN) {
      int count = Math.min(RUN, rays.count() - first);
      ByteBuffer table = input.writing((long) count * LaunchParams.RAY_WORDS * wordBytes);
      for (int ray = first; ray < first + count; ray++) {
        if (wordBytes == Float.BYTES
            && rays.origin(ray).maxAbs() + rays.tmin(ray) > Precision.FARTHEST_SINGLE) {
          throw new BadInputException(
              "a ray starts beyond "
                  + Precision.FARTHEST_SINGLE
                  + " mm, which needs --precision double");
        }
        put(table, rays.origin(ray));
        put(table, rays.roughlyUnitDirection(ray));
        put(table, rays.tmin(ray));
      }
      ByteBuffer records =
          run(LaunchParams.ofTable(count, packed, cut), LaunchParams.HIT_WORDS * wordBytes);
      for (int i = 0; i < count; i++) {
        readHit(records, i * LaunchParams.HIT_WORDS, hits, first + i);
      }
    }
    return hits;
  }

  @Override
  public float[] mass(RayGrid grid, PixelWindow window, Cut cut) {
    float[] masses = new float[window.size()];
    LaunchParams params =
        LaunchParams.ofPixels(LaunchParams.OUTPUT_MASS, grid, window, packed, cut);
    run(params, Float.BYTES).asFloatBuffer().get(masses);
    for (int i = 0; i < masses.length; i++) {
      masses[i] = (float) Math.max(0, masses[i] / MM_A_CM);
    }
    return masses;
  }

  private ByteBuffer run(LaunchParams params, int bytesEach) {
    long bytes = (long) params.width() * params.height() * bytesEach;
    paramBuffer.write(params.words(), wordBytes);
    output.reserve(bytes);
    kernel.launch(params, geometry, paramBuffer, input, output);
    return output.reading(bytes);
  }

  private void readHit(ByteBuffer records, int at, Hits hits, int ray) {
    int identity = records.getInt((at + LaunchParams.HIT_IDENTITY) * wordBytes);
    int flags = records.getInt((at + LaunchParams.HIT_FLAGS) * wordBytes);
    if (identity == Hits.NOTHING) {
      hits.setMiss(ray, flags);
    } else {
      int volume = records.getInt((at + LaunchParams.HIT_VOLUME) * wordBytes);
      Vec3 normal = vector(records, at + LaunchParams.HIT_NORMAL);
      hits.set(ray, real(records, at + LaunchParams.HIT_T), normal, identity, volume, flags);
    }
  }

  private double real(ByteBuffer bytes, int at) {
    return wordBytes == Float.BYTES
        ? bytes.getFloat(at * wordBytes)
        : bytes.getDouble(at * wordBytes);
  }

  private Vec3 vector(ByteBuffer bytes, int at) {
    return new Vec3(real(bytes, at), real(bytes, at + 1), real(bytes, at + 2));
  }

  private void put(ByteBuffer bytes, double value) {
    if (wordBytes == Float.BYTES) {
      bytes.putFloat((float) value);
    } else {
      bytes.putDouble(value);
    }
  }

  private void put(ByteBuffer bytes, Vec3 v) {
    put(bytes, v.x());
    put(bytes, v.y());
    put(bytes, v.z());
  }

  @Override
  public long sceneBytes() {
    return (long) wordBytes * packed.words().size();
  }

  @Override
  public void close() {
    geometry.release();
    paramBuffer.release();
    input.release();
    output.release();
    kernel.release();
  }
}
