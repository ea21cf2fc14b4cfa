package kerf.solid.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * A convex polyhedron around a body, from which extents are cut. Its planes are the body's own flat
 * supports, and those across the 26 directions to a cube's faces, edges and corners.
 */
final class BoundingEnvelope {
  private static final int MAX_OWN_PLANES = 64;

  /** How many cells are divided in finding how far the body reaches in one direction. */
  private static final int DIVISIONS = 200;

  private record BoundedRegion(Box box, Region region, double reach) {}

  private final List<Region.Plane> planes = new ArrayList<>();
  private final List<List<Vec3>> faces = new ArrayList<>();

  BoundingEnvelope(Body body, List<Formula.Side> supports) {
    Box bounds = body.bounds();
    if (bounds.isEmpty()) {
      return;
    }
    double margin = Tolerance.merging(bounds.reach());
    for (int i = 0; i < 27; i++) {
      int y = i / 3 % 3;
      int z = i / 9;
      Vec3 direction = new Vec3(i % 3 - 1, y - 1, z - 1).unit();
      if (direction.maxAbs() > 0) {
        planes.add(new Region.Plane(direction, reach(body, direction) + margin));
      }
    }
    int limit = planes.size() + MAX_OWN_PLANES;
    for (Formula.Side side : supports) {
      if (side.face().isPlane() && planes.size() < limit) {
        planes.add(new Region.Plane(side.outward(Vec3.ZERO), margin - side.clearance(Vec3.ZERO)));
      }
    }
    for (Region.Plane plane : planes) {
      Vec3 centre = bounds.centre().plus(-plane.value(bounds.centre()), plane.normal());
      List<Vec3> face =
          Polygons.square(centre, plane.normal(), 2 * bounds.halfSize().length() + margin);
      for (Region.Plane other : planes) {
        // The slack keeps a face whose plane is listed twice.
        face = Polygons.clip(face, other.normal(), other.offset() + margin / 4);
      }
      if (!face.isEmpty()) {
        faces.add(face);
      }
    }
  }

  /** A bound on direction · p over the body: always divide the farthest cell not proved empty. */
  private static double reach(Body body, Vec3 direction) {
    PriorityQueue<BoundedRegion> parts =
        new PriorityQueue<>(Comparator.comparingDouble(part -> -part.reach()));
    BoundedRegion farthest = part(body.bounds(), body.region(), direction);
    for (int i = 0; i < DIVISIONS; i++) {
      Box box = farthest.box();
      int axis = box.halfSize().longestAxis();
      double middle = box.centre().get(axis);
      for (Box half :
          List.of(
              new Box(box.min(), box.max().with(axis, middle)),
              new Box(box.min().with(axis, middle), box.max()))) {
        Region left = Pruning.prune(farthest.region(), Parallelepiped.of(half));
        if (!left.equals(Region.Group.EMPTY)) {
          parts.add(part(half, left, direction));
        }
      }
      if (parts.isEmpty()) {
        break;
      }
      farthest = parts.remove();
    }
    return farthest.reach();
  }

  private static BoundedRegion part(Box box, Region region, Vec3 direction) {
    return new BoundedRegion(
        box, region, direction.dot(box.centre()) + Parallelepiped.of(box).spread(direction));
  }

  /**
   * The common part of two convex solids has its corners on the faces of one, or at corners of the
   * other. So clip the faces, and try the limits' corners.
   */
  Optional<Interval> extent(int axis, Box limits, Transform placement) {
    Vec3 along = placement.row(axis);
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (List<Vec3> whole : faces) {
      List<Vec3> face = whole;
      for (int i = 0; i < 3; i++) {
        Vec3 row = placement.row(i);
        double shift = placement.origin().get(i);
        face = Polygons.clip(face, row, limits.max().get(i) - shift);
        face = Polygons.clip(face, row.negate(), shift - limits.min().get(i));
      }
      for (Vec3 corner : face) {
        lo = Math.min(lo, along.dot(corner) + placement.origin().get(axis));
        hi = Math.max(hi, along.dot(corner) + placement.origin().get(axis));
      }
    }
    if (limits.isFinite() && !faces.isEmpty()) {
      Transform inverse = placement.inverse();
      for (int i = 0; i < 8; i++) {
        if (contains(inverse.point(limits.corner(i)))) {
          lo = Math.min(lo, limits.corner(i).get(axis));
          hi = Math.max(hi, limits.corner(i).get(axis));
        }
      }
    }
    lo = Math.max(lo - Tolerance.LENGTH, limits.min().get(axis));
    hi = Math.min(hi + Tolerance.LENGTH, limits.max().get(axis));
    return lo <= hi ? Optional.of(new Interval(lo, hi)) : Optional.empty();
  }

  private boolean contains(Vec3 p) {
    for (Region.Plane plane : planes) {
      if (plane.value(p) > 0) {
        return false;
      }
    }
    return true;
  }
}
