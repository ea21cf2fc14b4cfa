package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import kerf.base.WriteBehind;
import kerf.engine.Cut;
import kerf.inspect.RayQuery;
import kerf.io.OutputKind;
import kerf.load.GeometrySource;
import kerf.scene.Scene;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "query",
    header = "Find what one ray, or a table of rays, hits.",
    description = "It uses the Java engine unless an option says otherwise.",
    footer = "%nExample:%n  kerf query assets/wedge.gdml --origin 150,30,0 --dir -1,0,0 --explain")
final class QueryCommand implements Subcommand {
  /** The more rays are sorted together, the more alike neighbours are. */
  private static final int BLOCK_RAYS = 1 << 18;

  @Mixin private ShownGeometryOptions geometry;
  @Mixin private RayOptions rays;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the table here: with commas to a .csv file, and to a .npy file its first nine columns as float64.")
  private @Nullable Path output;

  @Option(names = "--isect", paramLabel = "OUT.npy", description = "Save (n,4,4) isect records.")
  private @Nullable Path isect;

  @Option(
      names = "--explain",
      description =
          "Tell each ray's story: the volumes tried, each surface's spans, and the logic.")
  private boolean explain;

  @Mixin private SceneOptions sceneOptions;
  @Mixin private EngineOptions engine;

  private long answered;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    rays.validate();
    GeometrySource source = geometry.source();
    force
        .guard()
        .reading(source.file())
        .reading(rays.file())
        .writing(output, TableOutput.isArray(output) ? OutputKind.ARRAY : OutputKind.TABLE)
        .writing(isect, OutputKind.ARRAY);
    engine.preferJava();
    try (RenderSession session =
            RenderSession.open(() -> geometry.loadWhole(source, terminal), engine, terminal);
        RayQuery query =
            new RayQuery(
                session.engine(),
                session.model(),
                source.solid(),
                sceneOptions.selection(Selection.USUAL),
                this::cut);
        AnswerSink sink = new AnswerSink(output, isect, terminal);
        WriteBehind writer = new WriteBehind();
        ProgressBar progress = terminal.progress("rays")) {
      rays.forEachBlock(
          BLOCK_RAYS,
          terminal,
          query::require,
          block -> {
            List<RayQuery.Row> rows = query.trace(block);
            writer.submit(() -> sink.write(rows));
            for (int i = 0; explain && i < block.size(); i++) {
              writer.finish();
              terminal.out().println();
              query.explain(block.get(i)).forEach(terminal.out()::println);
            }
            answered += block.size();
            progress.report(answered, 0);
          });
      writer.finish();
      sink.commit();
    }
    return DONE;
  }

  private Cut cut(Scene scene) {
    return sceneOptions.hasCuts()
        ? CutPlane.cut(sceneOptions.cuts(CentreExtent.around(scene.bounds()).centre()))
        : Cut.NONE;
  }
}
