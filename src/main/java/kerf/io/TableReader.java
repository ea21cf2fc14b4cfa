package kerf.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.math.Vec3;

/**
 * Streams the rows of a table: text with a header, or a .npy array. A column's number is its place
 * in the list of names given to {@link #open}, wherever the file has it.
 */
public sealed interface TableReader extends AutoCloseable permits TextTable, NpyTable {
  /**
   * Opens a table. The path {@code -} is standard input.
   *
   * @param columns lower-case names, in the order that a .npy array must have them
   * @param required how many of them, from the first, the table must have
   * @param warnings hears of rows that are skipped
   */
  static TableReader open(
      Path file, List<String> columns, int required, Consumer<String> warnings) {
    boolean standard = file.toString().equals("-");
    Path name = standard ? Path.of("standard input") : file;
    try {
      InputStream in =
          new BufferedInputStream(standard ? Inputs.piped(System.in) : Inputs.open(file));
      if (!isNpy(in)) {
        return TextTable.open(new Lines(name, in), columns, required, warnings);
      }
      try (in) {
        boolean seekable = !standard && Files.isRegularFile(file);
        NpyReader array = seekable ? NpyReader.open(file) : NpyReader.spooled(name, in);
        return NpyTable.open(array, columns, required);
      }
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  private static boolean isNpy(InputStream in) throws IOException {
    in.mark(Npy.MAGIC.length());
    byte[] lead = in.readNBytes(Npy.MAGIC.length());
    in.reset();
    return new String(lead, StandardCharsets.ISO_8859_1).equals(Npy.MAGIC);
  }

  /** Moves to the next row, if there is one. */
  boolean next();

  /** Whether the table has this column, and this row a value in it. */
  boolean has(int column);

  /** A finite number. */
  double number(int column);

  String text(int column);

  /** The numbers in three columns in a row. */
  default Vec3 vector(int firstColumn) {
    return new Vec3(number(firstColumn), number(firstColumn + 1), number(firstColumn + 2));
  }

  /** An error that names the file and this row. */
  BadInputException fault(String cause);

  @Override
  void close();
}
