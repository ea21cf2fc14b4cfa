package kerf.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.check.overlap.Baseline;
import kerf.check.overlap.OverlapChecker;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.check.sbt.SolidTests;
import kerf.diff.Comparison;
import kerf.diff.Fingerprints;
import kerf.diff.Ghost;
import kerf.engine.Rays;
import kerf.engine.Segments;
import kerf.engine.Walker;
import kerf.engine.cpu.JavaEngine;
import kerf.inspect.Locator;
import kerf.io.OutputKind;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.model.OpticalSurfaces;
import kerf.model.Volume;
import kerf.root.RootOptions;
import kerf.scene.Visibility;
import kerf.scene.WalkScene;
import kerf.slice.Section;
import kerf.slice.SliceGrid;
import kerf.slice.Slicer;
import kerf.store.SavedModel;
import org.jspecify.annotations.Nullable;

/** A detector. Immutable, safe to share between threads, and free of native memory. */
public final class Geometry {

  private final Model model;
  private final List<String> warnings;
  private final Locator locator;

  private Geometry(Model model, List<String> warnings) {
    this.model = model;
    this.warnings = List.copyOf(warnings);
    locator = new Locator(Visibility.of(model), Locator.DEFAULT_THICKNESS);
  }

  /**
   * Reads a GDML or ROOT file, gzipped or not, or a .kerf file.
   *
   * @param includeFolders where included files may lie, besides the file's own folder
   * @throws BadInputException with the file, the line or byte, and the cause
   */
  public static Geometry load(Path file, Path... includeFolders) {
    return load(GeometrySource.of(file, List.of(includeFolders)));
  }

  /**
   * Reads a ROOT file that needs a choice.
   *
   * @param key the geometry to take, as {@code folder/name} or {@code name;cycle}; null for the
   *     only one
   * @param units of the file's lengths: cm, as is usual, or mm
   */
  public static Geometry loadRoot(Path file, @Nullable String key, String units) {
    return load(new GeometrySource(file, null, null, List.of(), RootOptions.of(key, units)));
  }

  private static Geometry load(GeometrySource source) {
    List<String> warnings = new ArrayList<>();
    return new Geometry(source.load(false, warnings::add, opened -> {}), warnings);
  }

  public static Geometry of(Part world) {
    List<Volume> volumes = new Model(world.volume(), List.of(), OpticalSurfaces.NONE).volumes();
    return new Geometry(
        new Model(
            world.volume(), volumes.stream().map(Volume::solid).toList(), OpticalSurfaces.NONE),
        List.of());
  }

  /** What was odd about the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** The placed volumes in the expanded tree, the world included. Identities run up to this. */
  public long volumeCount() {
    return model.world().expandedCount();
  }

  public Place place(long identity) {
    if (!model.root().holds(identity)) {
      throw new BadInputException("no volume has the identity " + identity);
    }
    return Place.of(model.path(identity));
  }

  /** Saves it as a .kerf file, which may replace only another. */
  public void save(Path file) {
    save(file, false);
  }

  /** With {@code force}, it replaces a file of any kind. */
  public void save(Path file, boolean force) {
    SavedModel.write(model, Outputs.vetted(file, OutputKind.MODEL, force));
  }

  /**
   * Puts it on an engine.
   *
   * @throws DeviceException if OpenCL is asked for by name and cannot be had
   */
  public RayTracer open(Backend backend) {
    return new RayTracer(model, backend);
  }

  /**
   * The deepest volume at a point, hidden or not; empty outside the world. On a surface it is a
   * shown volume on one side.
   */
  public Optional<Place> locate(Xyz point) {
    return Optional.ofNullable(locator.locate(point.vector()).path()).map(Place::of);
  }

  /** Every volume that a ray crosses until it leaves the world, hidden ones too. */
  public List<Passage> trace(Ray ray) {
    Rays one = new Rays(1);
    one.set(0, ray.origin().vector(), ray.direction().unit(), 0);
    Segments segments =
        model
            .derived(
                Walker.class,
                key -> new JavaEngine().load(WalkScene.whole(key, WalkScene.Labels.NONE)))
            .trace(one)
            .get(0);
    return IntStream.range(0, segments.count())
        .mapToObj(i -> new Passage(segments.start(i), segments.end(i), place(segments.identity(i))))
        .toList();
  }

  /**
   * The identity at each pixel of a section, by row and column; -1 outside the world.
   *
   * @param normal points at the viewer
   * @param span the section's width in mm
   */
  public long[][] slice(Xyz centre, Xyz normal, double span, int width, int height) {
    SliceGrid grid =
        SliceGrid.facing(
            centre.vector(),
            normal.unit(),
            SliceGrid.usualUp(normal.vector()),
            span,
            width,
            height);
    Section section = new Slicer(locator.navigator()).cut(grid, Progress.NONE);
    return IntStream.range(0, height).mapToObj(section::identities).toArray(long[][]::new);
  }

  /** Finds the overlaps that are deeper than the tolerance, and proves the other pairs clear. */
  public Findings checkOverlaps(double tolerance) {
    return Findings.of(
        OverlapChecker.find(model, OverlapOptions.DEFAULT.withTolerance(tolerance), Progress.NONE));
  }

  /**
   * As {@link #checkOverlaps(double)}, but lists only the faults that are new, or deeper, since an
   * older geometry.
   */
  public Findings checkOverlaps(double tolerance, Geometry baseline) {
    OverlapOptions options = OverlapOptions.DEFAULT.withTolerance(tolerance);
    OverlapReport report = OverlapChecker.find(model, options, Progress.NONE);
    Baseline.Verdict verdict =
        Baseline.of(OverlapChecker.find(baseline.model, options, Progress.NONE))
            .judge(report, tolerance);
    return Findings.of(verdict.worse(), report.clear(), verdict.undecided().size());
  }

  /** What has changed since an older geometry, by more than a tolerance in mm. */
  public Differences changesSince(Geometry old, double tolerance) {
    return Differences.of(Comparison.of(old.model, model, tolerance, Progress.NONE));
  }

  /**
   * A geometry to draw: those changes in colour, within a ghost of the rest. Draw it with {@link
   * Shot#fileOpacity}.
   */
  public Geometry against(Geometry old) {
    return new Geometry(Ghost.of(old.model, model), warnings);
  }

  /** A hash of the shapes, materials and places, which names, order and units do not change. */
  public String fingerprint() {
    return Fingerprints.of(model);
  }

  /** Runs the Solids Batch Test on each solid with so many points, and describes each fault. */
  public List<String> checkSolids(int points, long seed) {
    return model.solids().stream()
        .filter(solid -> !solid.body().bounds().isEmpty())
        .flatMap(
            solid ->
                SolidTests.of(solid, points, SolidTests.VOXELS, seed).violations(solid).stream())
        .toList();
  }
}
