package kerf.root;

import java.util.List;
import kerf.base.BadInputException;
import kerf.base.Names;
import org.jspecify.annotations.Nullable;

/**
 * How to read a ROOT file.
 *
 * @param key the geometry to take, as {@code folder/name} or {@code name;cycle}; null for the only
 *     one
 * @param millimetres whether lengths are mm, and not ROOT's usual cm
 */
public record RootOptions(@Nullable String key, boolean millimetres) {
  public static final RootOptions DEFAULT = new RootOptions(null, false);

  /** With the units as a word: cm or mm. */
  public static RootOptions of(@Nullable String key, String units) {
    if (!List.of("cm", "mm").contains(Names.folded(units))) {
      throw new BadInputException("the units are cm or mm, not '" + units + "'");
    }
    return new RootOptions(key, Names.folded(units).equals("mm"));
  }

  /** The file's unit of length, in mm. */
  double unit() {
    return millimetres ? 1 : 10;
  }
}
