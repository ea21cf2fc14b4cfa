package kerf.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.base.Names;

/**
 * Numbers as one table spells them. A lone mark before three digits, as in 1,250 or 1.250, may part
 * decimals or thousands, and the table's other cells decide which.
 */
final class CellNumbers {
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The first group is the mark between thousands. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(\\1\\d{3})*(?!\\1)([.,]\\d*)?");

  private boolean decimalPoints;
  private boolean decimalCommas;

  /** Whether some cell has shown which mark parts decimals. */
  boolean isSettled() {
    return decimalPoints || decimalCommas;
  }

  /** Takes a mark as the decimal one, for want of any sign. */
  void assume(char mark) {
    decimalPoints |= mark == '.';
    decimalCommas |= mark == ',';
  }

  /** Whether the cell has a mark that could be either. */
  static boolean isAmbiguous(String cell) {
    return EITHER.matcher(plain(cell)).matches();
  }

  /**
   * The cell's value, from which the decimal mark is learnt. NaN if it is no finite number, or is
   * ambiguous and nothing has settled it.
   */
  double value(String cell) {
    double quick = decimalPoints && !decimalCommas ? Text.finite(cell) : Double.NaN;
    if (!Double.isNaN(quick)) {
      return quick;
    }
    String text = plain(cell);
    if (EITHER.matcher(text).matches()) {
      boolean decimal = text.contains(",") ? decimalCommas : decimalPoints;
      return !isSettled() ? Double.NaN : Text.finite(text.replaceAll("[.,]", decimal ? "." : ""));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String thousands = grouped.group(1);
      assume(thousands.equals(".") ? ',' : thousands.equals(",") ? '.' : ' ');
      text = text.replace(thousands, "");
    }
    double value = Text.finite(text.replace(',', '.'));
    if (!Double.isNaN(value)) {
      assume(text.contains(",") ? ',' : text.contains(".") ? '.' : ' ');
    }
    return value;
  }

  /** In ASCII, with any minus in front: accountants write (5) or 5-. */
  private static String plain(String cell) {
    String text = Names.narrow(cell).replace('\u2212', '-');
    if (text.startsWith("(") && text.endsWith(")")) {
      return "-" + text.substring(1, text.length() - 1);
    }
    return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
  }
}
