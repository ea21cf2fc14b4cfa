package kerf.view;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.csg.Region.Plane;
import kerf.engine.Cut;
import kerf.io.Text;
import kerf.math.Vec3;

/**
 * One plane of a cut. It offers up the points p with unit(away) · p &gt; offset, and the cut takes
 * what all its planes offer.
 */
public record CutPlane(Vec3 away, double offset) {
  public CutPlane {
    if (!(away.length() > 0) || !Double.isFinite(away.length() + offset)) {
      throw new BadInputException("a cut needs a direction, not " + Text.exact(away));
    }
  }

  public static CutPlane through(Vec3 point, Vec3 away) {
    return new CutPlane(away, away.unit().dot(point));
  }

  /**
   * Reads {@code SIDE} or {@code SIDE@MM}, where {@code =} may stand for {@code @}. SIDE is {@code
   * +x}, {@code -y} and so on, when MM is that coordinate; or {@code NX,NY,NZ}, when MM is measured
   * that way from the origin.
   *
   * @param centre the point that the plane goes through if the text has no MM
   */
  public static CutPlane parse(String text, Vec3 centre) {
    int at = text.replace('=', '@').indexOf('@');
    String side = at < 0 ? text : text.substring(0, at);
    double place = at < 0 ? 0 : Text.finite(text.substring(at + 1));
    int axis = List.of("+x", "+y", "+z", "-x", "-y", "-z", "x", "y", "z").indexOf(side);
    double sign = side.startsWith("-") && axis >= 0 ? -1 : 1;
    Vec3 away = axis >= 0 ? Vec3.ZERO.with(axis % 3, sign) : Text.vector(side);
    if (!away.isFinite() || Double.isNaN(place)) {
      throw new BadInputException(
          "'" + text + "' is not a cut; expected one like +x, -z@250 or 1,1,0@250");
    }
    return at < 0 ? through(centre, away) : new CutPlane(away, sign * place);
  }

  static void requireFew(List<CutPlane> planes) {
    if (planes.size() > Cut.MAX_PLANES) {
      throw new BadInputException("a cut has at most 3 planes, not " + planes.size());
    }
  }

  public static Cut cut(List<CutPlane> planes) {
    requireFew(planes);
    List<Plane> halves = new ArrayList<>();
    for (CutPlane plane : planes) {
      halves.add(new Plane(Vec3.ZERO.minus(plane.away.unit()), 0 - plane.offset));
    }
    return new Cut(halves);
  }

  /** The text that {@link #parse} turns back into this plane. */
  @Override
  public String toString() {
    int axis = away.longestAxis();
    double sign = away.get(axis);
    if (Math.abs(sign) == 1 && away.with(axis, 0).maxAbs() == 0) {
      return (sign > 0 ? "+" : "-") + "xyz".charAt(axis) + "@" + Text.exact(sign * offset + 0);
    }
    return Text.exact(away) + "@" + Text.exact(offset);
  }
}
