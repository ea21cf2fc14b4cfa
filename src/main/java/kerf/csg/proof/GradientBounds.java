package kerf.csg.proof;

import kerf.csg.Region.Curved;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Hyperboloid;
import kerf.csg.surface.Paraboloid;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Surface;
import kerf.csg.surface.Twisted;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/** Lower bounds on the length of a surface's gradient, which turn a margin in mm into f's units. */
final class GradientBounds {
  /** Stands in for zero where a ruled face narrows to a point. */
  private static final double FLOOR = 1e-3;

  private GradientBounds() {}

  static double least(Curved curved, Box room) {
    Surface surface = curved.surface();
    Transform frame = curved.localFromOuter();
    double own = 1;
    if (surface instanceof Hyperboloid hyperboloid) {
      own = 1 / Math.hypot(1, hyperboloid.slope());
    } else if (surface instanceof Paraboloid paraboloid) {
      own = Math.max(FLOOR, paraboloid.gradient(Vec3.ZERO).length());
    } else if (surface instanceof Ruled ruled) {
      own = ruled(ruled, room.transformed(frame));
    } else if (surface instanceof Twisted twisted) {
      own = ruled(twisted.face(), room.transformed(frame));
    }
    if (frame.isRigid()) {
      return own;
    }
    return own * (surface instanceof Cylinder ? acrossAxis(frame) : 1 / frame.inverse().stretch());
  }

  /** The gradient's part across the z axis is linear in z, and so is least at one height. */
  private static double ruled(Ruled face, Box room) {
    double rate = face.a1() * face.a1() + face.b1() * face.b1();
    double z = rate == 0 ? 0 : -(face.a0() * face.a1() + face.b0() * face.b1()) / rate;
    z = room.isEmpty() ? z : Math.max(room.min().z(), Math.min(room.max().z(), z));
    return Math.max(FLOOR, face.gradient(new Vec3(0, 0, z)).with(2, 0).length());
  }

  /** The smaller singular value of the frame's first two rows. */
  private static double acrossAxis(Transform frame) {
    Vec3 x = frame.row(0);
    Vec3 y = frame.row(1);
    double mean = 0.5 * (x.dot(x) + y.dot(y));
    double larger = Math.sqrt(mean + Math.hypot(mean - x.dot(x), x.dot(y)));
    return x.cross(y).length() / larger;
  }
}
