package kerf.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.check.scan.RayId;
import kerf.check.scan.ScanGrid;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.view.CentreExtent;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The grid of points that a scan starts from, and how its rays are aimed. */
final class ScanOptions {
  /** The default grid has this many points on each side of its centre. */
  private static final int PLANE_COUNT = 16;

  private static final int SPACE_COUNT = 5;

  /** How far the default grid reaches, in extents. */
  private static final double REACH = 1.5;

  @Option(
      names = "--plane",
      paramLabel = "xy|xz|yz|xyz",
      description = "Where the points lie; xyz is a grid in space. Default xz.")
  private String plane = "xz";

  @Option(
      names = {"--centre", "--center"},
      paramLabel = "X,Y,Z",
      description = "In mm. Default: the middle of what is shown.")
  private @Nullable Vec3 centre;

  @Option(names = "--step", paramLabel = "MM", description = "Between points.")
  private @Nullable Double step;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Points on each side of the centre. Default 16, or 5 in space.")
  private @Nullable Integer count;

  @Option(
      names = "--spread",
      paramLabel = "random|spokes|parallel",
      description = "How each point's rays are aimed. Default spokes, or parallel with --dir.")
  private ScanGrid.@Nullable Spread spread;

  @Option(
      names = "--per-point",
      paramLabel = "N",
      description = "Rays from each point; default 100.")
  private int perPoint = 100;

  @Option(
      names = "--dir",
      paramLabel = "X,Y,Z",
      description = "Of parallel rays; default +x, or +y in the yz plane.")
  private @Nullable Vec3 direction;

  @Option(names = "--tmin", paramLabel = "MM", description = "The distance skipped; default 0.")
  private double tmin;

  @Option(names = "--seed", paramLabel = "N", description = "Of random directions; default 1.")
  private long seed = 1;

  ScanGrid grid(Box shown) {
    String axes = plane.toLowerCase(Locale.ROOT);
    if (!List.of("xy", "yx", "xz", "zx", "yz", "zy", "xyz").contains(axes)) {
      throw new BadInputException("--plane is '" + plane + "'; expected xy, xz, yz or xyz");
    }
    CentreExtent frame = CentreExtent.around(shown);
    int each = count != null ? count : axes.length() == 2 ? PLANE_COUNT : SPACE_COUNT;
    List<Integer> counts =
        "xyz".chars().mapToObj(axis -> axes.indexOf(axis) < 0 ? 0 : each).toList();
    ScanGrid.Spread usual = direction == null ? ScanGrid.Spread.SPOKES : ScanGrid.Spread.PARALLEL;
    return new ScanGrid(
        centre != null ? centre : frame.centre(),
        step != null ? step : REACH * frame.extent() / Math.max(each, 1),
        counts,
        spread != null ? spread : usual,
        perPoint,
        direction != null ? direction : axes.contains("x") ? Vec3.X : Vec3.Y,
        tmin,
        seed);
  }

  /** The rays that {@code IX,IY,IZ} or {@code IX,IY,IZ,RAY} names. */
  static List<RayId> select(String text, ScanGrid grid) {
    if (!text.matches("(-?\\d{1,4},){2}-?\\d{1,4}(,\\d{1,4})?")) {
      throw new BadInputException("--select is '" + text + "'; expected IX,IY,IZ or IX,IY,IZ,RAY");
    }
    int[] place = Arrays.stream(text.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    List<RayId> rays = grid.raysAt(place[0], place[1], place[2]);
    if (place.length == 4 && place[3] >= rays.size()) {
      throw new BadInputException(
          "there is no ray " + place[3] + "; a point has rays 0 to " + (rays.size() - 1));
    }
    return place.length == 4 ? List.of(rays.get(place[3])) : rays;
  }
}
