package kerf.csg.proof;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Mesh;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * A region with its complements pushed down to the half-spaces, and each half-space shrunk by a
 * margin. Shrinking is what parts solids that only touch. It also opens a thin gap along each seam
 * of a union, so a point meets the condition when a ball about it fits in one part of each union.
 */
sealed interface Constraint
    permits PlaneConstraint, CurvedConstraint, MeshConstraint, ConstraintGroup {
  ConstraintGroup TRUE = new ConstraintGroup(true, List.of(), Box.ALL, Box.ALL);
  ConstraintGroup FALSE = new ConstraintGroup(false, List.of(), Box.ALL, Box.ALL);

  /**
   * A point passes when it has this share of the margin, while a polytope is only thrown away when
   * no point has all of it. So a search ends even where the best point has just the margin.
   */
  double PASS_MARK = 0.991;

  /**
   * A condition that agrees with this one in the polytope: TRUE or FALSE itself, if that is proved.
   */
  Constraint pruned(Polytope shape);

  /** Roughly how far the point is from passing; negative if it passes. */
  double excess(Vec3 p);

  /** The radius of a ball about p that fits in the region, before shrinking; negative outside. */
  double depth(Vec3 p);

  /** The region, for use in {@code room}; its complement if the sign is negative. */
  static Constraint of(Region region, int sign, double margin, Box room) {
    if (region instanceof Region.Plane plane) {
      return new PlaneConstraint(plane.normal().times(sign), sign * plane.offset(), margin);
    } else if (region instanceof Region.Curved curved) {
      return curved.surface() instanceof Mesh mesh
          ? MeshConstraint.of(mesh, curved.localFromOuter(), sign, margin)
          : CurvedConstraint.of(curved, sign, margin, room);
    } else if (region instanceof Region.Complement complement) {
      return of(complement.inner(), -sign, margin, room);
    }
    Region.Group group = (Region.Group) region;
    boolean all = group.all() == (sign > 0);
    if (group.parts().isEmpty()) {
      return all ? TRUE : FALSE;
    }
    List<Constraint> parts = new ArrayList<>(group.parts().size());
    for (Region part : group.parts()) {
      parts.add(of(part, sign, margin, room));
    }
    return sign > 0
        ? new ConstraintGroup(all, parts, group.bounds(), Box.ALL)
        : new ConstraintGroup(all, parts, Box.ALL, group.bounds().grown(margin));
  }
}
