package kerf.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The kinds of file that Kerf writes: the names that suit each, and how to know one by content. */
public enum OutputKind {
  PICTURE("a PNG picture", "png", "\\x89PNG"),
  /** Isect and scan records, slices, and the answers of a query. */
  ARRAY(
      "an array of Kerf's",
      "npy",
      "\\x93NUMPY.{4}\\{'descr': '<(f4'.*\\((\\d+, )+4, 4\\)|i8'.*\\(\\d+, \\d+\\)|f8'.*\\(\\d+, 9\\))"),
  /** The JSON beside an array. */
  SIDECAR("the JSON of an array", "json", "\\{\\s*\"format\": \"kerf-(isect|slice)\""),
  VIEW("a saved view", "json", ".*?\"format\"\\s*:\\s*\"kerf-view\""),
  /** The rays of a budget, which have three sums each. */
  BUDGET_ARRAY("a budget's array", "npy", "\\x93NUMPY.{4}\\{'descr': '<f8'.*\\((\\d+, )+3\\)"),
  BUDGET("a budget", "json", "\\{\\s*\"format\": \"kerf-budget\""),
  BUDGET_TABLE("a budget's table", "tsv csv txt log", "\\w+[\\t,]x0[\\t,]lambda[\\t,]"),
  FIGURE("a figure", "png svg pdf", "\\x89PNG|%PDF.*?Kerf|<\\?xml.*?Made by Kerf"),
  SEGMENT_ARRAY("an array of segments", "npy", "\\x93NUMPY.{4}\\{'descr': '<f8'.*\\(\\d+, 4\\)"),
  SEGMENT_TABLE("a table of segments", "tsv csv txt log", "ray[\\t,]t_start[\\t,]"),
  PAGE("a page of Kerf's", "html htm", "<!DOCTYPE html>.{0,100}\"generator\" content=\"Kerf\""),
  MODEL("a saved model", "kerf npz zip", "PK\\x03\\x04"),
  TABLE("a table of answers", "tsv csv txt log", "inside[\\t,]t[\\t,]nx[\\t,]"),
  LOG("a batch test log", "log txt", "% SBT");

  private static final int HEAD_BYTES = 4096;

  private final String words;
  private final String extensions;
  private final String start;

  OutputKind(String words, String extensions, String start) {
    this.words = words;
    this.extensions = extensions;
    this.start = start;
  }

  /** The usual one comes first. */
  List<String> extensions() {
    return List.of(extensions.split(" "));
  }

  /** Whether a regular file is of this kind, or is empty and so has nothing to lose. */
  boolean matches(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (head.isEmpty()) {
      return true;
    }
    // A sidecar holds a view, and every zip starts as a model does.
    return Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt()
        && (this != VIEW || !SIDECAR.matches(file))
        && (this != MODEL || startsWithManifest(file));
  }

  private static boolean startsWithManifest(Path zip) throws IOException {
    try (ZipInputStream in =
        new ZipInputStream(Files.newInputStream(zip), StandardCharsets.ISO_8859_1)) {
      ZipEntry first = in.getNextEntry();
      return first != null
          && new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).contains("\"kerf-model\"");
    }
  }

  @Override
  public String toString() {
    return words;
  }
}
