package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import kerf.base.Names;
import kerf.base.WriteBehind;
import kerf.engine.Segments;
import kerf.inspect.RayTrace;
import kerf.io.Npy;
import kerf.io.OutputKind;
import kerf.io.TableWriter;
import kerf.load.GeometrySource;
import kerf.model.Boundary;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    header = "List every volume that rays cross, hidden ones too.",
    description =
        "It follows each ray until it leaves the world, in double precision. A large table that goes to .npy takes the best engine, and all else the Java engine, unless an option says otherwise.",
    footer = "%nExample:%n  kerf trace assets/detector.gdml --origin 0,0,0 --dir 1,0.3,0.2")
final class TraceCommand implements Subcommand {
  private static final int BLOCK_RAYS = 1 << 13;

  /** A table of so many bytes, some 100,000 rays, repays starting an OpenCL driver. */
  private static final long WORTH_A_KERNEL = 4 << 20;

  private static final String[] COLUMNS =
      "ray t_start t_end volume material identity boundary path".split(" ", -1);

  @Mixin private GeometryOptions geometry;
  @Mixin private RayOptions rays;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the table here: with commas to a .csv file, and to a .npy file ray, t_start, t_end and identity as float64.")
  private @Nullable Path output;

  @Mixin private EngineOptions engine;
  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    rays.validate();
    GeometrySource source = geometry.source();
    boolean array = TableOutput.isArray(output);
    force
        .guard()
        .reading(source.file())
        .reading(rays.file())
        .writing(output, array ? OutputKind.SEGMENT_ARRAY : OutputKind.SEGMENT_TABLE);
    if (!array || rays.fileBytes() < WORTH_A_KERNEL) {
      engine.preferJava();
    }
    engine.preferDouble();
    try (RenderSession session =
            RenderSession.open(() -> geometry.loadWhole(source, terminal), engine, terminal);
        RayTrace trace = new RayTrace(session.engine(), session.model(), source.solid());
        Npy npy =
            array && output != null
                ? Npy.create(output, Npy.Type.FLOAT64, Npy.GROWING, Segments.STRIDE)
                : null;
        TableOutput text = new TableOutput(array ? null : output, terminal);
        WriteBehind writer = new WriteBehind();
        ProgressBar progress = terminal.progress("rays")) {
      rays.forEachBlock(
          BLOCK_RAYS,
          terminal,
          trace::require,
          block -> {
            List<RayTrace.Run> runs = trace.trace(block);
            if (npy != null) {
              writer.submit(
                  () -> runs.forEach(run -> npy.write(run.segments().numbers(run.firstRay()))));
            } else {
              text.table(List.of(COLUMNS));
              text.addAll(runs, TraceCommand::print);
            }
            progress.report(trace.traced(), 0);
          });
      writer.finish();
      if (npy != null) {
        npy.commit();
      }
      text.commit();
    }
    return DONE;
  }

  private static void print(RayTrace.Run run, TableWriter out) {
    Segments segments = run.segments();
    VolumePath before = run.model().root();
    for (int i = 0; i < segments.count(); i++) {
      VolumePath path = before.relative(segments.identity(i));
      boolean follows = i > 0 && segments.ray(i - 1) == segments.ray(i);
      boolean crossed = follows || segments.start(i) > run.rays().tmin(segments.ray(i));
      out.add(run.firstRay() + segments.ray(i)).add(segments.start(i)).add(segments.end(i));
      out.add(Names.plain(path.volume().name()));
      out.add(Names.plain(path.volume().material().name())).add(path.identity());
      out.add(
          crossed ? Boundary.crossing(run.model(), follows ? before : null, path).toString() : "-");
      out.add(path.toString()).endRow();
      before = path;
    }
  }
}
