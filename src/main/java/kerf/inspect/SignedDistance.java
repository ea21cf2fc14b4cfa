package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.csg.RegionRange;
import kerf.engine.RayHit;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.VolumePath;
import kerf.navigate.DaughterBvh;

/**
 * How far a hit is from its volume's surface: negative inside. It takes the largest distance over
 * an intersection and the least over a union, which is exact beside a face and too small past an
 * edge.
 */
public final class SignedDistance {
  private SignedDistance() {}

  /**
   * The volume is its solid, within its ancestors, less its daughters and the cut.
   *
   * @param reach how far from the hit to seek daughters
   */
  public static double of(RayHit hit, ReferenceTracer reference, double reach) {
    Vec3 point = hit.position();
    VolumePath path = reference.navigator().model().path(hit.identity());
    double distance = Double.NEGATIVE_INFINITY;
    for (VolumePath above = path; above != null; above = above.mother()) {
      distance = Math.max(distance, toSolid(above, point));
    }
    if (!reference.cut().planes().isEmpty()) {
      distance = Math.max(distance, -of(Region.all(reference.cut().planes()), point));
    }
    if (distance < -reach && path.depth() < reference.visibility().depthLimit()) {
      Vec3 local = path.worldFromLocal().inverse().point(point);
      DaughterBvh bvh = reference.navigator().daughters(path.volume());
      List<Daughter> near = new ArrayList<>();
      bvh.near(new Box(local, local).grown(reach), near::add);
      for (Daughter daughter : near) {
        distance = Math.max(distance, -toSolid(path.child(daughter), point));
      }
    }
    return distance;
  }

  private static double toSolid(VolumePath path, Vec3 point) {
    return of(path.volume().solid().body().region(), path.worldFromLocal().inverse().point(point));
  }

  private static double of(Region region, Vec3 point) {
    return RegionRange.potential(region, point, curved -> distance(curved, point));
  }

  private static double distance(Region.Curved curved, Vec3 point) {
    double slope = curved.gradient(point).length();
    return curved.value(point) / (slope > 0 ? slope : 1);
  }
}
