package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** Geant4's {@code G4Tet}: the tetrahedron with these corners, in any order. */
public record Tet(Vec3 a, Vec3 b, Vec3 c, Vec3 d) implements Solid {
  public Tet {
    for (Vec3 corner : List.of(a, b, c, d)) {
      Require.finite("a vertex", corner);
    }
    double height = Math.abs(b.minus(a).cross(c.minus(a)).unit().dot(d.minus(a)));
    Require.that(
        height > Tolerance.LENGTH, "the height of vertex4 over the others", "be positive", height);
  }

  @Override
  public String kind() {
    return "tet";
  }

  @Override
  public Region region() {
    return Region.all(
            List.of(face(a, b, c, d), face(b, c, d, a), face(c, d, a, b), face(d, a, b, c)))
        .within(Box.around(List.of(a, b, c, d)));
  }

  private static Region face(Vec3 p, Vec3 q, Vec3 r, Vec3 opposite) {
    Vec3 normal = q.minus(p).cross(r.minus(p));
    return Region.below(normal.dot(opposite.minus(p)) > 0 ? normal.negate() : normal, p);
  }
}
