package kerf.check.overlap;

import kerf.base.Names;
import kerf.model.Daughter;
import kerf.model.VolumePath;

/**
 * Two volumes that must keep out of each other's way. A logical volume is checked once, and the
 * paths go through its first placement.
 *
 * @param a a daughter
 * @param b a sibling placed after it, or its mother
 */
public record Pair(Kind kind, VolumePath a, VolumePath b) {
  public enum Kind {
    /** The fault would be a point in both. */
    SIBLING,
    /** The fault would be a point in the daughter and outside its mother. */
    PROTRUSION
  }

  /** The daughter's placement's name. */
  public String nameOfA() {
    return placementName(a);
  }

  /** The sibling's placement's name, or the mother's logical name. */
  public String nameOfB() {
    return kind == Kind.SIBLING ? placementName(b) : Names.plain(b.volume().name());
  }

  /** Whether a daughter among them is marked MANY, and so is meant to give way. */
  public boolean isMany() {
    return a.isMany() || (kind == Kind.SIBLING && b.isMany());
  }

  /** The volume that holds the pair. */
  public VolumePath mother() {
    VolumePath mother = a.mother();
    return mother == null ? a : mother;
  }

  private static String placementName(VolumePath path) {
    Daughter step = path.step();
    return Names.plain(step == null ? path.volume().name() : step.placement().name());
  }
}
