package kerf.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Texts and tables that lie in the jar. */
public final class Resources {
  private Resources() {}

  /**
   * The cells of each row of a tab-separated file beside a class. Lines that start with # are
   * notes.
   */
  public static List<List<String>> table(Class<?> neighbour, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : text(neighbour, name).split("\n", -1)) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        rows.add(List.of(line.split("\t", -1)));
      }
    }
    return rows;
  }

  /** A file beside a class or, if its name starts with a slash, anywhere in the jar. */
  public static String text(Class<?> neighbour, String name) {
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
