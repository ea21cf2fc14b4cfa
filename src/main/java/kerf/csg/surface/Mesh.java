package kerf.csg.surface;

import kerf.bvh.Bvh;
import kerf.bvh.BvhBuilder;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A closed surface of triangles. A point is inside when a line from it crosses an odd number of
 * them, so the way that each is wound does not matter. Compared by identity.
 */
public final class Mesh implements Surface {
  private static final int LEAF_SIZE = 4;

  private final double[] corners;
  private volatile @Nullable Bvh bvh;

  /**
   * Takes nine numbers a triangle, and keeps the array. Triangles that share a corner must give it
   * the very same coordinates.
   */
  public Mesh(double[] corners) {
    this.corners = corners;
  }

  public int triangleCount() {
    return corners.length / 9;
  }

  /** Corner 0, 1 or 2 of a triangle. */
  public Vec3 corner(int triangle, int corner) {
    int at = 9 * triangle + 3 * corner;
    return new Vec3(corners[at], corners[at + 1], corners[at + 2]);
  }

  /** A triangle's unit normal, by its winding. */
  public Vec3 normal(int triangle) {
    Vec3 a = corner(triangle, 0);
    return corner(triangle, 1).minus(a).cross(corner(triangle, 2).minus(a)).unit();
  }

  /** The tree over the triangles. Made on first use. */
  public Bvh bvh() {
    Bvh known = bvh;
    if (known == null) {
      double[] boxes = new double[6 * triangleCount()];
      for (int i = 0; i < triangleCount(); i++) {
        for (int axis = 0; axis < 3; axis++) {
          int at = 9 * i + axis;
          boxes[6 * i + axis] = Math.min(corners[at], Math.min(corners[at + 3], corners[at + 6]));
          boxes[6 * i + 3 + axis] =
              Math.max(corners[at], Math.max(corners[at + 3], corners[at + 6]));
        }
      }
      known = new BvhBuilder(boxes, LEAF_SIZE).build();
      bvh = known;
    }
    return known;
  }

  public Box bounds() {
    return triangleCount() == 0 ? Box.EMPTY : bvh().box(0);
  }

  /** Whether p is inside, which costs less than {@link #value}. */
  public boolean contains(Vec3 p) {
    if (!bounds().contains(p)) {
      return false;
    }
    Crossings crossings = new Crossings();
    intersect(Line.of(p, Vec3.X), crossings);
    int behind = 0;
    while (crossings.t(behind) <= 0) {
      behind++;
    }
    return behind % 2 == 1;
  }

  @Override
  public double value(Vec3 p) {
    double distance = clearance(p);
    return contains(p) ? -distance : distance;
  }

  @Override
  public double clearance(Vec3 p) {
    return new NearestTriangle(this, p).distance();
  }

  /** The nearest triangle's normal, turned outwards. */
  @Override
  public Vec3 gradient(Vec3 p) {
    return outwardNormal(new NearestTriangle(this, p).triangle());
  }

  /** A triangle's unit normal, turned outwards whatever its winding. */
  public Vec3 outwardNormal(int triangle) {
    Vec3 normal = normal(triangle);
    Vec3 middle = corner(triangle, 0).plus(corner(triangle, 1)).plus(corner(triangle, 2));
    Crossings crossings = new Crossings();
    intersect(Line.of(middle.times(1.0 / 3), normal), crossings);
    for (int i = 0; i < crossings.count(); i++) {
      if (crossings.facet(i) == triangle) {
        return i % 2 == 0 ? normal.negate() : normal;
      }
    }
    return normal;
  }

  @Override
  public Interval range(Parallelepiped cell) {
    Interval about = Interval.about(value(cell.centre()), cell.halfSize().length());
    return SurfaceRanges.rounded(about, cell, bounds().reach());
  }

  /** Neither a distance nor its tangent plane changes faster than the point moves. */
  @Override
  public double sag(int sign, Vec3 at, Vec3[] corners) {
    double most = 0;
    for (Vec3 corner : corners) {
      most = Math.max(most, 2 * corner.distance(at));
    }
    return most;
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public void intersect(Line line, Crossings out) {
    out.start(false);
    if (triangleCount() > 0) {
      new TriangleIntersector(corners, bvh(), line, out).visit(0);
    }
  }
}
