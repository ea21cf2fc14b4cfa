package kerf.api;

import kerf.base.BadInputException;
import kerf.math.Vec3;

/** A point or a direction. */
public record Xyz(double x, double y, double z) {
  public static final Xyz ORIGIN = new Xyz(0, 0, 0);

  public Xyz {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new BadInputException("coordinates must be finite, not " + x + "," + y + "," + z);
    }
  }

  static Xyz of(Vec3 v) {
    return new Xyz(v.x(), v.y(), v.z());
  }

  Vec3 vector() {
    return new Vec3(x, y, z);
  }

  Vec3 unit() {
    if (x == 0 && y == 0 && z == 0) {
      throw new BadInputException("a direction cannot be 0,0,0");
    }
    return vector().times(1 / vector().maxAbs()).unit();
  }
}
