package kerf.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** A table of numbers with no header, as NumPy's savetxt and many simulations write one. */
public final class BareTable {
  private BareTable() {}

  /**
   * Whether a regular file starts with a row of numbers, and no comment above that names a column
   * x.
   */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Lines lines = new Lines(file, Inputs.open(file))) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.matches("(?i)#\\W*(.*\\W)?x\\W(.*\\W)?y\\W(.*\\W)?z(\\W.*)?")) {
          return false;
        }
        if (isRow(line)) {
          return Arrays.stream(numbers(line)).allMatch(Double::isFinite);
        }
      }
      return false;
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Hands on each row. All must be equally long, and within these limits. */
  public static void read(Path file, int fewest, int most, Consumer<double[]> rows) {
    try (Lines lines = new Lines(file, Inputs.open(file))) {
      int width = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (isRow(line)) {
          double[] row = numbers(line);
          width = width == 0 ? row.length : width;
          if (row.length != width
              || width < fewest
              || width > most
              || !Arrays.stream(row).allMatch(Double::isFinite)) {
            throw lines.fault(
                "with no header, every row must have the same count of finite numbers, from "
                    + fewest
                    + " to "
                    + most);
          }
          rows.accept(row);
        }
      }
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  private static boolean isRow(String line) {
    return !line.isBlank() && !line.startsWith("#");
  }

  /** Commas part cells only where nothing else does, since they may be decimal. */
  private static double[] numbers(String line) {
    String[] cells = line.strip().split("\\s*;\\s*|,?\\s+", -1);
    return Arrays.stream(cells.length > 1 ? cells : line.strip().split(",", -1))
        .mapToDouble(Text::finite)
        .toArray();
  }
}
