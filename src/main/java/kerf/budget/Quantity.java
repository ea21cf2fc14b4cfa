package kerf.budget;

import java.util.Arrays;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.Names;

/** What a budget adds up, in the order of a walker's sums. */
public enum Quantity {
  X0("x0", "x/X₀"),
  LAMBDA("lambda", "x/λ"),
  MASS("g_cm2", "Mass thickness (g/cm²)");

  public static final int COUNT = values().length;

  private final String key;
  private final String label;

  Quantity(String key, String label) {
    this.key = key;
    this.label = label;
  }

  public static Quantity parse(String text) {
    return Arrays.stream(values())
        .filter(one -> one.key.equals(Names.folded(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'" + text + "' is not a quantity; expected x0, lambda or g_cm2"));
  }

  /** Its place among a part's sums. */
  public int index() {
    return List.of(values()).indexOf(this);
  }

  /** In tables and JSON. */
  public String key() {
    return key;
  }

  /** On an axis. */
  String label() {
    return label;
  }
}
