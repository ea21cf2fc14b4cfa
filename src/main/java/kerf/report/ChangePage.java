package kerf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.diff.Change;
import kerf.diff.Comparison;
import kerf.inspect.ReplayCommands;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.plot.Canvas;
import kerf.report.Page.Cell;
import kerf.view.Paint;
import kerf.view.Style;

/** The page of a diff. */
public final class ChangePage {
  /** How many times its depth a close view of a change is wide. */
  private static final double SURROUNDINGS = 40;

  private static final int MOST_RENAMES = 10;

  private final Comparison comparison;
  private final Illustrator before;
  private final Illustrator after;

  private ChangePage(Comparison comparison) {
    this.comparison = comparison;
    before = new Illustrator(comparison.before());
    after = new Illustrator(comparison.after());
  }

  public static Page of(Comparison comparison, GeometrySource old, GeometrySource source) {
    ChangePage page = new ChangePage(comparison);
    List<String> summary =
        new ArrayList<>(
            List.of(
                "From " + old.file() + " to " + source.file() + ": " + comparison.summary() + "."));
    if (!comparison.renamed().isEmpty()) {
      summary.add(
          comparison.renamed().stream()
              .limit(MOST_RENAMES)
              .map(rename -> rename.before() + " to " + rename.after())
              .collect(
                  Collectors.joining(
                      ", ",
                      "Renamed: ",
                      comparison.renamed().size() > MOST_RENAMES ? ", and more." : ".")));
    }
    return new Page(
        "Changes in " + source.title(),
        summary,
        List.of("Change", "Volume", "Detail", "Copies", "Mass"),
        comparison.all().stream()
            .map(change -> page.row(change, source.against(old.file())))
            .toList());
  }

  private Page.Row row(Change change, GeometrySource ghost) {
    Box box = change.site().bounds();
    String frame =
        "--frame="
            + Text.rounded(box.centre(), 10)
            + ","
            + Text.rounded(2 * box.halfSize().maxAbs(), 2);
    List<Cell> cells =
        List.of(
            Cell.of(change.kind().toString()),
            Cell.of(
                change.volume() + (change.others() > 0 ? " and " + change.others() + " more" : "")),
            Cell.of(change.detail()),
            Cell.of(change.copies()),
            new Cell(Change.massText(change.mass()), change.mass().value()));
    return new Page.Row(
        change.kind().colour(),
        cells,
        change.sentence(),
        List.of(change.site().path().toString()),
        ReplayCommands.of("view", ghost, List.of(frame, "--eye=-1.2,0.7,-0.8", "--look=0,0,0")),
        () -> pictures(change));
  }

  /** Before and after; and if the change is too small to see in the whole volume, close up. */
  private List<Canvas> pictures(Change change) {
    Change.Site site = change.site();
    Vec3 witness = site.point();
    Vec3 point = witness != null ? witness : inside(site.path());
    int axis = viewAxis(site, point);
    Vec3 half = site.bounds().halfSize().with(axis, 0);
    double whole = 4 * half.maxAbs();
    Vec3 middle = site.bounds().centre().with(axis, point.get(axis));
    Style was = marked(change, comparison.before());
    Style is = marked(change, comparison.after());
    if (witness == null || SURROUNDINGS * site.depth() > whole / 2) {
      return List.of(
          before.slice("Before", middle, axis, whole, was),
          after.slice("After", middle, axis, whole, is));
    }
    double close = SURROUNDINGS * site.depth();
    return List.of(
        after.slice("The volume", middle, axis, whole, is),
        before.slice("Before", point, axis, close, was),
        after.slice("After", point, axis, close, is));
  }

  private static Style marked(Change change, Model model) {
    return Style.PLAIN
        .with(new Paint("volume:" + change.volume(), change.kind().colour(), 1))
        .fitting(model);
  }

  /** A point of the solid, so that a slice does not pass through a hole. */
  private static Vec3 inside(VolumePath path) {
    Body body = path.volume().solid().body();
    Random random = new Random(1);
    Vec3 point = body.bounds().centre();
    for (int i = 0; i < 10_000 && !body.bounds().isEmpty() && !body.region().contains(point); i++) {
      point = body.bounds().sample(random);
    }
    return path.worldFromLocal().point(point.isFinite() ? point : Vec3.ZERO);
  }

  /** Along the surface that has moved, or else along the volume's shortest side. */
  private static int viewAxis(Change.Site site, Vec3 point) {
    Vec3 half = site.bounds().halfSize();
    Region region = site.path().volume().solid().body().region();
    Transform localFromWorld = site.path().worldFromLocal().inverse();
    Predicate<Integer> crosses =
        axis ->
            region.contains(localFromWorld.point(point.plus(4 * site.depth(), Vec3.axis(axis))))
                != region.contains(
                    localFromWorld.point(point.plus(-4 * site.depth(), Vec3.axis(axis))));
    return Stream.of(2, 1, 0)
        .min(Comparator.comparing(crosses::test).thenComparingDouble(half::get))
        .orElseThrow();
  }
}
