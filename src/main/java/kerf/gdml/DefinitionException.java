package kerf.gdml;

import kerf.base.BadInputException;

/**
 * What is wrong with one definition. It is kept with the definition, and passes to each that uses
 * it. Any other {@link BadInputException} ends the read where it is thrown.
 */
final class DefinitionException extends BadInputException {
  private static final int LONGEST_QUOTE = 120;

  private final String file;
  private final int line;
  private final String reason;

  DefinitionException(Element at, String reason) {
    super(at.where() + ": " + reason);
    this.file = at.file();
    this.line = at.line();
    this.reason = reason;
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  String reason() {
    return reason;
  }

  /** Text from a file, made fit for a one-line message on a terminal. */
  static String quote(String text) {
    boolean whole = text.length() <= LONGEST_QUOTE;
    return "'" + printable(whole ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }

  static String printable(String text) {
    StringBuilder out = new StringBuilder(text);
    for (int i = 0; i < out.length(); i++) {
      if (Character.isISOControl(out.charAt(i))) {
        out.setCharAt(i, ' ');
      }
    }
    return out.toString();
  }
}
