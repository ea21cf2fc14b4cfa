package kerf.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.budget.Breakdown;
import kerf.budget.Budget;
import kerf.budget.BudgetJson;
import kerf.budget.BudgetScanner;
import kerf.budget.Quantity;
import kerf.budget.RayScan;
import kerf.budget.RayTotals;
import kerf.budget.ScanAxis;
import kerf.engine.Engine;
import kerf.engine.WalkLimits;
import kerf.inspect.QueryRay;
import kerf.io.Npy;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.io.TableWriter;
import kerf.load.GeometrySource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "budget",
    header = "Sum the material along whole rays, in radiation and interaction lengths.",
    description =
        "It scans eta and phi from --origin, or a rectangle along --dir, or takes --rays. Hidden volumes and air count.",
    footer = "%nExample:%n  kerf budget assets/detector.gdml --to-distance 420 -o budget.png")
final class BudgetCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;
  @Mixin private RayOptions rays;
  @Mixin private BudgetOptions options;
  @Mixin private BudgetOutputs outputs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Scan only share I of N, from 0. Save each as .json, for kerf merge.")
  private String shard = "0/1";

  @Mixin private EngineOptions engine;

  @Override
  public int run(Terminal terminal) {
    Shard share = Shard.parse(shard);
    List<ScanAxis> axes = options.axes();
    boolean listed = rays.file() != null || (rays.direction() != null && axes.isEmpty());
    if (listed) {
      rays.validate();
      if (!axes.isEmpty() || outputs.needsScan() || share.count() > 1) {
        throw new BadInputException(
            "rays that are given go to a table or a .npy file; bins, figures, shards and --against need a scan");
      }
    }
    Breakdown breakdown = options.breakdown(!outputs.files(OutputKind.FIGURE).isEmpty());
    WalkLimits limits = options.limits();
    outputs.vet(Arrays.asList(geometry.source().file(), rays.file()));
    List<Path> arrays = outputs.files(OutputKind.BUDGET_ARRAY);
    try (RenderSession session = RenderSession.open(geometry, engine, terminal);
        BudgetScanner scanner =
            new BudgetScanner(session.engine(), session.model(), breakdown, limits)) {
      RayScan scan =
          listed
              ? null
              : RayScan.of(axes, rays.origin(), rays.direction(), session.model().root().bounds());
      LongStream.Builder shape = LongStream.builder().add(Npy.GROWING);
      Stream.ofNullable(scan).forEach(one -> shape.add(one.columns().bins()));
      if (breakdown.isSplit()) {
        shape.add(scanner.parts().size());
        arrays.forEach(
            file ->
                terminal.note(
                    "kerf: the parts in " + file + " are " + String.join(", ", scanner.parts())));
      }
      Budget budget = null;
      try (Npy npy =
              arrays.isEmpty()
                  ? null
                  : Npy.create(
                      only(arrays), Npy.Type.FLOAT64, shape.add(Quantity.COUNT).build().toArray());
          ProgressBar progress = terminal.progress("scanning")) {
        Consumer<double[]> eachRay = npy == null ? sums -> {} : npy::write;
        if (scan == null) {
          list(
              scanner,
              breakdown.isSplit(),
              eachRay,
              npy == null && !outputs.isJson(),
              progress,
              terminal);
        } else {
          budget =
              scanner.scan(
                  geometry.source().title(), scan, share.index(), share.count(), eachRay, progress);
        }
        if (npy != null) {
          npy.commit();
        }
      }
      scanner.warnings().forEach(terminal::warn);
      return budget == null
          ? DONE
          : outputs.write(
              budget, other(session.engine(), budget.scan(), breakdown, share, terminal), terminal);
    }
  }

  private static Path only(List<Path> files) {
    if (files.size() > 1) {
      throw new BadInputException(
          files.get(0) + " and " + files.get(1) + " would hold the same; give one");
    }
    return files.get(0);
  }

  private @Nullable Budget other(
      Engine device, RayScan scan, Breakdown breakdown, Shard share, Terminal terminal) {
    Path file = outputs.against();
    if (file == null || OutputGuard.extension(file).equals("json")) {
      return file == null ? null : BudgetJson.read(file);
    }
    GeometrySource source = geometry.source().likewise(file);
    try (BudgetScanner scanner =
            new BudgetScanner(
                device, geometry.load(source, terminal), breakdown.unsplit(), options.limits());
        ProgressBar progress = terminal.progress("scanning the other")) {
      String title =
          source.title().equals(geometry.source().title()) ? file.toString() : source.title();
      Budget budget = scanner.scan(title, scan, share.index(), share.count(), sums -> {}, progress);
      scanner.warnings().forEach(warning -> terminal.warn(file + ": " + warning));
      return budget;
    }
  }

  /** A row for each ray that the user gives. */
  private void list(
      BudgetScanner scanner,
      boolean split,
      Consumer<double[]> eachRay,
      boolean printed,
      Progress progress,
      Terminal terminal) {
    List<Path> tables = outputs.files(OutputKind.BUDGET_TABLE);
    RayTotals totals = new RayTotals(scanner.parts().size());
    try (TableOutput out = new TableOutput(tables.isEmpty() ? null : only(tables), terminal)) {
      rays.forEachBlock(
          Math.min(1 << 16, scanner.blockRays()),
          terminal,
          solid -> {
            throw new BadInputException("a budget's rays cannot name solids; use --solid");
          },
          block -> {
            double[] sums = scanner.sum(QueryRay.rays(block));
            eachRay.accept(sums);
            TableWriter table =
                printed || !tables.isEmpty()
                    ? out.table(BudgetOutputs.columns("ray", split ? scanner.parts() : List.of()))
                    : null;
            for (int ray = 0; ray < block.size(); ray++) {
              double[] own = totals.add(sums, ray);
              if (table != null) {
                table.add(totals.rays() - 1);
                Arrays.stream(own).forEach(table::add);
                int each = scanner.parts().size() * Quantity.COUNT;
                Arrays.stream(sums, ray * each, split ? (ray + 1) * each : ray * each)
                    .forEach(table::add);
                table.endRow();
              }
            }
            progress.report(totals.rays(), 0);
          });
      out.commit();
    }
    if (outputs.isJson()) {
      terminal.out().println(totals.json());
    }
  }
}
