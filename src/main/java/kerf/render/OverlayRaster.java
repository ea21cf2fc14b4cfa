package kerf.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.view.Colours;
import kerf.view.overlay.Points;

/**
 * Points and tracks as they fall on a window's pixels: for each, the nearest, and how much of the
 * pixel it covers.
 */
public final class OverlayRaster {
  /** A point of one file. */
  public record Found(Points points, int index) {}

  /**
   * Where a point is in the picture. Nearness is linear across it: one over the depth, or in
   * parallel minus the depth.
   */
  private record Spot(double x, double y, double nearness) {}

  /** Nothing is drawn that is nearer to the eye than this, in mm. */
  private static final double NEAREST = 1e-6;

  private final RayGrid grid;
  private final PixelWindow window;
  private final List<Points> files;
  private final Transform pictureFromWorld;
  private final double step;
  private final boolean section;
  private final float[] depths;
  private final float[] covers;
  private final int[] owners;

  /** In a section, points on both sides of the eye's plane show, and the nearest to it wins. */
  public OverlayRaster(List<Points> files, RayGrid grid, PixelWindow window, boolean section) {
    this.files = files;
    this.grid = grid;
    this.window = window;
    this.section = section;
    pictureFromWorld = grid.pictureFromWorld().times(Transform.translation(grid.eye().negate()));
    step = grid.columnStep().length();
    depths = new float[window.size()];
    covers = new float[window.size()];
    owners = new int[window.size()];
    int first = 0;
    for (Points points : files) {
      // A crowd is drawn finer.
      double radius =
          Math.max(
              0.6,
              grid.height()
                  / (points.count() > 100_000 ? 1100.0 : points.count() > 3000 ? 600.0 : 280.0));
      Vec3 before = Vec3.ZERO;
      for (int i = 0; i < points.count(); i++) {
        Vec3 seen = pictureFromWorld.point(points.place(i));
        if (points.follows(i)) {
          line(before, seen, Math.max(0.5, radius / 2.8), first + i);
        } else if (points.isLone(i) && (section || seen.z() > NEAREST)) {
          Spot spot = project(seen);
          disc(spot.x(), spot.y(), seen.z(), radius, first + i);
        }
        before = seen;
      }
      first += points.count();
    }
  }

  private Spot project(Vec3 seen) {
    double scale = 1 / (grid.parallel() ? step : step * seen.z());
    return new Spot(
        0.5 * grid.width() + seen.x() * scale,
        0.5 * grid.height() + seen.y() * scale,
        grid.parallel() ? -seen.z() : 1 / seen.z());
  }

  private void line(Vec3 from, Vec3 to, double radius, int owner) {
    double near = Math.max(NEAREST, 1e-6 * Math.max(from.z(), to.z()));
    if (!section && Math.max(from.z(), to.z()) <= near) {
      return;
    }
    Vec3 crossing = from.plus((near - from.z()) / (to.z() - from.z()), to.minus(from));
    Spot a = project(section || from.z() > near ? from : crossing);
    Spot b = project(section || to.z() > near ? to : crossing);
    // Clip to the picture, and not to the window, so that every window takes the same steps.
    double in = 0;
    double out = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = axis == 0 ? a.x() : a.y();
      double rate = (axis == 0 ? b.x() : b.y()) - start + Double.MIN_NORMAL;
      double low = (-2 * radius - start) / rate;
      double high = ((axis == 0 ? grid.width() : grid.height()) + 2 * radius - start) / rate;
      in = Math.max(in, Math.min(low, high));
      out = Math.min(out, Math.max(low, high));
    }
    int steps = 1 + (int) (1.5 * (out - in) * Math.hypot(b.x() - a.x(), b.y() - a.y()));
    for (int i = 0; in <= out && i <= steps; i++) {
      double share = in + (out - in) * i / steps;
      double nearness = a.nearness() + share * (b.nearness() - a.nearness());
      disc(
          a.x() + share * (b.x() - a.x()),
          a.y() + share * (b.y() - a.y()),
          grid.parallel() ? -nearness : 1 / nearness,
          radius,
          share < 0.5 ? owner - 1 : owner);
    }
  }

  /** It stands as a ball would, so that a point on a surface shows. */
  private void disc(double x, double y, double depth, double radius, int owner) {
    float front =
        (float)
            (section
                ? Math.abs(depth)
                : depth - (radius + 1) * (grid.parallel() ? step : step * depth));
    int right = (int) Math.min(window.column() + window.width() - 1, Math.floor(x + radius + 0.5));
    int bottom = (int) Math.min(window.row() + window.height() - 1, Math.floor(y + radius + 0.5));
    for (int row = (int) Math.max(window.row(), Math.ceil(y - radius - 0.5));
        row <= bottom;
        row++) {
      for (int column = (int) Math.max(window.column(), Math.ceil(x - radius - 0.5));
          column <= right;
          column++) {
        float cover =
            (float)
                Math.min(
                    1,
                    radius + 0.5 - Math.sqrt((row - y) * (row - y) + (column - x) * (column - x)));
        int at = Tiling.index(window, row, column);
        if (cover > 0
            && (covers[at] == 0
                || (cover > 0.5f
                    ? front < depths[at] || covers[at] <= 0.5f
                    : cover > covers[at]))) {
          depths[at] = front;
          owners[at] = owner;
        }
        covers[at] = Math.max(covers[at], cover);
      }
    }
  }

  PixelWindow window() {
    return window;
  }

  /** From 0 to 1. Pixels are the window's, in row order. */
  public float cover(int pixel) {
    return covers[pixel];
  }

  /** Along the axis of view; in a section, from its plane. */
  public float depth(int pixel) {
    return depths[pixel];
  }

  public Found found(int pixel) {
    int index = owners[pixel];
    int file = 0;
    for (; index >= files.get(file).count(); file++) {
      index -= files.get(file).count();
    }
    return new Found(files.get(file), index);
  }

  /** Opaque 0xAARRGGBB. */
  public int colour(int pixel) {
    Found found = found(pixel);
    return Colours.OPAQUE | found.points().colour(found.index());
  }

  /** The point that is drawn at a pixel or just beside it, hidden or not. */
  public static Optional<Found> near(
      List<Points> files, RayGrid grid, int row, int column, boolean section) {
    PixelWindow around = Tiling.grown(new PixelWindow(row, column, 1, 1), 3, grid);
    OverlayRaster raster = new OverlayRaster(files, grid, around, section);
    return IntStream.range(0, around.size())
        .filter(pixel -> raster.cover(pixel) > 0)
        .boxed()
        .min(
            Comparator.comparingDouble(
                pixel ->
                    Math.hypot(
                        around.row() + Math.floorDiv(pixel, around.width()) - row,
                        around.column() + pixel % around.width() - column)))
        .map(raster::found);
  }
}
