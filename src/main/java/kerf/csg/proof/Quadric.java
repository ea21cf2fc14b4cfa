package kerf.csg.proof;

import kerf.csg.surface.Ball;
import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Hyperboloid;
import kerf.csg.surface.Paraboloid;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Surface;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** The polynomial value + gradient · p + p · (hessian p) / 2. The hessian's origin is zero. */
record Quadric(double value, Vec3 gradient, Transform hessian) {

  /**
   * A polynomial of the offset from the polytope's centroid that is negative wherever, in the
   * polytope, the side holds. Null if the surface is no quadric.
   */
  static @Nullable Quadric of(CurvedConstraint side, Polytope shape) {
    Quadric local = local(side, shape);
    Transform frame = side.localFromOuter();
    return local == null ? null : local.after(frame.times(Transform.translation(shape.centroid())));
  }

  private static @Nullable Quadric local(CurvedConstraint side, Polytope shape) {
    Surface surface = side.surface();
    int sign = side.sign();
    double shift = -sign * side.shrink();
    if (surface instanceof Cylinder cylinder) {
      return wall(sign, square(cylinder.radius() + shift), 0, 0);
    } else if (surface instanceof Ball ball) {
      return wall(sign, square(ball.radius() + shift), 0, -1);
    } else if (surface instanceof Cone cone) {
      double slope = cone.slope();
      double radius = cone.radius() + shift * Math.hypot(1, slope);
      // Past the apex, a point outside the cone may be inside the other nappe.
      boolean pastApex = -lowest(side, shape, slope) > radius;
      return sign < 0 && pastApex
          ? null
          : wall(sign, square(radius), 2 * radius * slope, square(slope));
    } else if (surface instanceof Hyperboloid sheet) {
      double nearest = Math.max(0, Math.max(lowest(side, shape, 1), lowest(side, shape, -1)));
      double narrowest = Math.hypot(sheet.waist(), sheet.slope() * nearest);
      double step = shift * Math.hypot(1, sheet.slope());
      double grown = square(sheet.waist()) + step * (2 * narrowest + step);
      return wall(sign, grown, 0, square(sheet.slope()));
    } else if (surface instanceof Paraboloid || surface instanceof Ruled) {
      return polynomial(surface, sign, side.shrink());
    }
    return null;
  }

  /** The least value in the polytope of the side's own z times a factor. */
  private static double lowest(CurvedConstraint side, Polytope shape, double factor) {
    Transform frame = side.localFromOuter();
    return factor * frame.origin().z() - shape.reach(frame.row(2).times(-factor));
  }

  /** sign · (x² + y² − a − b·z − c·z²). */
  private static Quadric wall(int sign, double a, double b, double c) {
    return new Quadric(
        -sign * a, new Vec3(0, 0, -sign * b), Transform.scale(2 * sign, 2 * sign, -2 * sign * c));
  }

  /** sign · f + shrink, for a surface whose f is itself a polynomial of the second degree. */
  static Quadric polynomial(Surface surface, int sign, double shrink) {
    Vec3 gradient = surface.gradient(Vec3.ZERO);
    // A long step keeps the differences clear of the gradient's own rounding.
    double step = 0x1p30;
    Vec3[] columns = new Vec3[3];
    for (int axis = 0; axis < 3; axis++) {
      columns[axis] =
          surface.gradient(Vec3.axis(axis).times(step)).minus(gradient).times(sign / step);
    }
    return new Quadric(
        sign * surface.value(Vec3.ZERO) + shrink,
        gradient.times(sign),
        new Transform(columns[0], columns[1], columns[2], Vec3.ZERO));
  }

  private static double square(double x) {
    return x * x;
  }

  /** This polynomial of the image of p. */
  Quadric after(Transform map) {
    Vec3 origin = map.origin();
    Vec3 bent = hessian.direction(origin);
    return new Quadric(
        value + origin.dot(gradient.plus(0.5, bent)),
        map.pullBack(gradient.plus(bent)),
        new Transform(
            map.pullBack(hessian.direction(map.x())),
            map.pullBack(hessian.direction(map.y())),
            map.pullBack(hessian.direction(map.z())),
            Vec3.ZERO));
  }

  Quadric plus(double weight, Quadric other) {
    return new Quadric(
        value + weight * other.value,
        gradient.plus(weight, other.gradient),
        new Transform(
            hessian.x().plus(weight, other.hessian.x()),
            hessian.y().plus(weight, other.hessian.y()),
            hessian.z().plus(weight, other.hessian.z()),
            Vec3.ZERO));
  }

  /** The weight of the other that, added to this, leaves the least second-order part. */
  double cancelling(Quadric other) {
    return -product(hessian, other.hessian) / product(other.hessian, other.hessian);
  }

  private static double product(Transform a, Transform b) {
    return a.x().dot(b.x()) + a.y().dot(b.y()) + a.z().dot(b.z());
  }

  /** A bound on the second-order part, for offsets from a centre within the hull of the corners. */
  double remainder(Vec3 centre, Vec3[] corners) {
    double far = 0;
    double steep = 0;
    for (Vec3 corner : corners) {
      Vec3 offset = corner.minus(centre);
      far = Math.max(far, offset.length());
      steep = Math.max(steep, hessian.direction(offset).length());
    }
    return 0.5 * far * steep;
  }
}
