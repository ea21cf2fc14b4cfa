package kerf.diff;

import java.util.Locale;
import kerf.inspect.Amount;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;

/**
 * One edit, however many copies show it.
 *
 * @param volume the logical name of what it is to, or of the first of several
 * @param others how many more logical volumes share the solid or the material that was edited
 * @param copies how many placed volumes or assemblies it is to
 * @param mass what it adds, in kg
 * @param site the first of those copies
 */
public record Change(
    Kind kind, String volume, String detail, int others, long copies, Amount mass, Site site) {
  /** What was done, with the colour that shows it. */
  public enum Kind {
    ADDED(0x2FB344),
    REMOVED(0xE03131),
    MOVED(0x2B7DE9),
    RESHAPED(0xF59F00),
    MATERIAL(0xAE3EC9),
    /** Two solids that are written differently, and were proved neither the same nor different. */
    UNDECIDED(0x15AABF);

    private final int colour;

    Kind(int colour) {
      this.colour = colour;
    }

    public int colour() {
      return colour;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Where a change is, in the world's frame.
   *
   * @param path in the new geometry, or for what was removed in the old; of an assembly, its first
   *     volume's
   * @param point one that is in the volume on one side of the change only, if one was found
   * @param depth the diameter of a ball about that point of which the same holds
   */
  public record Site(VolumePath path, Box bounds, @Nullable Vec3 point, double depth) {}

  /** The change in one line, without its path. */
  public String sentence() {
    return Text.printable(
        kind
            + " "
            + volume
            + (others > 0 ? " and " + others + " more" : "")
            + ": "
            + detail
            + "; "
            + copiesText()
            + ", "
            + massText(mass));
  }

  private String copiesText() {
    return copies == 1 ? "1 copy" : copies + " copies";
  }

  public static String massText(Amount mass) {
    String doubt =
        mass.error() > 0.01 * Math.abs(mass.value()) ? " +- " + Text.rounded(mass.error(), 2) : "";
    return (mass.value() > 0 ? "+" : "") + Text.rounded(mass.value(), 4) + doubt + " kg";
  }
}
