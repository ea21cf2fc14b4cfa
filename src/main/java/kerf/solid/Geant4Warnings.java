package kerf.solid;

import java.util.List;
import kerf.math.Tolerance;

/** Warnings of dimensions that Kerf can take as they are, but that Geant4 cannot. */
final class Geant4Warnings {
  private static final String REFUSED = ", which Geant4 refuses; Kerf takes it as written";

  private Geant4Warnings() {}

  /** The warning if {@code wrong}, and else none. */
  static List<String> refusedIf(boolean wrong, String fault) {
    return wrong ? List.of(fault + REFUSED) : List.of();
  }

  /** Of half-lengths within the thickness of Geant4's surfaces. */
  static List<String> ifThin(double... halfLengths) {
    for (double half : halfLengths) {
      if (half < 2 * Tolerance.LENGTH) {
        return List.of(
            "it is thinner than Geant4's tolerance, so that refuses it or finds no inside");
      }
    }
    return List.of();
  }

  /** Of a twisted box, trd or trap. */
  static List<String> ifTwisted(double twist, double... halfLengths) {
    boolean wrong = Math.abs(twist) <= 2 * Tolerance.LENGTH || Math.abs(twist) >= Math.PI / 2;
    return wrong ? refusedIf(true, "PhiTwist is 0 or a quarter turn") : ifThin(halfLengths);
  }

  /**
   * Of the planes of a polycone or a polyhedra that turn back, so that its outline meets itself.
   */
  static List<String> ifFolded(List<ZPlane> planes) {
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < planes.size(); i++) {
      rises |= planes.get(i).z() > planes.get(i - 1).z() + Tolerance.LENGTH;
      falls |= planes.get(i).z() < planes.get(i - 1).z() - Tolerance.LENGTH;
    }
    return refusedIf(
        rises && falls && SelfIntersections.meetsItself(ZPlane.outline(planes)),
        "its outline meets itself");
  }
}
