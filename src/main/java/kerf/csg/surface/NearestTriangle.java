package kerf.csg.surface;

import kerf.bvh.Bvh;
import kerf.math.Vec3;

/** The triangle of a mesh that is nearest a point. */
final class NearestTriangle {
  private final Mesh mesh;
  private final Vec3 point;
  private double distance = Double.POSITIVE_INFINITY;
  private int triangle;

  NearestTriangle(Mesh mesh, Vec3 point) {
    this.mesh = mesh;
    this.point = point;
    if (mesh.triangleCount() > 0) {
      visit(mesh.bvh(), 0);
    }
  }

  double distance() {
    return distance;
  }

  int triangle() {
    return triangle;
  }

  private void visit(Bvh bvh, int node) {
    int first = bvh.first(node);
    if (bvh.isLeaf(node)) {
      for (int i = 0; i < bvh.size(node); i++) {
        double found = distanceTo(bvh.item(first + i));
        if (found < distance) {
          distance = found;
          triangle = bvh.item(first + i);
        }
      }
      return;
    }
    double lower = bvh.box(first).distance(point);
    double upper = bvh.box(first + 1).distance(point);
    int near = upper < lower ? 1 : 0;
    if (Math.min(lower, upper) < distance) {
      visit(bvh, first + near);
    }
    if (Math.max(lower, upper) < distance) {
      visit(bvh, first + 1 - near);
    }
  }

  private double distanceTo(int index) {
    Vec3 normal = mesh.normal(index);
    boolean over = normal.maxAbs() > 0;
    double toEdges = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      Vec3 start = mesh.corner(index, i);
      Vec3 edge = mesh.corner(index, (i + 1) % 3).minus(start);
      Vec3 offset = point.minus(start);
      over &= edge.cross(offset).dot(normal) >= 0;
      double share = edge.maxAbs() == 0 ? 0 : offset.dot(edge) / edge.dot(edge);
      toEdges = Math.min(toEdges, offset.plus(-Math.max(0, Math.min(1, share)), edge).length());
    }
    return over ? Math.abs(point.minus(mesh.corner(index, 0)).dot(normal)) : toEdges;
  }
}
