package kerf.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import kerf.io.Unzipped;

/** The formats that a geometry comes in. */
public enum Format {
  GDML,
  ROOT,
  SAVED;

  /** The names that such files usually have. */
  public static final String ENDINGS = "\\.(gdml|xml|root|kerf)(\\.gz)?";

  /** Told by a file's first bytes. Its name decides only for a pipe, or if those fit no format. */
  public static Format of(Path file) {
    String head = head(file);
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (head.startsWith("root\0")) {
      return ROOT;
    }
    if (head.startsWith("PK\3\4")) {
      return SAVED;
    }
    if (head.contains("<")) {
      return GDML;
    }
    return name.endsWith(".kerf")
        ? SAVED
        : name.endsWith(".root") || name.endsWith(".root.gz") ? ROOT : GDML;
  }

  /** Empty if it cannot be read, which the reader will then explain. */
  private static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = Unzipped.ifPacked(raw)) {
      return new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
