package kerf.api;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kerf.base.Progress;
import kerf.budget.Breakdown;
import kerf.budget.BudgetScanner;
import kerf.check.FrameCheck;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.Rays;
import kerf.engine.WalkLimits;
import kerf.inspect.Pick;
import kerf.io.OutputKind;
import kerf.model.Model;
import kerf.render.EmptyViewDiagnosis;
import kerf.render.FrameFiles;
import kerf.render.Layers;
import kerf.render.Renderer;
import kerf.render.overview.Overview;
import kerf.view.Selection;
import kerf.view.View;

/** A geometry on an engine. Use it from one thread at a time, and close it to free the device. */
public final class RayTracer implements AutoCloseable {
  private final Renderer renderer;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean closed;

  RayTracer(Model model, Backend backend) {
    renderer = new Renderer(backend.request().open(notes::add), model, notes::add);
  }

  private Renderer renderer() {
    if (closed) {
      throw new IllegalStateException("the ray tracer is closed");
    }
    return renderer;
  }

  /** The device, in words for people. */
  public String device() {
    return renderer().engineInfo().description();
  }

  /**
   * What a command would have said so far, each once: why a device was passed over, or a picture
   * blank.
   */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** A shot of all that is shown, from which to make others. */
  public Shot shot(int width, int height) {
    View.requireSize(width, height);
    return new Shot(View.showing(renderer().scene(Selection.USUAL).bounds(), width, height));
  }

  /**
   * The shot that {@code render --auto} takes: enclosures hidden, and a cutaway through the
   * detector.
   */
  public Shot auto(int width, int height) {
    View.requireSize(width, height);
    return new Shot(Overview.of(renderer().scene(Selection.USUAL), width, height, null));
  }

  /** The same shot, with the volumes that fill most of it hidden. */
  public Shot peel(Shot shot) {
    return new Shot(
        shot.view()
            .withSelection(
                Layers.peeled(shot.view().selection(), Layers.outer(renderer(), shot.view()))));
  }

  /** The pixels as 0xAARRGGBB, in row order from the top. */
  public int[] render(Shot shot) {
    EmptyViewDiagnosis.ofPicture(renderer(), shot.view()).ifPresent(notes::add);
    return renderer().paint(shot.view());
  }

  /**
   * Saves a picture of any size in bounded memory. The file appears whole or not at all, and may
   * replace only another PNG.
   */
  public void render(Shot shot, Path png) {
    render(shot, png, false);
  }

  /** With {@code force}, it replaces a file of any kind. */
  public void render(Shot shot, Path png, boolean force) {
    FrameFiles.savePng(
        renderer(), shot.view(), Outputs.vetted(png, OutputKind.PICTURE, force), Progress.NONE);
    EmptyViewDiagnosis.ofPicture(renderer(), shot.view()).ifPresent(notes::add);
  }

  /** What one pixel shows. */
  public Optional<Hit> pick(Shot shot, int row, int column) {
    Pick.requireWithin(row, column, shot.view().width(), shot.view().height());
    return Hit.of(
        renderer.model(), renderer().trace(shot.view(), new PixelWindow(row, column, 1, 1)), 0);
  }

  /** How many pixels have an answer that no nearby ray on the CPU explains. */
  public int verify(Shot shot) {
    return FrameCheck.run(renderer(), shot.view(), Progress.NONE).faultCount();
  }

  /** What a ray hits among the volumes that are shown by default. */
  public Optional<Hit> query(Ray ray) {
    return query(List.of(ray)).get(0);
  }

  /** Likewise for many rays, which is much quicker than one at a time. */
  public List<Optional<Hit>> query(List<Ray> rays) {
    Hits hits = renderer().tracer(Selection.USUAL).trace(table(rays), Cut.NONE);
    return IntStream.range(0, rays.size())
        .mapToObj(ray -> Hit.of(renderer.model(), hits, ray))
        .toList();
  }

  /**
   * Scans the material along whole rays, hidden volumes and air included. {@link #notes} hears of
   * overlaps.
   */
  public MaterialBudget budget(BudgetScan scan) {
    return scan.run(renderer().engine(), renderer.model(), notes::add);
  }

  /** The material along each ray, until it leaves the world. */
  public List<Thickness> budget(List<Ray> rays) {
    try (BudgetScanner scanner =
        new BudgetScanner(renderer().engine(), renderer.model(), Breakdown.NONE, WalkLimits.NONE)) {
      double[] sums = scanner.sum(table(rays));
      return IntStream.range(0, rays.size())
          .mapToObj(i -> new Thickness(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]))
          .toList();
    }
  }

  private static Rays table(List<Ray> rays) {
    Rays table = new Rays(rays.size());
    int count = 0;
    for (Ray ray : rays) {
      table.set(count++, ray.origin().vector(), ray.direction().unit(), 0);
    }
    return table;
  }

  @Override
  public void close() {
    closed = true;
    try {
      renderer.close();
    } finally {
      renderer.engine().close();
    }
  }
}
