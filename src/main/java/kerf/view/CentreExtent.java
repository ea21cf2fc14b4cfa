package kerf.view;

import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;

/** The origin and the unit, both in mm, of a camera's lengths. */
public record CentreExtent(Vec3 centre, double extent) {
  public CentreExtent {
    if (!centre.isFinite() || !Double.isFinite(extent) || extent <= 0) {
      throw new BadInputException(
          "a frame needs a finite centre and a positive extent, not "
              + Text.exact(centre)
              + ","
              + Text.exact(extent));
    }
  }

  /** The box's centre and largest half-size. An empty box gives a metre about the origin. */
  public static CentreExtent around(Box box) {
    double extent = box.isEmpty() ? 0 : box.halfSize().maxAbs();
    return extent > 0 ? new CentreExtent(box.centre(), extent) : new CentreExtent(Vec3.ZERO, 1000);
  }

  /** The point in mm that is so many extents from the centre. */
  public Vec3 toWorld(Vec3 extents) {
    return centre.plus(extent, extents);
  }

  public Vec3 fromWorld(Vec3 point) {
    return point.minus(centre).times(1 / extent);
  }

  /** The cube that reaches one extent from the centre. */
  public Box cube() {
    return new Box(centre, centre).grown(extent);
  }
}
