package kerf.view;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import kerf.base.BadInputException;
import kerf.io.Text;

/** Colours as 0xRRGGBB: their spellings and their mixtures. */
public final class Colours {
  /** Marks a place that two volumes claim. */
  public static final int OVERLAP = 0xFF0000;

  public static final int OPAQUE = 0xFF000000;

  /** Geant4's named colours. */
  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("white", 0xFFFFFF),
          Map.entry("grey", 0x808080),
          Map.entry("gray", 0x808080),
          Map.entry("black", 0x000000),
          Map.entry("brown", 0x734000),
          Map.entry("red", 0xFF0000),
          Map.entry("green", 0x00FF00),
          Map.entry("blue", 0x0000FF),
          Map.entry("cyan", 0x00FFFF),
          Map.entry("magenta", 0xFF00FF),
          Map.entry("yellow", 0xFFFF00));

  private Colours() {}

  /** As {@link #read}, but anything else is bad input. */
  public static int parse(String text) {
    OptionalInt colour = read(text);
    if (colour.isEmpty()) {
      throw new BadInputException(
          "'" + text + "' is not a colour; expected one like white, 1b1f27 or 0.2,0.4,1");
    }
    return colour.getAsInt();
  }

  /**
   * Reads a name; hexadecimal RRGGBB, with or without {@code #}; or red, green and blue from 0 to
   * 1, or to 255 if any is above 1. Opacity may follow either, and is dropped.
   */
  public static OptionalInt read(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Integer named = NAMED.get(word);
    if (named != null) {
      return OptionalInt.of(named);
    }
    String hex = word.replaceFirst("^(#|0x)", "");
    if (hex.matches("[0-9a-f]{6}([0-9a-f]{2})?")) {
      return OptionalInt.of(Integer.parseInt(hex.substring(0, 6), 16));
    }
    String[] parts = word.replaceAll("[(),;:]", " ").strip().split("\\s+", -1);
    if (parts.length != 3 && parts.length != 4) {
      return OptionalInt.empty();
    }
    double red = Text.finite(parts[0]);
    double green = Text.finite(parts[1]);
    double blue = Text.finite(parts[2]);
    double most = Math.max(red, Math.max(green, blue));
    double scale = most > 1 ? 1 : 255;
    return most <= 255 && Math.min(red, Math.min(green, blue)) >= 0
        ? OptionalInt.of(pack(scale * red, scale * green, scale * blue))
        : OptionalInt.empty();
  }

  /** Six hexadecimal digits. */
  public static String text(int colour) {
    return Integer.toHexString(OPAQUE | colour).substring(2);
  }

  /** The colour with these levels, each held between 0 and 255. */
  public static int pack(double red, double green, double blue) {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  private static int level(double value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5)));
  }

  /** The opaque colour that is this share of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    double keep = 1 - share;
    return OPAQUE
        | pack(
            keep * (from >> 16 & 255) + share * (to >> 16 & 255),
            keep * (from >> 8 & 255) + share * (to >> 8 & 255),
            keep * (from & 255) + share * (to & 255));
  }

  /** Whether black shows on the colour better than white does. */
  public static boolean isLight(int colour) {
    return 2 * (colour >> 16 & 255) + 5 * (colour >> 8 & 255) + (colour & 255) > 8 * 128;
  }
}
