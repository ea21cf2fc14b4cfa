package kerf.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kerf.base.BadInputException;
import kerf.engine.PixelWindow;
import kerf.engine.RayLattice;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A ray for each bin of two axes: a fan from a point, with its angles about z, or parallel rays
 * over a rectangle. A profile runs along the rows, and is averaged over the columns.
 *
 * @param origin where a fan starts; for parallel rays, its coordinates along the axes are ignored
 * @param direction of parallel rays; ignored by a fan
 */
public record RayScan(ScanAxis rows, ScanAxis columns, Vec3 origin, Vec3 direction) {
  public RayScan {
    Vec3 normal = rows.kind().along().cross(columns.kind().along());
    boolean fan = rows.kind().along().plus(columns.kind().along()).maxAbs() == 0;
    if (fan
        ? (rows.kind() == ScanAxis.Kind.PHI) == (columns.kind() == ScanAxis.Kind.PHI)
        : normal.maxAbs() == 0) {
      throw new BadInputException(
          "scan one of eta, theta and cos theta against phi, or two of x, y and z");
    }
    if (!fan && !(Math.abs(direction.unit().dot(normal)) > 1e-9)) {
      throw new BadInputException(
          "the direction " + Text.exact(direction) + " does not cross the rectangle");
    }
    origin =
        origin
            .plus(-origin.dot(rows.kind().along()), rows.kind().along())
            .plus(-origin.dot(columns.kind().along()), columns.kind().along());
    direction = fan ? new Vec3(1, 1, 1) : direction;
  }

  /**
   * Fills in what the user has left out. An axis of one bin is not the profile's.
   *
   * @param origin null for 0,0,0, or for parallel rays the side of the world
   * @param direction null for that of the third axis
   */
  public static RayScan of(
      List<ScanAxis> given, @Nullable Vec3 origin, @Nullable Vec3 direction, Box world) {
    List<ScanAxis> axes = new ArrayList<>(given);
    if (axes.isEmpty() || (axes.size() == 1 && axes.get(0).kind() == ScanAxis.Kind.PHI)) {
      axes.add(0, new ScanAxis(ScanAxis.Kind.ETA, -4, 4, 160));
    }
    if (axes.size() == 1) {
      axes.add(new ScanAxis(ScanAxis.Kind.PHI, 0, 360, 180));
    }
    if (axes.size() > 2) {
      throw new BadInputException("a scan has two axes, not " + axes.size());
    }
    if (axes.get(0).bins() == 1 && axes.get(1).bins() > 1) {
      Collections.reverse(axes);
    }
    Vec3 third = axes.get(0).kind().along().cross(axes.get(1).kind().along()).abs();
    Vec3 along = direction == null ? third : direction;
    Vec3 side = third.times(third.dot(along.dot(third) > 0 ? world.min() : world.max()));
    return new RayScan(
        axes.get(0), axes.get(1), origin != null ? origin : Vec3.ZERO.plus(side), along);
  }

  public long rays() {
    return (long) rows.bins() * columns.bins();
  }

  RayLattice lattice(PixelWindow bins) {
    RayLattice lattice = new RayLattice(bins.width(), bins.height());
    Vec3 scaled = direction.times(1 / direction.maxAbs());
    for (int i = 0; i < bins.height(); i++) {
      Vec3 factors = rows.factors(bins.row() + i);
      lattice.setRow(
          i,
          origin.plus(rows.centre(bins.row() + i), rows.kind().along()),
          new Vec3(factors.x() * scaled.x(), factors.y() * scaled.y(), factors.z() * scaled.z()));
    }
    for (int i = 0; i < bins.width(); i++) {
      lattice.setColumn(
          i,
          columns.kind().along().times(columns.centre(bins.column() + i)),
          columns.factors(bins.column() + i),
          Vec3.ZERO,
          0);
    }
    return lattice;
  }
}
