package kerf.engine.opencl;

import java.util.OptionalInt;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Precision;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.scene.PackedScene;
import kerf.scene.PackedTree;
import kerf.scene.Scene;
import kerf.scene.TermPacker;
import kerf.scene.WalkScene;

/** Traces on one OpenCL device, and keeps each build of the kernel until it is closed. */
public final class OpenClEngine implements Engine {
  /** In a model with more volumes than this, most are too small to fill a tile of two vectors. */
  private static final long MOST_FOR_DOUBLED = 900_000;

  private final Context context;
  private final KernelBuild least;

  /**
   * For scenes of large solids. Two vectors a tile share each branch, and hide each other's
   * latency.
   */
  private final KernelBuild coarse;

  private final ProgramStore programs;
  private volatile int lastLanes;
  private long compileNanos;
  private boolean closed;

  /** Opens a device with a chosen number of rays to a work-item: 1, 4, 8 or 16. */
  public OpenClEngine(OpenClDevice device, Precision precision, int lanes, BuildPolicy policy) {
    this(device, precision, lanes, lanes, policy);
  }

  private OpenClEngine(
      OpenClDevice device, Precision precision, int lanes, int coarseLanes, BuildPolicy policy) {
    String unfitness = device.unfitness(precision);
    if (unfitness != null) {
      throw new DeviceException(device.name() + " " + unfitness);
    }
    context = Context.open(device);
    least = new KernelBuild(lanes, precision, KernelVariant.least(lanes));
    coarse = new KernelBuild(coarseLanes, precision, least.variant());
    lastLanes = lanes;
    programs = new ProgramStore(context, policy);
  }

  /** Opens a device with the number of lanes that suits it, or else {@code KERF_LANES}. */
  public static OpenClEngine open(OpenClDevice device, Precision precision, BuildPolicy policy) {
    String lanes = System.getenv("KERF_LANES");
    if (lanes != null && !lanes.matches("1|4|8|16")) {
      throw new BadInputException("KERF_LANES is 1, 4, 8 or 16, not '" + lanes + "'");
    }
    int count = lanes == null ? device.lanes(precision) : Integer.parseInt(lanes);
    return new OpenClEngine(
        device,
        precision,
        count,
        lanes == null && count == 8 && precision == Precision.SINGLE ? 16 : count,
        policy);
  }

  @Override
  public EngineInfo info() {
    String type = least.precision() == Precision.DOUBLE ? "double" : "float";
    String words = context.device().name() + " (" + type + (lastLanes == 1 ? "" : lastLanes);
    return new EngineInfo(EngineInfo.OPENCL, OptionalInt.empty(), least.precision(), words + ")");
  }

  /** Only a CPU's least build is likely to be the one that a scene needs. */
  @Override
  public synchronized void warmUp() {
    if (least.lanes() > 1 && !closed) {
      long start = System.nanoTime();
      programs.find(coarse);
      compileNanos += System.nanoTime() - start;
    }
  }

  @Override
  public Tracer load(Scene scene) {
    PackedScene packed = scene.pack(TermPacker.class, TermPacker::new);
    TermPacker terms = (TermPacker) packed.solids();
    boolean fine =
        terms.meshDepth() > 0 || scene.model().world().expandedCount() > MOST_FOR_DOUBLED;
    lastLanes = (fine ? least : coarse).lanes();
    KernelBuild build =
        new KernelBuild(
            lastLanes,
            least.precision(),
            least.variant().fitting(packed.stack(), packed.levels(), terms));
    return new OpenClTracer(scene, packed, context, program(build), build);
  }

  @Override
  public Walker load(WalkScene scene) {
    if (scene.model().world().expandedCount() > Scene.MAX_VOLUMES) {
      throw new DeviceException(
          "OpenCL can follow rays through at most " + Scene.MAX_VOLUMES + " placed volumes");
    }
    TermPacker terms = new TermPacker();
    PackedTree tree = new PackedTree(scene, terms);
    KernelBuild build =
        new KernelBuild(
            least.lanes(),
            least.precision(),
            KernelVariant.leastWalk(least.lanes()).fitting(tree.stack(), tree.levels(), terms));
    return new OpenClWalker(scene, tree, context, program(build), build);
  }

  private synchronized long program(KernelBuild build) {
    long start = System.nanoTime();
    try {
      return programs.obtain(build);
    } finally {
      compileNanos += System.nanoTime() - start;
    }
  }

  @Override
  public synchronized double compileMillis() {
    return compileNanos / 1e6;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      programs.release();
      context.release();
    }
  }
}
