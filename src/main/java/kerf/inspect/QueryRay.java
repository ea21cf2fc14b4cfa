package kerf.inspect;

import java.util.List;
import kerf.base.BadInputException;
import kerf.engine.Rays;
import kerf.io.Text;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A ray that a user asks about, and the one solid that it is meant for, if any. */
public record QueryRay(Vec3 origin, Vec3 direction, double tmin, @Nullable String solid) {
  /** In mm, as for a solid's dimensions. */
  private static final double FARTHEST = 1e30;

  public QueryRay {
    double length = direction.maxAbs();
    if (length == 0) {
      throw new BadInputException("the ray's direction is 0,0,0");
    }
    if (tmin < 0) {
      throw new BadInputException("tmin must be 0 or more, not " + Text.exact(tmin));
    }
    if (origin.maxAbs() + tmin > FARTHEST) {
      throw new BadInputException("the ray starts beyond " + Text.exact(FARTHEST) + " mm");
    }
    // A power of two changes no digit, and keeps the square of the length in range.
    boolean extreme = length < 0x1p-20 || length > 0x1p20;
    double scale = extreme ? Math.scalb(1.0, -Math.getExponent(length)) : 1;
    direction = direction.times(scale);
  }

  public static Rays rays(List<QueryRay> list) {
    Rays rays = new Rays(list.size());
    for (int i = 0; i < list.size(); i++) {
      QueryRay ray = list.get(i);
      rays.set(i, ray.origin, ray.direction, ray.tmin);
    }
    return rays;
  }
}
