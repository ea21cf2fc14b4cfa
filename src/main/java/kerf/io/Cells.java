package kerf.io;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a table, split.
 *
 * @param texts trimmed, without the empty ones at the end
 * @param open whether the line ends within quotes, so that the row goes on
 */
record Cells(List<String> texts, boolean open) {
  /**
   * A cell may stand in double quotes, within which two of them make one.
   *
   * @param separator a space stands for any run of blanks
   */
  static Cells split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = Character.isSpaceChar(line.charAt(i)) ? ' ' : line.charAt(i);
      if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else if (c == '"' && (quoted || cell.isEmpty())) {
        quoted = !quoted;
      } else if (!quoted && (c == separator || (separator == ' ' && c == '\t'))) {
        if (separator != ' ' || !cell.isEmpty()) {
          cells.add(cell.toString().strip());
        }
        cell.setLength(0);
      } else if (c != ' ' || !cell.isEmpty()) {
        cell.append(c);
      }
    }
    cells.add(cell.toString().strip());
    // A blank at the end is no cell, and neither is a DOS end-of-file mark.
    while (!cells.isEmpty() && cells.get(cells.size() - 1).replace("\u001A", "").isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Cells(cells, quoted);
  }
}
