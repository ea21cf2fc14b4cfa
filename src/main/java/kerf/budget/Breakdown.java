package kerf.budget;

import java.util.List;
import kerf.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How a budget is split into parts, and at which volumes its rays stop, said by name.
 *
 * @param by {@code none}, {@code material}, {@code subdetector}, or {@code tree:VOLUME} for that
 *     one's daughters
 * @param groups each {@code NAME=WHAT,WHAT}, where WHAT is a volume with its contents or {@code
 *     material:NAME}
 */
public record Breakdown(
    String by, List<String> groups, @Nullable String entering, @Nullable String leaving) {
  public static final Breakdown NONE = new Breakdown("none", List.of(), null, null);

  /** The name of the part that takes all the rest. */
  static final String OTHER = "other";

  public Breakdown {
    groups = List.copyOf(groups);
    if (!List.of("none", "material", "subdetector").contains(by) && !by.startsWith("tree:")) {
      throw new BadInputException(
          "'" + by + "' is no way to split; expected material, subdetector, tree:VOLUME or none");
    }
    if (!groups.isEmpty() && !by.equals("none")) {
      throw new BadInputException("split by " + by + " or into groups, not both");
    }
  }

  public boolean isSplit() {
    return !by.equals("none") || !groups.isEmpty();
  }

  /** The same stops, and no parts. */
  public Breakdown unsplit() {
    return new Breakdown("none", List.of(), entering, leaving);
  }
}
