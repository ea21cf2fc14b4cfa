package kerf.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import kerf.base.Names;
import kerf.math.Vec3;

/** Numbers and names as Kerf prints and reads them, the same in every locale. */
public final class Text {
  private Text() {}

  /** Digits that read back as the very same double; or {@code inf}, {@code -inf} or {@code nan}. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text.replace('E', 'e');
  }

  /** {@code x,y,z}, as options take it. */
  public static String exact(Vec3 v) {
    return exact(v.x()) + "," + exact(v.y()) + "," + exact(v.z());
  }

  /** For people: at most this many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return exact(value + 0.0);
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean moderate = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
    return moderate ? decimal.toPlainString() : decimal.toString().replace('E', 'e');
  }

  public static String rounded(Vec3 v, int digits) {
    return rounded(v.x(), digits) + "," + rounded(v.y(), digits) + "," + rounded(v.z(), digits);
  }

  /** Such as {@code 1 ray} or {@code 2 rays}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The value of a decimal number, or NaN if the text is anything else or the value overflows. */
  public static double finite(String text) {
    String trimmed = text.strip();
    for (int i = 0; i < trimmed.length(); i++) {
      // Java would also take hexadecimal, "NaN" and suffixes such as the d of "1d".
      if ("0123456789.+-eE".indexOf(trimmed.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(trimmed);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The numbers of a list like {@code 1,2.5,-3}; all NaN unless it has {@code count} entries. */
  public static double[] numbers(String text, int count) {
    String[] parts = text.split(",", -1);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = parts.length == count ? finite(parts[i]) : Double.NaN;
    }
    return numbers;
  }

  /** Reads {@code x,y,z}. The result is not finite if the text is anything else. */
  public static Vec3 vector(String text) {
    double[] xyz = numbers(text, 3);
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  /** A name from a file, without its {@code 0x…} suffix, and {@linkplain #printable printable}. */
  public static String name(String name) {
    return printable(Names.plain(name));
  }

  /** A printable text of at most so many characters, with its middle left out if it must be. */
  public static String brief(String text, int most) {
    String line = printable(text);
    return line.length() <= most
        ? line
        : line.substring(0, most / 2) + "…" + line.substring(line.length() - most / 2 + 1);
  }

  /** A point for people, without the digits that are far below a length. */
  public static String tidy(Vec3 point, double length) {
    double step = Math.pow(10, Math.floor(Math.log10(Math.max(length, Double.MIN_NORMAL))) - 6);
    return rounded(
        new Vec3(
                Math.rint(point.x() / step),
                Math.rint(point.y() / step),
                Math.rint(point.z() / step))
            .times(step),
        7);
  }

  /** The text with escapes for all that could end a cell or a line, or steer a terminal. */
  public static String printable(String text) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder().append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\t\n\r".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("tnr".charAt(named));
      } else if (isControl(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Control codes, Unicode's line breaks, and the marks that reverse the direction of text. */
  static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** The first few, and how many more there are. */
  public static String listed(List<String> items, int most) {
    return String.join(", ", items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
