package kerf.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kerf.io.Text;
import kerf.plot.Canvas;

/**
 * A summary and a table of findings. All its strings are plain text, and stay text in either form.
 *
 * @param rows with a cell for each column
 */
public record Page(String title, List<String> summary, List<String> columns, List<Row> rows) {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~$!]|[@#:](?=\\S)|(?<=www)\\.");

  /** A cell, with the number that it sorts by, or NaN to sort by its text. */
  public record Cell(String text, double rank) {
    static Cell of(String text) {
      return new Cell(text, Double.NaN);
    }

    static Cell of(long count) {
      return new Cell(Long.toString(count), (double) count);
    }
  }

  /**
   * One finding.
   *
   * @param colour of its mark, as 0xRRGGBB
   * @param notes lines under its heading
   * @param pictures drawn only if they are wanted
   */
  public record Row(
      int colour,
      List<Cell> cells,
      String heading,
      List<String> notes,
      String command,
      Supplier<List<Canvas>> pictures) {}

  /** A short summary, with the first so many rows. */
  public String markdown(int limit) {
    StringBuilder text = new StringBuilder("### " + literal(title) + "\n\n");
    summary.forEach(line -> text.append(literal(line)).append("\n\n"));
    if (!rows.isEmpty()) {
      text.append("| ")
          .append(String.join(" | ", columns))
          .append(" |\n")
          .append("|---".repeat(columns.size()))
          .append("|\n");
    }
    for (Row row : rows.subList(0, Math.min(limit, rows.size()))) {
      text.append(
          row.cells().stream()
              .map(cell -> literal(cell.text()))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return text + (rows.size() > limit ? "\nAnd " + (rows.size() - limit) + " more.\n" : "");
  }

  /** With all that could be markup, a link or a mention written as an entity or broken up. */
  private static String literal(String text) {
    return MARKUP
        .matcher(Text.printable(text))
        .replaceAll(
            found ->
                "&#"
                    + (int) found.group().charAt(0)
                    + ";"
                    + ("@#:.".contains(found.group()) ? "&#8203;" : ""));
  }
}
