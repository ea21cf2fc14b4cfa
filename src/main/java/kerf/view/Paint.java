package kerf.view;

import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.io.Text;

/**
 * A colour or an opacity for some volumes. Of several that reach a volume, the last decides.
 *
 * @param what as {@code --hide} takes it; or {@link #FILE}, for the opacities in the file's own
 *     tags
 * @param colour 0xRRGGBB, or {@link #NO_COLOUR} if this is an opacity
 * @param opacity of each face that a ray crosses, from 0 to 1
 */
public record Paint(String what, int colour, double opacity) {
  public static final int NO_COLOUR = -1;
  public static final Paint FILE = new Paint("", NO_COLOUR, 1);

  /** Reads {@code WHAT=0.3}, or {@code file}. */
  public static Paint parseOpacity(String text) {
    int equals = text.lastIndexOf('=');
    double opacity = Text.finite(text.substring(equals + 1));
    if (Names.folded(text).equals("file")) {
      return FILE;
    }
    if (equals < 1 || !(opacity >= 0 && opacity <= 1)) {
      throw new BadInputException(
          "'" + text + "' is not an opacity; expected WHAT=0.3, from 0 to 1, or file");
    }
    return new Paint(text.substring(0, equals), NO_COLOUR, opacity);
  }

  /** Reads {@code WHAT=RRGGBB}. */
  public static Paint parseColour(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw new BadInputException(
          "'" + text + "' does not say what to colour; expected WHAT=RRGGBB");
    }
    return new Paint(text.substring(0, equals), Colours.parse(text.substring(equals + 1)), 1);
  }

  public boolean isOpacity() {
    return colour == NO_COLOUR;
  }

  /** Its option's name, without dashes. */
  public String verb() {
    return isOpacity() ? "opacity" : "colour";
  }

  /** The text that is parsed back into it. */
  public String text() {
    return equals(FILE)
        ? "file"
        : what + "=" + (isOpacity() ? Text.exact(opacity) : Colours.text(colour));
  }

  /** The volumes, as a rule whose action means nothing. */
  public SelectionRule rule() {
    return SelectionRule.parse(SelectionRule.Action.SHOW, what);
  }
}
