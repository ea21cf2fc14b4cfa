package kerf.cli;

import static kerf.inspect.FrameTiming.millisSince;

import java.io.PrintWriter;
import kerf.engine.EngineInfo;
import kerf.engine.Tracer;
import kerf.inspect.FrameTiming;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.model.Model;
import kerf.view.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    header = "Time a frame: making rays, tracing, normal shading and reading back.",
    footer = "%nExample:%n  kerf bench assets/detector.gdml --engine java")
final class BenchCommand implements Subcommand {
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

  @Override
  public int run(Terminal terminal) {
    long start = System.nanoTime();
    Model model = geometry.load(terminal);
    double readMillis = millisSince(start);
    try (RenderSession session = RenderSession.open(() -> model, engine, terminal)) {
      // Kernels that are built meanwhile must not count as loading.
      session.engine().warmUp();
      double compiledBefore = session.engine().compileMillis();
      start = System.nanoTime();
      View view = options.view(session.renderer(), terminal);
      Tracer tracer = session.renderer().tracer(view.selection());
      double compiling = session.engine().compileMillis() - compiledBefore;
      double loadMillis = readMillis + Math.max(0, millisSince(start) - compiling);
      EngineInfo info = session.engine().info();
      double usual = info.isJava() ? JAVA_SECONDS : DEVICE_SECONDS;
      FrameTiming timing = FrameTiming.of(tracer, view, seconds >= 0 ? seconds : usual);
      double compileMillis = session.engine().compileMillis();
      PrintWriter out = terminal.out();
      if (json) {
        out.println(
            new JsonObject()
                .put("frame_ms", timing.millis())
                .put("mrays_per_s", timing.mraysPerSecond())
                .put("hit_share", timing.hitShare())
                .put("load_ms", loadMillis)
                .put("compile_ms", compileMillis)
                .put("frames", timing.frames())
                .put("width", view.width())
                .put("height", view.height())
                .put("scene_bytes", tracer.sceneBytes())
                .put("engine", info.engine())
                .put("precision", info.precisionName())
                .put("device", info.description()));
      } else {
        out.println("device   " + info.description() + ", " + info.precisionName() + " precision");
        out.println(
            "frame    " + Text.rounded(timing.millis(), 4) + " ms, best of " + timing.frames());
        out.println("rate     " + Text.rounded(timing.mraysPerSecond(), 4) + " Mrays/s");
        out.println("hits     " + Text.rounded(100 * timing.hitShare(), 3) + "% of the pixels");
        out.println("load     " + Text.rounded(loadMillis, 4) + " ms");
        out.println("compile  " + Text.rounded(compileMillis, 4) + " ms");
      }
    }
    return DONE;
  }
}
