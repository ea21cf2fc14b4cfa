package kerf.scene;

import kerf.math.Box;
import kerf.math.Transform;

/**
 * A prototype, placed inside another.
 *
 * @param identityOffset its identity less that of the prototype around it
 * @param beyond see {@link SceneLayout#INSTANCE_BEYOND}
 */
record Instance(Prototype prototype, Transform outerFromLocal, int identityOffset, int beyond) {
  /** The box around it, in the outer frame. */
  Box bounds() {
    return prototype.bounds().transformed(outerFromLocal);
  }

  /** The same instance, seen from a frame further out. */
  Instance moved(Transform furtherFromOuter, int offset) {
    return new Instance(
        prototype, furtherFromOuter.timesSharing(outerFromLocal), identityOffset + offset, beyond);
  }

  Instance withBeyond(int flags) {
    return new Instance(prototype, outerFromLocal, identityOffset, flags);
  }

  /** Whether the transform takes axes to axes, and so boxes to boxes. */
  static boolean isAxisAligned(Transform turn) {
    return turn.x().maxAbs() + turn.y().maxAbs() > 2 - 1e-9;
  }
}
