package kerf.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, gzipped or not, with any line ends. UTF-16 and UTF-32 are known by
 * their first bytes. Any other line is UTF-8 if it can be, and else Windows' superset of Latin-1.
 */
public final class Lines implements AutoCloseable {
  private static final int LONGEST = 1 << 20;

  private final Path file;
  private final Reader reader;
  private final boolean bytewise;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private boolean afterReturn;
  private long number;

  Lines(Path file, InputStream raw) throws IOException {
    this.file = file;
    try {
      InputStream in = Unzipped.ifPacked(raw);
      Charset charset = charsetOf(lead(in), StandardCharsets.ISO_8859_1);
      bytewise = charset.equals(StandardCharsets.ISO_8859_1);
      reader = new InputStreamReader(in, charset);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Every line of a small file. */
  public static List<String> all(Path file) {
    try (Lines lines = new Lines(file, Inputs.open(file))) {
      List<String> all = new ArrayList<>();
      long size = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.add(line);
        size += line.length() + 1;
        if (size > 16L * LONGEST) {
          throw lines.fault("the file is longer than " + 16 * LONGEST + " characters");
        }
      }
      return all;
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** The first four bytes, which stay unread. */
  private static int lead(InputStream in) throws IOException {
    in.mark(4);
    byte[] bytes = in.readNBytes(4);
    in.reset();
    return bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
  }

  /** UTF-16 or UTF-32 if a text's first four bytes say so, and else the given one. */
  public static Charset charsetOf(int lead, Charset otherwise) {
    if (lead >>> 16 == 0 || (lead & 0xFFFF) == 0) {
      return Charset.forName(lead >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (lead >>> 16 == 0xFEFF || lead >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return lead >>> 16 == 0xFFFE || (lead & 0xFF0000) == 0 ? StandardCharsets.UTF_16LE : otherwise;
  }

  /** The next line, without its end or any byte-order mark; null after the last. */
  @Nullable String next() {
    StringBuilder line = new StringBuilder();
    number++;
    int seen = 0;
    while (at < end || fill()) {
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
        seen |= c;
      } else if (!secondHalf) {
        return seen < 128 ? line.toString() : decoded(line.toString());
      }
      if (line.length() > LONGEST) {
        throw fault("the line is longer than " + LONGEST + " characters");
      }
    }
    return line.isEmpty() ? null : decoded(line.toString());
  }

  private boolean fill() {
    try {
      at = 0;
      end = reader.read(buffer);
      return end > 0;
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  private String decoded(String line) {
    String text = line;
    if (bytewise) {
      byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.replace("\uFEFF", "");
  }

  Path file() {
    return file;
  }

  /** Of the line last read, from 1. */
  long number() {
    return number;
  }

  String where(long line) {
    return file + ", line " + line;
  }

  BadInputException fault(long line, String cause) {
    return new BadInputException(where(line) + ": " + cause);
  }

  /** An error at the line last read. */
  BadInputException fault(String cause) {
    return fault(number, cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }
}
