package kerf.check.overlap;

import kerf.io.Text;
import kerf.math.Vec3;

/**
 * A fault that was found. The point and the direction are in the world's frame.
 *
 * @param point in both siblings, or in the daughter and outside the mother
 * @param depth the diameter of a ball about the point that lies wholly in the fault, in mm
 * @param across the unit normal of the face nearest the point
 */
public record Overlap(Pair pair, Vec3 point, double depth, Vec3 across) {
  /** How many times its depth a view of an overlap is wide. */
  private static final double SURROUNDINGS = 30;

  /** Says which volumes it is between, and how deep it is. */
  public String sentence() {
    String verb = pair.kind() == Pair.Kind.SIBLING ? " overlaps " : " sticks out of ";
    return Text.printable(
        pair.nameOfA() + verb + pair.nameOfB() + " by " + Text.rounded(depth, 3) + " mm");
  }

  /** The axis, 0 to 2, to look along so that the overlap's thickness shows. */
  public int viewAxis() {
    return Math.abs(across.z()) < 0.5 ? 2 : Math.abs(across.y()) <= Math.abs(across.x()) ? 1 : 0;
  }

  /** The width, in mm, of a view about the point in which the overlap is plain to see. */
  public double viewWidth() {
    double mother = pair.mother().volume().solid().body().bounds().halfSize().length();
    return Math.max(3 * depth, Math.min(SURROUNDINGS * depth, 2 * mother));
  }
}
