package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kerf.check.scan.RayId;
import kerf.check.scan.Scan;
import kerf.check.scan.Scan.ScanResult;
import kerf.check.scan.ScanGrid;
import kerf.check.scan.ScanPlot;
import kerf.check.scan.ScanRecords;
import kerf.engine.EngineInfo;
import kerf.engine.RayHit;
import kerf.engine.Tracer;
import kerf.inspect.ReplayCommands;
import kerf.inspect.Verifier;
import kerf.io.Npy;
import kerf.io.OutputKind;
import kerf.io.Text;
import kerf.math.Box;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "scan",
    header = "Shoot rays from a grid of points, plot the hits, and flag those off the surface.",
    footer =
        "%nExample:%n  kerf scan assets/wedge.gdml --plane xy --step 15 -o scan.png --records"
            + " scan.npy")
final class ScanCommand implements Subcommand {
  private static final int MOST_LISTED = 20;

  @Mixin private GeometryOptions geometry;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      description = "Plot the hits.")
  private @Nullable Path png;

  @Option(
      names = "--records",
      paramLabel = "OUT.npy",
      description = "Save (n,4,4) records, a ray each.")
  private @Nullable Path records;

  @Mixin private ScanOptions options;

  @Option(
      names = "--select",
      paramLabel = "IX,IY,IZ[,RAY]",
      description = "Run only this point, or this ray of it, and list what each ray finds.")
  private List<String> selected = new ArrayList<>();

  @Mixin private SceneOptions scene;
  @Mixin private EngineOptions engine;

  private long rays;
  private long hits;
  private long faults;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    force
        .guard()
        .reading(geometry.source().file())
        .writing(png, OutputKind.PICTURE)
        .writing(records, OutputKind.ARRAY);
    try (RenderSession session = RenderSession.open(geometry, engine, terminal)) {
      Selection selection = scene.selection(Selection.USUAL);
      Tracer tracer = session.renderer().tracer(selection);
      Box shown = tracer.scene().bounds();
      List<CutPlane> cuts = scene.cuts(CentreExtent.around(shown).centre());
      ScanGrid grid = options.grid(shown);
      List<RayId> ids =
          selected.stream().flatMap(text -> ScanOptions.select(text, grid).stream()).toList();
      ScanPlot plot = new ScanPlot(grid, shown, !ids.isEmpty());
      EngineInfo device = session.renderer().engineInfo();
      Function<RayHit, String> replay =
          ray -> ReplayCommands.query(geometry.source(), selection, cuts, ray, device);
      try (Verifier verifier =
              new Verifier(tracer.scene(), CutPlane.cut(cuts), device, device.precision());
          Npy npy =
              records == null ? null : Npy.create(records, Npy.Type.FLOAT32, Npy.GROWING, 4, 4);
          ProgressBar progress = terminal.progress("scanning")) {
        Consumer<List<ScanResult>> sink =
            block -> {
              block.forEach(result -> report(result, replay, terminal));
              if (png != null) {
                block.forEach(plot::add);
              }
              if (npy != null) {
                npy.write(ScanRecords.of(block));
              }
            };
        Scan scan = new Scan(grid, tracer, verifier);
        if (ids.isEmpty()) {
          scan.run(progress, sink);
        } else {
          sink.accept(scan.run(ids));
        }
        if (npy != null) {
          npy.commit();
        }
      }
      if (png != null) {
        plot.finish(geometry.source().title()).save(png);
      }
    }
    terminal
        .out()
        .println(
            "%s, %s, %s"
                .formatted(
                    Text.count(rays, "ray"), Text.count(hits, "hit"), Text.count(faults, "fault")));
    return faults > 0 ? FAULTS : DONE;
  }

  private void report(ScanResult result, Function<RayHit, String> replay, Terminal terminal) {
    RayHit answer = result.answer();
    rays++;
    hits += answer.isHit() ? 1 : 0;
    faults += result.isFault() ? 1 : 0;
    if (!selected.isEmpty() || (result.isFault() && faults <= MOST_LISTED)) {
      String hit = "t " + Text.rounded(answer.t(), 9) + " at " + Text.rounded(answer.position(), 7);
      String off = Text.rounded(result.distance(), 3) + " mm from the surface";
      String found = answer.isHit() ? hit + ", " + off : "miss";
      terminal.out().println((result.isFault() ? "fault " : "ray ") + result.id() + ": " + found);
      terminal.out().println("  " + replay.apply(answer));
    }
  }
}
