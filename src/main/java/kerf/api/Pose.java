package kerf.api;

import kerf.base.BadInputException;
import kerf.math.Transform;

/** Where a shape or a part is put. Immutable. */
public final class Pose {
  private final Transform outerFromLocal;

  private Pose(Transform outerFromLocal) {
    this.outerFromLocal = outerFromLocal;
  }

  /** With its origin at this point, and not turned. */
  public static Pose at(double x, double y, double z) {
    return new Pose(Transform.translation(new Xyz(x, y, z).vector()));
  }

  /**
   * Then turned in place, right-handed about a direction of the outer frame. It is the object that
   * turns, which is the opposite of a GDML rotation.
   */
  public Pose turned(Xyz axis, double angle) {
    if (!Double.isFinite(angle)) {
      throw new BadInputException("an angle must be finite, not " + angle);
    }
    Transform turn = Transform.rotation(axis.unit(), angle).times(outerFromLocal);
    return new Pose(new Transform(turn.x(), turn.y(), turn.z(), outerFromLocal.origin()));
  }

  Transform outerFromLocal() {
    return outerFromLocal;
  }
}
