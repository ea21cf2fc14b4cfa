package kerf.check.sbt;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.base.BadInputException;
import kerf.math.Vec3;

/**
 * The words of a command, taken in order. Lengths are metres and angles degrees, unless the last
 * word is a unit. A word with spaces goes in double quotes, inside which a quote is doubled.
 */
final class CommandTokens {
  private static final Pattern WORD = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|\\S+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Map<String, Double> LENGTHS =
      Map.of("km", 1e6, "m", 1e3, "cm", 10.0, "mm", 1.0, "um", 1e-3, "nm", 1e-6);
  private static final double LARGEST = 1e30;

  private final Deque<String> words = new ArrayDeque<>();
  private double millimetres = 1e3;
  private boolean radians;

  CommandTokens(String line) {
    Matcher matcher = WORD.matcher(line);
    while (matcher.find()) {
      words.add(
          matcher.group(1) == null ? matcher.group() : matcher.group(1).replace("\"\"", "\""));
    }
  }

  static String quote(String word) {
    return word.matches("[^\\s\"]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
  }

  /** Takes a unit off the end, if there is one. */
  CommandTokens withUnit() {
    String last = words.isEmpty() ? "" : words.getLast();
    if (LENGTHS.containsKey(last) || last.equals("rad") || last.equals("deg")) {
      millimetres = LENGTHS.getOrDefault(words.removeLast(), millimetres);
      radians = last.equals("rad");
    }
    return this;
  }

  boolean hasMore() {
    return !words.isEmpty();
  }

  String word(String name) {
    if (words.isEmpty()) {
      throw new BadInputException("too few values: " + name + " is missing");
    }
    return words.removeFirst();
  }

  /** Refuses any words that are left. */
  void end() {
    if (hasMore()) {
      throw new BadInputException("too many values, from '" + words.getFirst() + "' on");
    }
  }

  /** Ends the command, and passes on what was read from it. */
  <T> T end(T value) {
    end();
    return value;
  }

  Path path(String name) {
    String word = word(name);
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + word + "' cannot be a file's name", e);
    }
  }

  /** The file whose name may end the command. */
  Path lastPath(Path otherwise) {
    return end(hasMore() ? path("the file") : otherwise);
  }

  double number(String name) {
    return parse(name, word(name));
  }

  private static double parse(String name, String word) {
    double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!(Math.abs(value) <= LARGEST)) {
      throw new BadInputException(name + " must be a number, but is '" + word + "'");
    }
    return value;
  }

  /** A whole number from 1 up. */
  int count(String name) {
    String word = word(name);
    double value = parse(name, word);
    if (value < 1 || value != (int) value) {
      throw new BadInputException(
          name + " must be a whole number from 1 to " + Integer.MAX_VALUE + ", but is " + word);
    }
    return (int) value;
  }

  boolean truth(String name) {
    String word = word(name);
    if (!word.equals("true") && !word.equals("false")) {
      throw new BadInputException(name + " must be true or false, but is '" + word + "'");
    }
    return word.equals("true");
  }

  double length(String name) {
    return number(name) * millimetres;
  }

  double angle(String name) {
    return radians ? number(name) : Math.toRadians(number(name));
  }

  Vec3 numbers(String name) {
    return new Vec3(number("x of " + name), number("y of " + name), number("z of " + name));
  }

  Vec3 lengths(String name) {
    return numbers(name).times(millimetres);
  }

  /** Three lengths, none of them negative. */
  Vec3 sizes(String name) {
    Vec3 sizes = lengths(name);
    if (sizes.min(Vec3.ZERO).maxAbs() > 0) {
      throw new BadInputException(
          name + " must not be negative, but are " + Logs.tuple(sizes) + " mm");
    }
    return sizes;
  }

  /** An array of lengths such as {@code (1,2.5)}, or the empty {@code (-)}. */
  double[] array(String name, int size) {
    String word = word(name);
    if (word.length() < 2 || !word.startsWith("(") || !word.endsWith(")")) {
      throw new BadInputException(
          name + " must be an array such as (1,2) with no spaces, but is '" + word + "'");
    }
    String[] items =
        word.equals("(-)") ? new String[0] : word.substring(1, word.length() - 1).split(",", -1);
    if (items.length != size) {
      throw new BadInputException(name + " must have " + size + " values, but has " + items.length);
    }
    return Arrays.stream(items).mapToDouble(item -> parse(name, item) * millimetres).toArray();
  }
}
