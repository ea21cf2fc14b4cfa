package kerf.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.base.BadInputException;
import kerf.base.Names;

/**
 * The first line of a table that names the required columns, in any case. Whatever separates those
 * names separates all cells.
 *
 * @param names in lower case, without units
 * @param units each column's unit, in mm
 */
record TableHeader(char separator, List<String> names, List<Double> units) {
  private static final String SEPARATORS = "\t;,| ";

  /** How many lines of titles may stand above the header, comments aside. */
  private static final int LONGEST_PREAMBLE = 50;

  private static final Map<String, Double> UNITS =
      Map.of("mm", 1.0, "cm", 10.0, "m", 1e3, "um", 1e-3, "\u00b5m", 1e-3, "\u03bcm", 1e-3);

  private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.?m)[)\\]]");

  static TableHeader find(Lines lines, List<String> required) {
    String wanted = "header that names " + String.join(" ", required);
    BadInputException failure = new BadInputException(lines.file() + " has no " + wanted);
    int fewestMissing = required.size();
    int titles = 0;
    for (String line = lines.next();
        line != null && titles < LONGEST_PREAMBLE;
        line = lines.next()) {
      // NumPy's savetxt writes the header as a comment.
      boolean comment = line.startsWith("#");
      titles += comment ? 0 : 1;
      for (int i = 0; i < SEPARATORS.length(); i++) {
        TableHeader header = parse(line.substring(comment ? 1 : 0), SEPARATORS.charAt(i));
        List<String> missing = new ArrayList<>(required);
        missing.removeAll(header.names);
        if (missing.isEmpty()) {
          return header;
        }
        if (missing.size() < fewestMissing) {
          fewestMissing = missing.size();
          failure = lines.fault("expected a " + wanted + "; it lacks " + String.join(" ", missing));
        }
      }
    }
    throw failure;
  }

  private static TableHeader parse(String line, char separator) {
    List<String> names = new ArrayList<>();
    List<Double> units = new ArrayList<>();
    for (String cell : Cells.split(line, separator).texts()) {
      String name = Names.narrow(cell).toLowerCase(Locale.ROOT);
      Matcher parts = WITH_UNIT.matcher(name);
      Double unit = parts.matches() ? UNITS.get(parts.group(2)) : null;
      names.add(unit == null ? name : parts.group(1));
      units.add(unit == null ? 1 : unit);
    }
    return new TableHeader(separator, names, units);
  }

  /** The size in mm of the unit that a cell in a row of units names: 0 if it is blank, else NaN. */
  static double unit(String cell) {
    String name = cell.replaceAll("[()\\[\\]]", "").toLowerCase(Locale.ROOT);
    return name.isEmpty() || name.equals("-") ? 0 : UNITS.getOrDefault(name, Double.NaN);
  }
}
