package kerf.view;

import java.util.Locale;
import kerf.base.BadInputException;

/** What decides a pixel's colour. */
public enum Shade {
  /** Lit, in the material's colour, unless the volume's auxiliary tags give one. */
  MATERIAL(0xF3F4F6),
  /** Lit, in a colour for each logical volume. */
  VOLUME(0xF3F4F6),
  /** Normal · 0.5 + 0.5, as Opticks draws. */
  NORMAL(0xFFFFFF),
  /** The distance along the ray, from light to dark. */
  DEPTH(0x0B0D12),
  /** The mass along the whole ray. */
  XRAY(0x05070C),
  /**
   * Lit, in colours that set each logical volume apart from its neighbours, whatever the file says.
   */
  DISTINCT(0xF3F4F6);

  private final int background;

  Shade(int background) {
    this.background = background;
  }

  /** The background that suits it, as 0xRRGGBB. */
  public int background() {
    return background;
  }

  public boolean isLit() {
    return this == MATERIAL || this == VOLUME || this == DISTINCT;
  }

  public static Shade parse(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace("-", "");
    for (Shade shade : values()) {
      if (shade.toString().equals(word) || (shade == MATERIAL && word.equals("lit"))) {
        return shade;
      }
    }
    throw new BadInputException(
        "'"
            + text
            + "' is not a shading; expected material, volume, distinct, normal, depth or xray");
  }

  /** As {@code --shade} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
