package kerf.engine.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.csg.Vec3;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.Precision;
import kerf.engine.RayGrid;
import kerf.engine.Rays;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.engine.Window;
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
  private final Memory geometry;
  private final Memory orders;
  private final Memory input;
  private final Memory output;

  /** The colours that {@link #input} holds, if it does. */
  private @Nullable List<Integer> palette;

  OpenClTracer(Scene scene, PackedScene packed, Context context, long program, KernelBuild build) {
    this.scene = scene;
    this.packed = packed;
    kernel = new Kernel(context, program, build.lanes());
    wordBytes = build.precision() == Precision.DOUBLE ? Double.BYTES : Float.BYTES;
    geometry = new Memory(context);
    orders = new Memory(context);
    input = new Memory(context);
    output = new Memory(context);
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
  public IntBuffer shade(RayGrid grid, Window window, Cut cut, Shading shading) {
    if (shading.lit() && !shading.palette().equals(palette)) {
      palette = shading.palette();
      ByteBuffer colours = input.writing((long) Integer.BYTES * scene.model().volumes().size());
      for (int volume = 0; volume < scene.model().volumes().size(); volume++) {
        colours.putInt(shading.palette().get(volume));
      }
    }
    int kind = shading.lit() ? Job.OUTPUT_LIT : Job.OUTPUT_NORMALS;
    Job job = Job.ofPixels(kind, grid, window, packed, cut);
    job.shadeWith(shading);
    return run(job, Integer.BYTES).asIntBuffer();
  }

  @Override
  public Hits trace(RayGrid grid, Window window, Cut cut) {
    Job job = Job.ofPixels(Job.OUTPUT_HITS, grid, window, packed, cut);
    ByteBuffer records = run(job, Job.HIT_WORDS * wordBytes);
    Hits hits = new Hits(new Rays(window.size()));
    for (int pixel = 0; pixel < hits.count(); pixel++) {
      int at = pixel * Job.HIT_WORDS;
      Vec3 direction = vector(records, at + Job.HIT_DIRECTION);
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
      ByteBuffer table = input.writing((long) count * Job.RAY_WORDS * wordBytes);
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
      ByteBuffer records = run(Job.ofTable(count, packed, cut), Job.HIT_WORDS * wordBytes);
      for (int i = 0; i < count; i++) {
        readHit(records, i * Job.HIT_WORDS, hits, first + i);
      }
    }
    return hits;
  }

  @Override
  public float[] mass(RayGrid grid, Window window, Cut cut) {
    float[] masses = new float[window.size()];
    Job job = Job.ofPixels(Job.OUTPUT_MASS, grid, window, packed, cut);
    run(job, Float.BYTES).asFloatBuffer().get(masses);
    for (int i = 0; i < masses.length; i++) {
      masses[i] = (float) Math.max(0, masses[i] / MM_A_CM);
    }
    return masses;
  }

  private ByteBuffer run(Job job, int bytesEach) {
    long bytes = (long) job.width() * job.height() * bytesEach;
    orders.write(job.words(), wordBytes);
    output.reserve(bytes);
    kernel.launch(job, geometry, orders, input, output);
    return output.reading(bytes);
  }

  private void readHit(ByteBuffer records, int at, Hits hits, int ray) {
    int identity = records.getInt((at + Job.HIT_IDENTITY) * wordBytes);
    int marks = records.getInt((at + Job.HIT_MARKS) * wordBytes);
    if (identity == Hits.NOTHING) {
      hits.setMiss(ray, marks);
    } else {
      int volume = records.getInt((at + Job.HIT_VOLUME) * wordBytes);
      Vec3 normal = vector(records, at + Job.HIT_NORMAL);
      hits.set(ray, real(records, at + Job.HIT_T), normal, identity, volume, marks);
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
    orders.release();
    input.release();
    output.release();
    kernel.release();
  }
}
