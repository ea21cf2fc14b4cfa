package kerf.solid.contract;

import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Crossings;
import kerf.csg.surface.Mesh;
import kerf.math.Line;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** One surface of a body, which all of its uses share. Compared by identity. */
final class Face {
  /** No surface's function is steeper than this anywhere near its solid. */
  private static final double STEEPEST = 1e6;

  private final Vec3 normal;
  private final double offset;
  private final Region.@Nullable Curved curved;
  private final double shrink;

  Face(Region halfSpace) {
    if (halfSpace instanceof Region.Plane plane) {
      normal = plane.normal();
      offset = plane.offset();
      curved = null;
      shrink = 1;
    } else {
      normal = Vec3.ZERO;
      offset = 0;
      curved = (Region.Curved) halfSpace;
      shrink = 1 / curved.localFromOuter().stretch();
    }
  }

  boolean isPlane() {
    return curved == null;
  }

  boolean isMesh() {
    return curved != null && curved.surface() instanceof Mesh;
  }

  /** Whether the half-space is convex. */
  boolean convex() {
    return curved == null || curved.surface().convex();
  }

  Where where(Vec3 p, double skin) {
    double value = curved == null ? normal.dot(p) - offset : value(curved, p);
    double size = Math.abs(value);
    boolean on =
        curved == null
            ? size <= skin
            : size <= STEEPEST * skin && size <= skin * curved.gradient(p).length();
    return on ? Where.SURFACE : value < 0 ? Where.INSIDE : Where.OUTSIDE;
  }

  private double value(Region.Curved curve, Vec3 p) {
    return curve.surface().value(curve.localFromOuter().point(p)) * shrink;
  }

  /** At most the distance to the surface, and negative inside. */
  double clearance(Vec3 p) {
    if (curved == null) {
      return normal.dot(p) - offset;
    }
    double value = value(curved, p);
    if (isMesh()) {
      return value;
    }
    return Math.copySign(
        curved.surface().clearance(curved.localFromOuter().point(p)) * shrink, value);
  }

  Vec3 normal(Vec3 p) {
    return curved == null ? normal : curved.gradient(p).unit();
  }

  /** Adds each t at which a line crosses the surface. Some may be infinite or not numbers. */
  void cross(Vec3 p, Vec3 v, List<Double> out) {
    if (curved == null) {
      out.add((offset - normal.dot(p)) / normal.dot(v));
      return;
    }
    Transform local = curved.localFromOuter();
    Crossings crossings = new Crossings();
    curved.surface().intersect(Line.of(local.point(p), local.direction(v)), crossings);
    for (int i = 0; i < crossings.count(); i++) {
      out.add(crossings.t(i));
    }
  }
}
