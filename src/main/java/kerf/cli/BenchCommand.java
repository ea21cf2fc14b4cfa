package kerf.cli;

import java.nio.IntBuffer;
import kerf.base.BadInputException;
import kerf.engine.Cut;
import kerf.engine.EngineInfo;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.engine.Tracer;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.model.Model;
import kerf.render.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    header = "Time a frame: making rays, tracing, normal shading and reading back.",
    footer = "%nExample:%n  kerf bench assets/detector.gdml --engine java")
final class BenchCommand implements Subcommand {
  private static final int FEWEST_FRAMES = 3;

  /** A frame is traced in one piece. */
  private static final long MOST_PIXELS = 1 << 26;

  /** Java's compiler needs about this long to finish with the tracing loops. */
  private static final double JAVA_SECONDS = 3;

  private static final double DEVICE_SECONDS = 1;

  @Mixin private GeometryOptions geometry;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Go on for this long, and report the best frame. Default 1, or 3 on Java.")
  private double seconds = -1;

  @Mixin private ViewOptions options;
  @Mixin private EngineOptions engine;

  private int frames;

  @Override
  public int run(Terminal terminal) {
    long start = System.nanoTime();
    Model model = geometry.load(terminal);
    double readMillis = millisSince(start);
    try (Session session = Session.open(() -> model, engine, terminal)) {
      // Kernels that are built meanwhile must not count as loading.
      session.engine().warmUp();
      double compiledBefore = session.engine().compileMillis();
      start = System.nanoTime();
      View view = options.view(session.renderer()::scene, terminal);
      if ((long) view.width() * view.height() > MOST_PIXELS) {
        throw new BadInputException("bench takes frames of at most " + MOST_PIXELS + " pixels");
      }
      Tracer tracer = session.renderer().tracer(view.selection());
      double compiling = session.engine().compileMillis() - compiledBefore;
      double loadMillis = readMillis + Math.max(0, millisSince(start) - compiling);
      EngineInfo info = session.engine().info();
      double best =
          bestFrame(
              tracer, view, seconds >= 0 ? seconds : info.isJava() ? JAVA_SECONDS : DEVICE_SECONDS);
      JsonObject result =
          new JsonObject()
              .put("frame_ms", best)
              .put("mrays_per_s", view.whole().size() / best / 1000)
              .put("hit_share", hitShare(tracer, view))
              .put("load_ms", loadMillis)
              .put("compile_ms", session.engine().compileMillis())
              .put("frames", frames)
              .put("width", view.width())
              .put("height", view.height())
              .put("scene_bytes", tracer.sceneBytes())
              .put("engine", info.engine())
              .put("precision", info.precisionName())
              .put("device", info.description());
      terminal.out().println(json ? result : words(result));
    }
    return DONE;
  }

  private double bestFrame(Tracer tracer, View view, double duration) {
    RayGrid grid = view.grid();
    Cut cut = view.cut();
    double best = Double.POSITIVE_INFINITY;
    long first = System.nanoTime();
    while (frames < FEWEST_FRAMES || millisSince(first) < 1000 * duration) {
      long start = System.nanoTime();
      tracer.shade(grid, view.whole(), cut, Shading.NORMALS);
      best = Math.min(best, millisSince(start));
      frames++;
    }
    return best;
  }

  /** No unit normal is drawn pure white, so the white pixels are the misses. */
  private static double hitShare(Tracer tracer, View view) {
    IntBuffer pixels = tracer.shade(view.grid(), view.whole(), view.cut(), Shading.NORMALS);
    int size = view.whole().size();
    int hits = 0;
    for (int i = 0; i < size; i++) {
      hits += (pixels.get(pixels.position() + i) & 0xFFFFFF) == 0xFFFFFF ? 0 : 1;
    }
    return (double) hits / size;
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static String words(JsonObject result) {
    return String.join(
        "\n",
        "device   " + result.text("device") + ", " + result.text("precision") + " precision",
        "frame    " + figure(result, "frame_ms") + " ms, best of " + result.integer("frames"),
        "rate     " + figure(result, "mrays_per_s") + " Mrays/s",
        "hits     " + Text.rounded(100 * result.number("hit_share"), 3) + "% of the pixels",
        "load     " + figure(result, "load_ms") + " ms",
        "compile  " + figure(result, "compile_ms") + " ms");
  }

  private static String figure(JsonObject result, String key) {
    return Text.rounded(result.number(key), 4);
  }
}
