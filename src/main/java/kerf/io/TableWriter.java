package kerf.io;

import java.io.PrintWriter;
import java.util.List;
import kerf.math.Vec3;

/** Writes a table with exact numbers. No text can break out of its cell, or become a formula. */
public final class TableWriter {
  private final PrintWriter out;
  private final char separator;
  private final StringBuilder row = new StringBuilder();

  /** Writes the header of a tab-separated table. */
  public TableWriter(PrintWriter out, String... columns) {
    this(out, '\t', List.of(columns));
  }

  /** Likewise with a tab or a comma. */
  public TableWriter(PrintWriter out, char separator, List<String> columns) {
    this(out, separator);
    columns.forEach(this::add);
    endRow();
  }

  /** Goes on with a table that has its header. */
  public TableWriter(PrintWriter out, char separator) {
    this.out = out;
    this.separator = separator;
  }

  /** Text that a spreadsheet would compute gets an apostrophe in front, which keeps it text. */
  public TableWriter add(String text) {
    String cell = Text.printable(text);
    String start = cell.stripLeading();
    if (start.length() > 1 && "=+-@\"".indexOf(start.charAt(0)) >= 0) {
      cell = "'" + cell;
    }
    if (separator == ',' && (cell.contains(",") || cell.contains("\""))) {
      cell = '"' + cell.replace("\"", "\"\"") + '"';
    }
    row.append(cell).append(separator);
    return this;
  }

  public TableWriter add(long value) {
    row.append(value).append(separator);
    return this;
  }

  public TableWriter add(double value) {
    row.append(Text.exact(value)).append(separator);
    return this;
  }

  /** Fills three cells. */
  public TableWriter add(Vec3 v) {
    return add(v.x()).add(v.y()).add(v.z());
  }

  public void endRow() {
    row.setCharAt(row.length() - 1, '\n');
    out.append(row);
    row.setLength(0);
  }
}
