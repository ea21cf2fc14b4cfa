package kerf.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import kerf.base.BadInputException;
import org.jspecify.annotations.Nullable;

/** A table as people and spreadsheets write it, with their comments, rows of units and totals. */
final class TextTable implements TableReader {
  /** How many rows are searched for a number that shows the decimal mark. */
  private static final int LOOK_AHEAD = 1000;

  private static final int MOST_LINES_A_ROW = 100;

  /** A spreadsheet rounds what it shows, so a total may be off by this share of the sizes added. */
  private static final double TOTAL_ROUNDING = 1e-3;

  /** A spreadsheet's errors, such as #N/A, start like a comment but stand for a value. */
  private static final Pattern NO_ROW =
      Pattern.compile("\\s*(\"?#(?!N/A|[A-Z/0]+[!?]).*|```.*|[-=|+: \\t]*(---|===)[-=|+: \\t]*)");

  private static final Pattern TOTAL =
      Pattern.compile("(grand )?(totals?|sum):?", Pattern.CASE_INSENSITIVE);

  private record Row(List<String> cells, long line) {
    String cell(int place) {
      return place >= 0 && place < cells.size() ? cells.get(place) : "";
    }
  }

  private final Lines lines;
  private final List<String> names;
  private final TableHeader header;
  private final Consumer<String> warnings;
  private final CellNumbers numbers = new CellNumbers();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final int[] places;
  private final double[] units;

  // For each required column: this row's number, and the sums of those above and of their sizes.
  private final double[] values;
  private final double[] sums;
  private final double[] sizes;

  private Row row = new Row(List.of(), 0);
  private boolean first = true;

  private TextTable(Lines lines, List<String> names, int required, Consumer<String> warnings) {
    this.lines = lines;
    this.names = names;
    this.warnings = warnings;
    header = TableHeader.find(lines, names.subList(0, required));
    places = new int[names.size()];
    units = new double[names.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = header.names().indexOf(names.get(i));
      units[i] = places[i] < 0 ? 1 : header.units().get(places[i]);
      if (places[i] != header.names().lastIndexOf(names.get(i))) {
        throw lines.fault("the header names " + names.get(i) + " twice");
      }
    }
    values = new double[required];
    sums = new double[required];
    sizes = new double[required];
  }

  static TextTable open(Lines lines, List<String> names, int required, Consumer<String> warnings) {
    try {
      return new TextTable(lines, names, required, warnings);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  private @Nullable Row read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      boolean numeric = !line.isEmpty() && Character.isDigit(line.charAt(line.length() - 1));
      if ((!numeric || line.indexOf('#') >= 0) && NO_ROW.matcher(line).matches()) {
        continue;
      }
      long number = lines.number();
      Cells cells = Cells.split(line, header.separator());
      for (String text = line; cells.open(); cells = Cells.split(text, header.separator())) {
        String more = lines.next();
        if (more == null || lines.number() - number > MOST_LINES_A_ROW) {
          throw lines.fault(number, "a \" is never closed");
        }
        text += "\n" + more;
      }
      if (!cells.texts().isEmpty()) {
        return new Row(cells.texts(), number);
      }
    }
    return null;
  }

  @Override
  public boolean next() {
    while (true) {
      Row next = ahead.isEmpty() ? read() : ahead.remove();
      if (next == null) {
        return false;
      }
      row = next;
      int count = row.cells().size();
      int wanted = header.names().size();
      // Where cells are parted by blanks, nothing shows which one is missing.
      if (count > wanted || (header.separator() == ' ' && count < wanted)) {
        throw fault(Text.count(count, "cell") + " under a header of " + wanted);
      }
      boolean skipped = first ? takeUnits() : isTotal();
      first = false;
      if (!skipped) {
        for (int i = 0; i < values.length; i++) {
          values[i] = parse(i);
          sums[i] += values[i];
          sizes[i] += Math.abs(values[i]);
        }
        return true;
      }
    }
  }

  /** Says whether the row holds only units, and takes them if so. */
  private boolean takeUnits() {
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(TableHeader.unit(row.cell(places[i])))) {
        return false;
      }
    }
    boolean named = false;
    for (int i = 0; i < units.length; i++) {
      double unit = TableHeader.unit(row.cell(places[i]));
      units[i] = unit > 0 ? unit : units[i];
      named |= unit > 0;
    }
    // Blanks beside a label are a row whose numbers are missing.
    return named || row.cells().stream().allMatch(cell -> TableHeader.unit(cell) >= 0);
  }

  /** A total says that it is one, and adds up. */
  private boolean isTotal() {
    boolean labelled = false;
    for (String cell : row.cells()) {
      labelled |= !cell.isEmpty() && cell.charAt(0) > '9' && TOTAL.matcher(cell).matches();
    }
    if (!labelled) {
      return false;
    }
    boolean adds = true;
    for (int i = 0; i < values.length; i++) {
      double value = numbers.value(row.cell(places[i]));
      adds &= Double.isNaN(value) || Math.abs(value - sums[i]) <= TOTAL_ROUNDING * sizes[i];
    }
    String outcome = adds ? "skipped a row of totals" : "this total does not add up, so it is data";
    warnings.accept(lines.where(row.line()) + ": " + outcome);
    return adds;
  }

  @Override
  public boolean has(int column) {
    return !row.cell(places[column]).isEmpty();
  }

  @Override
  public String text(int column) {
    if (!has(column)) {
      throw fault(names.get(column) + " is missing");
    }
    return row.cell(places[column]);
  }

  @Override
  public double number(int column) {
    return (column < values.length ? values[column] : parse(column)) * units[column];
  }

  private double parse(int column) {
    String cell = text(column);
    if (!numbers.isSettled() && CellNumbers.isAmbiguous(cell)) {
      settleDecimalMark(column, cell);
    }
    double value = numbers.value(cell);
    if (Double.isNaN(value)) {
      throw fault(names.get(column) + " is '" + cell + "', which is not a finite number");
    }
    return value;
  }

  /** Asks the rest of this row and those below. Failing that, only a comma can be in doubt. */
  private void settleDecimalMark(int column, String cell) {
    for (Row other = row; other != null; other = lookFurther()) {
      for (int place : places) {
        numbers.value(other.cell(place));
      }
    }
    if (!numbers.isSettled() && cell.contains(",") && header.separator() != ';') {
      throw fault(
          names.get(column)
              + " is "
              + cell
              + ", where the comma may mark decimals or thousands; write it with a point");
    } else if (!numbers.isSettled()) {
      numbers.assume(cell.contains(",") ? ',' : '.');
    }
  }

  private @Nullable Row lookFurther() {
    Row further = numbers.isSettled() || ahead.size() >= LOOK_AHEAD ? null : read();
    if (further != null) {
      ahead.add(further);
    }
    return further;
  }

  @Override
  public BadInputException fault(String cause) {
    return lines.fault(row.line(), cause);
  }

  @Override
  public void close() {
    lines.close();
  }
}
