package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import kerf.check.scan.Answer;
import kerf.check.scan.Referee;
import kerf.cli.RayOptions.Ray;
import kerf.engine.Cut;
import kerf.engine.Engine;
import kerf.engine.Hits;
import kerf.engine.Rays;
import kerf.engine.Tracer;
import kerf.io.OutputKind;
import kerf.model.Model;
import kerf.render.CutPlane;
import kerf.render.Explanation;
import kerf.render.Frame;
import kerf.render.Selection;
import kerf.render.Source;
import kerf.scene.Scene;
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
  private static final int BLOCK_RAYS = 1 << 16;

  @Mixin private GeometryOptions geometry;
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

  private record Subject(Scene scene, Cut cut) {}

  /** Only one scene is on the engine at a time, since a table may name thousands of solids. */
  private @Nullable Tracer loaded;

  private long answered;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    rays.validate();
    Source source = geometry.source();
    force
        .guard()
        .reading(source.file())
        .reading(rays.file())
        .writing(output, AnswerSink.isArray(output) ? OutputKind.ARRAY : OutputKind.TABLE)
        .writing(isect, OutputKind.ARRAY);
    engine.preferJava();
    try (Session session =
            Session.open(() -> geometry.loadWhole(source, terminal), engine, terminal);
        AnswerSink sink = new AnswerSink(output, isect, terminal);
        ProgressBar progress = terminal.progress("rays")) {
      Subjects<Subject> subjects = new Subjects<>(session.model(), source.solid(), this::subject);
      try {
        rays.forEachBlock(
            BLOCK_RAYS,
            terminal,
            subjects::get,
            block -> {
              answer(block, subjects, session.engine(), sink);
              if (explain) {
                explain(block, subjects, terminal);
              }
              answered += block.size();
              progress.report(answered, 0);
            });
      } finally {
        unload();
      }
      sink.commit();
    }
    return DONE;
  }

  private Subject subject(Model model) {
    Scene scene = Scene.of(sceneOptions.selection(Selection.USUAL).visibility(model));
    boolean cut = sceneOptions.hasCuts();
    return new Subject(
        scene,
        cut ? CutPlane.cut(sceneOptions.cuts(Frame.around(scene.bounds()).centre())) : Cut.NONE);
  }

  /** Traces each subject's rays together, and reports them in the order given. */
  private void answer(List<Ray> block, Subjects<Subject> subjects, Engine on, AnswerSink sink) {
    IdentityHashMap<Subject, List<Ray>> groups = new IdentityHashMap<>();
    Subject[] owners = new Subject[block.size()];
    int[] places = new int[block.size()];
    for (int i = 0; i < owners.length; i++) {
      owners[i] = subjects.get(block.get(i).solid());
      List<Ray> group = groups.computeIfAbsent(owners[i], key -> new ArrayList<>());
      places[i] = group.size();
      group.add(block.get(i));
    }
    IdentityHashMap<Subject, Hits> found = new IdentityHashMap<>();
    groups.forEach((subject, group) -> found.put(subject, trace(subject, group, on)));
    List<AnswerSink.Row> rows = new ArrayList<>(owners.length);
    for (int i = 0; i < owners.length; i++) {
      Hits hits = Objects.requireNonNull(found.get(owners[i]));
      rows.add(new AnswerSink.Row(owners[i].scene().model(), hits, places[i]));
    }
    sink.write(rows);
  }

  private static void explain(List<Ray> block, Subjects<Subject> subjects, Terminal terminal) {
    IdentityHashMap<Subject, Referee> referees = new IdentityHashMap<>();
    for (Ray ray : block) {
      Referee referee =
          referees.computeIfAbsent(
              subjects.get(ray.solid()),
              subject -> new Referee(subject.scene().visibility(), subject.cut()));
      terminal.out().println();
      Explanation.of(referee, Answer.miss(ray.origin(), ray.direction(), ray.tmin()))
          .forEach(terminal.out()::println);
    }
  }

  private Hits trace(Subject subject, List<Ray> group, Engine on) {
    Rays table = new Rays(group.size());
    for (int i = 0; i < group.size(); i++) {
      Ray ray = group.get(i);
      table.set(i, ray.origin(), ray.direction(), ray.tmin());
    }
    if (loaded == null || loaded.scene() != subject.scene()) {
      unload();
      loaded = on.load(subject.scene());
    }
    return loaded.trace(table, subject.cut());
  }

  private void unload() {
    if (loaded != null) {
      loaded.close();
      loaded = null;
    }
  }
}
