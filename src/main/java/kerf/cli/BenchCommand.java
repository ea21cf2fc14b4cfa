package kerf.cli;

import static kerf.inspect.FrameTiming.millisSince;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kerf.engine.EngineInfo;
import kerf.engine.Tracer;
import kerf.engine.cpu.TraversalCounts;
import kerf.inspect.FrameTiming;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.scene.Scene;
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

  @Option(
      names = "--counters",
      description = "Add the work done for a tile, and the volumes that cost most.")
  private boolean counters;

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
      JsonObject counts = counters ? counts(tracer.scene(), view) : null;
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
                .put("device", info.description())
                .put("counters", counts));
      } else {
        out.println("device   " + info.description() + ", " + info.precisionName() + " precision");
        out.println(
            "frame    " + Text.rounded(timing.millis(), 4) + " ms, best of " + timing.frames());
        out.println("rate     " + Text.rounded(timing.mraysPerSecond(), 4) + " Mrays/s");
        out.println("hits     " + Text.rounded(100 * timing.hitShare(), 3) + "% of the pixels");
        out.println("load     " + Text.rounded(loadMillis, 4) + " ms");
        out.println("compile  " + Text.rounded(compileMillis, 4) + " ms");
        if (counts != null) {
          counts.keys().forEach(key -> out.println(Text.printable(key + " " + counts.get(key))));
        }
      }
    }
    return DONE;
  }

  private static JsonObject counts(Scene scene, View view) {
    TraversalCounts counts = TraversalCounts.of(scene, view.grid(), view.cut());
    JsonObject json = new JsonObject();
    counts.means().forEach((name, mean) -> json.put(name, Double.valueOf(Text.rounded(mean, 3))));
    List<Volume> volumes = scene.model().volumes();
    return json.put(
        "most_tested",
        IntStream.range(0, volumes.size())
            .boxed()
            .filter(i -> counts.share(i) > 0)
            .sorted(Comparator.comparingDouble(i -> -counts.share(i)))
            .limit(5)
            .map(
                i ->
                    Text.name(volumes.get(i).name())
                        + " ("
                        + volumes.get(i).solid().shape().kind()
                        + ") "
                        + Math.round(100 * counts.share(i))
                        + "%")
            .collect(Collectors.joining(", ")));
  }
}
