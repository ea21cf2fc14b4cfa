package kerf.gdml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Literals, which are nearly all of a large file's expressions. */
final class Numbers {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long EXACT = 1L << 53;
  private static final long LONGEST = 1_000_000_000_000_000_000L;
  private static final double SPLITTER = (1 << 27) + 1;

  private Numbers() {}

  /** The value of text that is one literal with an optional minus sign; otherwise NaN. */
  static double plain(String text) {
    int from = text.startsWith("-") ? 1 : 0;
    int end = end(text, from);
    if (end == from || end < text.length()) {
      return Double.NaN;
    }
    double value = value(text, from, end);
    return from == 0 ? value : 0 - value;
  }

  /** Where the unsigned literal that starts at {@code from} ends; {@code from} if there is none. */
  static int end(String text, int from) {
    int at = digits(text, from);
    if (at < text.length() && text.charAt(at) == '.') {
      at = digits(text, at + 1);
      if (at == from + 1) {
        return from;
      }
    }
    if (at > from && at + 1 < text.length() && (text.charAt(at) | 0x20) == 'e') {
      char sign = text.charAt(at + 1);
      int first = sign == '+' || sign == '-' ? at + 2 : at + 1;
      int last = digits(text, first);
      return last > first ? last : at;
    }
    return at;
  }

  /** Where the run of digits that starts at {@code from} ends. */
  static int digits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** The nearest double to a literal that {@link #end} has found. */
  static double value(String text, int from, int end) {
    long whole = 0;
    int point = end - 1;
    for (int at = from; at < end; at++) {
      char c = text.charAt(at);
      if (c == '.') {
        point = at;
      } else if (c <= '9' && whole < LONGEST / 10) {
        whole = 10 * whole + (c - '0');
      } else {
        whole = LONGEST;
        break;
      }
    }
    int decimals = end - 1 - point;
    double value =
        whole < LONGEST && decimals < POWERS.length
            ? quotient(whole, POWERS[decimals])
            : Double.NaN;
    return Double.isNaN(value) ? Double.parseDouble(text.substring(from, end)) : value;
  }

  /** The nearest double to the quotient; NaN if that lies too near halfway between two. */
  private static double quotient(long whole, double power) {
    double rounded = (double) whole;
    double rough = rounded / power;
    if (whole < EXACT) {
      // One division of two exact doubles is correctly rounded.
      return rough;
    }
    double product = rough * power;
    double remainder =
        (rounded - product)
            - productError(rough, power, product)
            + (double) (whole - (long) rounded);
    double correction = remainder / power;
    double value = rough + correction * (1 - 1e-9);
    return value == rough + correction * (1 + 1e-9) ? value : Double.NaN;
  }

  /** Exactly a·b less its rounded value, by Dekker's splitting. */
  private static double productError(double a, double b, double product) {
    double aHigh = SPLITTER * a - (SPLITTER * a - a);
    double bHigh = SPLITTER * b - (SPLITTER * b - b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  /** Where a literal such as 0x20 or 0x1.8p3 ends, as C reads it; {@code from} if there is none. */
  static int hexadecimalEnd(String text, int from) {
    if (!text.regionMatches(true, from, "0x", 0, 2)) {
      return from;
    }
    Matcher literal =
        Pattern.compile("(?i)0x(\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)(p[-+]?\\d+)?")
            .matcher(text);
    return literal.region(from, text.length()).lookingAt() ? literal.end() : from;
  }

  static double hexadecimal(String literal) {
    boolean hasExponent = literal.indexOf('p') >= 0 || literal.indexOf('P') >= 0;
    return Double.parseDouble(hasExponent ? literal : literal + "p0");
  }
}
