package kerf.base;

import java.text.Normalizer;
import java.util.Locale;

/** Names as Geant4 writes them, ending in the object's address, and as people type them. */
public final class Names {
  private Names() {}

  /** The name as Kerf prints it: without its {@code 0x…} suffix, or whatever follows that. */
  public static String plain(String name) {
    int at = name.indexOf("0x", 1);
    while (at >= 0 && hexDigits(name, at + 2) == 0) {
      at = name.indexOf("0x", at + 1);
    }
    return at < 0 ? name : name.substring(0, at);
  }

  private static int hexDigits(String name, int from) {
    int end = from;
    while (end < name.length() && Character.digit(name.charAt(end), 16) >= 0) {
      end++;
    }
    return end - from;
  }

  /** The text with full-width letters, digits and signs, as Asian keyboards type them, in ASCII. */
  public static String narrow(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      boolean wide = letters[i] >= 0xFF01 && letters[i] <= 0xFF5E;
      letters[i] = wide ? (char) (letters[i] - 0xFEE0) : letters[i];
    }
    return new String(letters);
  }

  /** A typed word without what typing adds: case, width, blanks around it and a full stop. */
  public static String folded(String word) {
    String text = Normalizer.normalize(narrow(word), Normalizer.Form.NFC).replace('\u00a0', ' ');
    text = text.strip().toLowerCase(Locale.ROOT);
    return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
  }
}
