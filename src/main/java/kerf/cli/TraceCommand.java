package kerf.cli;

import java.util.List;
import java.util.stream.IntStream;
import kerf.base.Names;
import kerf.inspect.PerSolid;
import kerf.inspect.QueryRay;
import kerf.io.TableWriter;
import kerf.load.GeometrySource;
import kerf.model.Boundary;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "trace",
    header = "List every volume that rays cross, hidden ones too.",
    description = "It computes in double precision, until each ray leaves the world.",
    footer = "%nExample:%n  kerf trace assets/detector.gdml --origin 0,0,0 --dir 1,0.3,0.2")
final class TraceCommand implements Subcommand {
  private static final int BLOCK_RAYS = 1024;

  private static final String[] COLUMNS =
      "ray t_start t_end volume material identity boundary path".split(" ", -1);

  @Mixin private GeometryOptions geometry;
  @Mixin private RayOptions rays;

  private @Nullable TableWriter table;
  private long traced;

  @Override
  public int run(Terminal terminal) {
    rays.validate();
    GeometrySource source = geometry.source();
    PerSolid<Navigator> subjects =
        new PerSolid<>(geometry.loadWhole(source, terminal), source.solid(), Navigator::new);
    try (ProgressBar progress = terminal.progress("rays")) {
      rays.forEachBlock(
          BLOCK_RAYS,
          terminal,
          subjects::get,
          block -> {
            table = table == null ? new TableWriter(terminal.out(), COLUMNS) : table;
            trace(block, block.stream().map(ray -> subjects.get(ray.solid())).toList(), table);
            progress.report(traced, 0);
          });
    }
    return DONE;
  }

  private void trace(List<QueryRay> block, List<Navigator> navigators, TableWriter out) {
    List<List<Segment>> traces =
        IntStream.range(0, block.size())
            .parallel()
            .mapToObj(i -> navigators.get(i).trace(block.get(i).origin(), block.get(i).direction()))
            .toList();
    for (int i = 0; i < block.size(); i++) {
      print(traces.get(i), block.get(i).tmin(), navigators.get(i).model(), out);
      traced++;
    }
  }

  private void print(List<Segment> segments, double tmin, Model model, TableWriter out) {
    VolumePath before = null;
    for (Segment segment : segments) {
      VolumePath path = segment.path();
      if (segment.exit() > tmin) {
        boolean crossed = segment.enter() > tmin;
        out.add(traced).add(Math.max(segment.enter(), tmin)).add(segment.exit());
        out.add(Names.plain(path.volume().name()));
        out.add(Names.plain(path.volume().material().name())).add(path.identity());
        out.add(crossed ? Boundary.crossing(model, before, path).toString() : "-");
        out.add(path.toString()).endRow();
      }
      before = path;
    }
  }
}
