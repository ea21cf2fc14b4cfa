package kerf.view;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import kerf.base.BadInputException;
import kerf.io.Text;

/** Colours as 0xRRGGBB: their spellings and their mixtures. */
public final class Colours {
  /** Marks a place that two volumes claim. */
  public static final int OVERLAP = 0xFF0000;

  public static final int OPAQUE = 0xFF000000;

  /** Nine points of the colour map of that name, by van der Walt and Smith. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int[] PLASMA = {
    0x5302A3, 0x8B0AA5, 0xB83289, 0xDB5C68, 0xF48849, 0xFEBD2A, 0xF0F921
  };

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

  /** As {@link #mix}, for all four channels of premultiplied colours. */
  public static int blend(int from, int to, float share) {
    int weight = (int) (256 * share + 0.5f);
    return gathered(spread(from) * (256 - weight) + spread(to) * weight, 256);
  }

  /** The four channels 16 bits apart, where up to 256 colours can add up side by side. */
  public static long spread(int colour) {
    return (colour & 0xFF00FFL) | (colour & 0xFF00FF00L) << 24;
  }

  /** The mean of so many {@linkplain #spread spread} colours. */
  public static int gathered(long sum, int count) {
    if (Integer.bitCount(count) == 1) {
      long mean =
          (sum + 0x0001000100010001L * (count >> 1)) >>> Integer.numberOfTrailingZeros(count)
              & 0x00FF00FF00FF00FFL;
      return (int) (mean | mean >>> 24);
    }
    long mean = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 16) {
      mean |= (((sum >>> shift & 0xFFFF) + count / 2) / count) << shift;
    }
    return (int) (mean | mean >>> 24);
  }

  /** A premultiplied colour as PNG wants it. */
  public static int straight(int colour) {
    double scale = 255.0 / Math.max(1, colour >>> 24);
    return (colour & OPAQUE)
        | pack(scale * (colour >> 16 & 255), scale * (colour >> 8 & 255), scale * (colour & 255));
  }

  /** Hue runs from 0 to 1, as do the other two. */
  public static int ofHsv(double hue, double saturation, double value) {
    DoubleUnaryOperator level =
        start -> {
          double k = (start + 6 * hue) % 6;
          return 255 * value * (1 - saturation * Math.max(0, Math.min(1, Math.min(k, 4 - k))));
        };
    return pack(level.applyAsDouble(5), level.applyAsDouble(3), level.applyAsDouble(1));
  }

  /** The opaque colour that is this share of the way along a ramp. */
  public static int along(int[] ramp, double share) {
    double place = Math.max(0, Math.min(1, share)) * (ramp.length - 1);
    int step = Math.min((int) place, ramp.length - 2);
    return mix(ramp[step], ramp[step + 1], place - step);
  }

  /**
   * Part of another of their maps, without its darkest end, which stands out from most geometry.
   */
  public static int plasma(double share) {
    return along(PLASMA, share);
  }

  public static int viridis(double share) {
    return along(VIRIDIS, share);
  }

  /** Whether black shows on the colour better than white does. */
  public static boolean isLight(int colour) {
    return 2 * (colour >> 16 & 255) + 5 * (colour >> 8 & 255) + (colour & 255) > 8 * 128;
  }
}
