package kerf.solid.contract;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/**
 * Decides whether a point that lies on several faces is on the surface, or only on inner walls and
 * flush cuts. Each face in turn splits the directions from the point in two; the point is on the
 * surface if some directions lead in and others out.
 *
 * <p>Flat faces rule out combinations that no direction satisfies, as where three abutting wedges
 * meet. Curved ones rule out nothing, since two that are tangent still enclose a cusp.
 */
final class Neighbourhood {
  private final Vec3 point;
  private boolean leadsIn;
  private boolean leadsOut;

  private Neighbourhood(Vec3 point) {
    this.point = point;
  }

  /** Classifies a point, given what {@link Formula#near} leaves there. */
  static Where classify(Formula near, Vec3 point) {
    if (near instanceof Formula.Side) {
      return Where.SURFACE;
    } else if (near.is(true) || near.is(false)) {
      return near.is(true) ? Where.INSIDE : Where.OUTSIDE;
    }
    Neighbourhood around = new Neighbourhood(point);
    around.split(near, List.of());
    return !around.leadsIn ? Where.OUTSIDE : around.leadsOut ? Where.SURFACE : Where.INSIDE;
  }

  /** Explores the directions that point behind each of these planes, given by their normals. */
  private void split(Formula formula, List<Vec3> behind) {
    if (formula.is(true) || formula.is(false)) {
      if (!(formula.is(true) ? leadsIn : leadsOut) && isOpen(behind)) {
        leadsIn |= formula.is(true);
        leadsOut |= formula.is(false);
      }
      return;
    }
    Formula first = formula;
    while (first instanceof Formula.Junction junction) {
      first = junction.parts().get(0);
    }
    Face face = ((Formula.Side) first).face();
    for (int i = 0; i < 2 && !(leadsIn && leadsOut); i++) {
      Formula.Side side = new Formula.Side(face, i == 0);
      List<Vec3> narrower = new ArrayList<>(behind);
      if (face.isPlane() || face.isMesh()) {
        narrower.add(side.outward(point));
      }
      if (narrower.size() <= 3 || isOpen(narrower)) {
        split(formula.given(side), narrower);
      }
    }
  }

  /** Whether any direction points behind all the planes: the directions are a cube's faces. */
  private static boolean isOpen(List<Vec3> normals) {
    if (normals.size() < 2) {
      return true;
    }
    for (int i = 0; i < 6; i++) {
      Vec3 axis = Vec3.axis(i / 2).times(i % 2 == 0 ? 1 : -1);
      List<Vec3> directions = Polygons.square(axis, axis, 1);
      for (Vec3 normal : normals) {
        directions = Polygons.clip(directions, normal, -Tolerance.ANGLE);
      }
      if (!directions.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
