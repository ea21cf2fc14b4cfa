package kerf.scene;

import kerf.csg.Region.Curved;
import kerf.csg.surface.Ball;
import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Hyperboloid;
import kerf.csg.surface.Paraboloid;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Surface;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Bounds the gradient of a quadric over a box, so that the kernels can dilate it by changing one
 * number. See {@link SceneLayout#CURVE_LIPSCHITZ}.
 */
final class LipschitzBound {
  private LipschitzBound() {}

  static double of(Curved curved, Box room) {
    Surface surface = curved.surface();
    Transform localFromOuter = curved.localFromOuter();
    if (surface instanceof Cylinder || surface instanceof Ball) {
      return localFromOuter.stretch();
    } else if (surface instanceof Cone cone) {
      return localFromOuter.stretch() * Math.hypot(1, cone.slope());
    }
    // A quadric's gradient is linear, so its length is greatest at a corner.
    double steepest = 0;
    for (int corner = 0; corner < 8; corner++) {
      Vec3 gradient = gradient(surface, localFromOuter.point(room.corner(corner)));
      steepest = Math.max(steepest, localFromOuter.pullBack(gradient).length());
    }
    return steepest;
  }

  /** Of the polynomial that the kernels solve; zero if there is none. */
  private static Vec3 gradient(Surface surface, Vec3 p) {
    if (surface instanceof Paraboloid paraboloid) {
      return new Vec3(2 * p.x(), 2 * p.y(), -paraboloid.rate());
    } else if (surface instanceof Hyperboloid hyperboloid) {
      return p.with(2, -hyperboloid.slope() * hyperboloid.slope() * p.z()).times(2);
    } else if (surface instanceof Ruled r) {
      return new Vec3(
          r.a0() + r.a1() * p.z(),
          r.b0() + r.b1() * p.z(),
          r.a1() * p.x() + r.b1() * p.y() + r.c1() + 2 * r.c2() * p.z());
    }
    return Vec3.ZERO;
  }
}
