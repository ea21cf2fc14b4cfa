package kerf.budget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapChecker;
import kerf.engine.Engine;
import kerf.engine.PixelWindow;
import kerf.engine.RayLattice;
import kerf.engine.Rays;
import kerf.engine.WalkLimits;
import kerf.engine.Walker;
import kerf.io.Text;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.render.Tiling;
import kerf.scene.WalkScene;

/** Sums the material along rays of one model, a block at a time. Use it from one thread. */
public final class BudgetScanner implements AutoCloseable {
  /** The most sums that are held at once. */
  private static final int BLOCK_SUMS = 3 << 19;

  /** How long the search for an overlap may take. */
  private static final Duration OVERLAP_PATIENCE = Duration.ofSeconds(1);

  private final Model model;
  private final WalkLimits limits;
  private final List<String> parts;
  private final Walker walker;
  private final String settings;
  private boolean metUnknown;

  public BudgetScanner(Engine engine, Model model, Breakdown breakdown, WalkLimits limits) {
    this.model = model;
    this.limits = limits;
    Parts labels = new Parts(model, breakdown);
    parts = labels.names();
    walker = engine.load(WalkScene.whole(model, labels));
    settings =
        Stream.of(
                model.world().expandedCount(),
                model.volumes().size(),
                breakdown.by(),
                breakdown.groups(),
                breakdown.entering(),
                breakdown.leaving(),
                limits.distance(),
                limits.radius(),
                limits.halfLength(),
                engine.info().engine(),
                engine.info().precisionName())
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
  }

  /** The names of the parts, in the order of each ray's sums. */
  public List<String> parts() {
    return parts;
  }

  /** How many rays are best taken at once. */
  public int blockRays() {
    return Math.max(16, BLOCK_SUMS / (parts.size() * Quantity.COUNT));
  }

  /** For each ray and part, each {@link Quantity}. */
  public double[] sum(Rays rays) {
    return rays.count() == 0 ? new double[0] : sum(RayLattice.of(rays, 0, rays.count()));
  }

  private double[] sum(RayLattice rays) {
    double[] sums = walker.sum(rays, limits);
    for (int i = 0; i < sums.length; i += Quantity.COUNT) {
      metUnknown |= Double.isNaN(sums[i]);
    }
    return sums;
  }

  /**
   * Scans one shard's share of the rows.
   *
   * @param eachRay hears each block's sums, in row order
   */
  public Budget scan(
      String title,
      RayScan scan,
      int shard,
      int shards,
      Consumer<double[]> eachRay,
      Progress progress) {
    int first = firstRow(scan.rows(), shard, shards);
    int end = firstRow(scan.rows(), shard + 1L, shards);
    Budget budget = new Budget(title, scan, settings, parts, first, end);
    int width = scan.columns().bins();
    int rows = Math.max(1, blockRays() / width);
    long done = 0;
    for (PixelWindow bins :
        Tiling.tiles(
            new PixelWindow(first, 0, width, end - first),
            Math.min(width, blockRays()),
            rows > 4 ? rows & -4 : rows)) {
      double[] sums = sum(scan.lattice(bins));
      budget.add(bins, sums);
      eachRay.accept(sums);
      done += bins.size();
      progress.report(done, budget.rays());
    }
    return budget;
  }

  /** Shards part between the cells of the map. */
  private static int firstRow(ScanAxis rows, long shard, int shards) {
    return (int) Math.min(rows.bins(), Budget.cells(rows) * shard / shards * Budget.cellSize(rows));
  }

  /** What makes the sums so far doubtful: unknown materials, and overlaps. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (metUnknown) {
      List<String> unknown =
          model.volumes().stream()
              .map(Volume::material)
              .filter(material -> !material.hasLengths())
              .map(material -> Text.name(material.name()))
              .distinct()
              .toList();
      warnings.add(
          "the composition of %s is unknown (%s), so rays that meet any have no x0 or lambda"
              .formatted(
                  Text.count(unknown.size(), "material"),
                  String.join(", ", unknown.subList(0, Math.min(5, unknown.size())))));
    }
    OverlapChecker.Glance glance = OverlapChecker.glance(model, OVERLAP_PATIENCE);
    Overlap overlap = glance.found();
    if (overlap != null) {
      warnings.add(
          "the geometry has overlaps, which make a budget ambiguous: "
              + overlap.sentence()
              + "; kerf overlaps lists them all");
    } else if (!glance.complete()) {
      warnings.add(
          "overlaps would make a budget ambiguous, and a quick search could not rule them out; kerf overlaps can");
    }
    return warnings;
  }

  @Override
  public void close() {
    walker.close();
  }
}
