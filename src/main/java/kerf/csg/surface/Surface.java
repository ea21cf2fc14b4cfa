package kerf.csg.surface;

import kerf.csg.Region;
import kerf.math.Interval;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A curved surface f(p) = 0 in its own frame, and with it the half-space f(p) &lt; 0. Planes need
 * no frame of their own, and are {@link Region.Plane}s.
 */
public sealed interface Surface
    permits Cylinder, Ball, Cone, Paraboloid, Hyperboloid, Ruled, Twisted, Torus, Mesh {

  /** f(p): negative inside, and near the surface of the order of the distance to it. */
  double value(Vec3 p);

  /** The gradient of {@link #value}, which points outwards. Some unit vector where it has none. */
  Vec3 gradient(Vec3 p);

  /** An interval that holds {@link #value} at every point of the cell. */
  Interval range(Parallelepiped cell);

  /**
   * The most that sign · f falls below its tangent plane at {@code at}, anywhere in the convex hull
   * of the corners. The default is right for a convex f.
   */
  default double sag(int sign, Vec3 at, Vec3[] corners) {
    double most = 0;
    if (sign < 0) {
      double value = value(at);
      Vec3 gradient = gradient(at);
      for (Vec3 corner : corners) {
        most = Math.max(most, value(corner) - value - gradient.dot(corner.minus(at)));
      }
    }
    return most;
  }

  /** A distance from p within which there is no point of the surface. */
  default double clearance(Vec3 p) {
    return Math.abs(value(p));
  }

  /** A surface at least this far further out, or if negative further in; null if none is known. */
  default @Nullable Surface dilated(double distance) {
    return null;
  }

  /** Whether the half-space is convex, so that a line has at most one span in it. */
  boolean convex();

  /** Finds where the whole line, forwards and backwards, crosses the surface. */
  void intersect(Line line, Crossings out);
}
