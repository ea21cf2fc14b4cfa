package kerf.csg.surface;

import kerf.bvh.Bvh;
import kerf.bvh.RayBoxTest;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/**
 * Finds the triangles that a line passes through, with no gaps and no double counts.
 *
 * <p>Each corner is projected along the line onto a plane, the same way for every triangle that
 * shares it. There the line is the origin, and the side of each edge that it lies on is found
 * exactly. A line exactly on an edge is moved, in thought, by (ε, ε²).
 */
final class TriangleIntersector {
  private final double[] corners;
  private final Bvh bvh;
  private final Line line;
  private final Crossings out;
  private final RayBoxTest boxes = new RayBoxTest();
  private final Vec3 across;
  private final Vec3 up;
  private final Vec3 along;

  TriangleIntersector(double[] corners, Bvh bvh, Line line, Crossings out) {
    this.corners = corners;
    this.bvh = bvh;
    this.line = line;
    this.out = out;
    Vec3 direction = line.direction();
    across = direction.perpendicular();
    up = direction.unit().cross(across);
    along = direction.times(1 / direction.dot(direction));
    double size = line.reach() + bvh.box(0).reach();
    boxes.set(line, Tolerance.PADDING * Tolerance.DOUBLE.sliver(size));
  }

  void visit(int node) {
    if (!bvh.meets(node, boxes, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) {
      return;
    }
    if (bvh.isLeaf(node)) {
      for (int i = 0; i < bvh.size(node); i++) {
        test(bvh.item(bvh.first(node) + i));
      }
    } else {
      int near = boxes.descends(bvh.axis(node)) ? 1 : 0;
      visit(bvh.first(node) + near);
      visit(bvh.first(node) + 1 - near);
    }
  }

  private void test(int triangle) {
    int a = 9 * triangle;
    double ax = project(a, across);
    double ay = project(a, up);
    double bx = project(a + 3, across);
    double by = project(a + 3, up);
    double cx = project(a + 6, across);
    double cy = project(a + 6, up);
    double u = area(bx, by, cx, cy);
    double v = area(cx, cy, ax, ay);
    double w = area(ax, ay, bx, by);
    boolean side = isLeft(u, bx, by, cx, cy);
    double sum = u + v + w;
    if (side == isLeft(v, cx, cy, ax, ay) && side == isLeft(w, ax, ay, bx, by) && sum != 0) {
      double t = u * project(a, along) + v * project(a + 3, along) + w * project(a + 6, along);
      out.add(t / sum, triangle);
    }
  }

  private double project(int corner, Vec3 axis) {
    return (corners[corner] - line.ox) * axis.x()
        + (corners[corner + 1] - line.oy) * axis.y()
        + (corners[corner + 2] - line.oz) * axis.z();
  }

  /** Twice the signed area of the origin, p and q, with the exact sign. */
  private static double area(double px, double py, double qx, double qy) {
    double left = px * qy;
    double right = py * qx;
    return (left - right) + (Math.fma(px, qy, -left) - Math.fma(py, qx, -right));
  }

  private static boolean isLeft(double area, double px, double py, double qx, double qy) {
    return area != 0 ? area > 0 : py != qy ? py > qy : qx > px;
  }
}
