package kerf.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import kerf.io.AtomicFile;
import kerf.io.OutputGuard;
import kerf.io.TableWriter;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's text goes: standard output, or a file, which has commas if its name ends in .csv.
 */
final class TableOutput implements AutoCloseable {
  private final @Nullable AtomicFile file;
  private final PrintWriter text;
  private final char separator;
  private @Nullable TableWriter table;

  TableOutput(@Nullable Path path, Terminal terminal) {
    file = path == null ? null : AtomicFile.create(path);
    text = file == null ? terminal.out() : Terminal.writer(file);
    separator = path != null && OutputGuard.extension(path).equals("csv") ? ',' : '\t';
  }

  static boolean isArray(@Nullable Path output) {
    return output != null && OutputGuard.extension(output).equals("npy");
  }

  /** The header is written on the first call, so that input which is refused leaves none behind. */
  TableWriter table(List<String> columns) {
    table = table == null ? new TableWriter(text, separator, columns) : table;
    return table;
  }

  /** Adds runs of rows in order, after the header. They are put into words on all cores. */
  <T> void addAll(List<T> runs, BiConsumer<T, TableWriter> printer) {
    runs.parallelStream()
        .map(
            run -> {
              StringWriter rows = new StringWriter();
              printer.accept(run, new TableWriter(new PrintWriter(rows), separator));
              return rows.toString();
            })
        .toList()
        .forEach(text::write);
  }

  void commit() {
    if (file != null) {
      text.flush();
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
