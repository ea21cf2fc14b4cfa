package kerf.gdml;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import kerf.io.Lines;

/**
 * The characters of an XML file. The bytes outrank the declaration, because editors change a file's
 * encoding and leave its declaration alone; so the parser sees blanks in the declaration's place.
 */
final class XmlText extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_PROLOG = 1024;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private boolean ended;
  private long count;
  private boolean guessed;

  XmlText(InputStream in) throws IOException {
    this.in = in;
    readBytes();
    decoder = charsetOf(bytes).newDecoder();
    decode();
    blankDeclaration();
  }

  /** The characters decoded so far. */
  long count() {
    return count;
  }

  /** Whether a byte made no sense in the file's encoding, and was read as Latin-1. */
  boolean guessed() {
    return guessed;
  }

  private static Charset charsetOf(ByteBuffer bytes) throws IOException {
    int length = Math.min(bytes.limit(), LONGEST_PROLOG);
    String head = StandardCharsets.ISO_8859_1.decode(bytes.slice(0, length)).toString();
    return length < 4
        ? StandardCharsets.UTF_8
        : Lines.charsetOf(bytes.getInt(0), declared(head.stripLeading()));
  }

  private static Charset declared(String head) throws IOException {
    int end = head.indexOf("?>");
    int key = head.indexOf("encoding");
    if (!head.startsWith("<?xml") || key < 0 || key > end) {
      return StandardCharsets.UTF_8;
    }
    String rest = head.substring(key, end).replace('\'', '"');
    int open = rest.indexOf('"');
    int close = rest.indexOf('"', open + 1);
    String name = close < 0 ? "" : rest.substring(open + 1, close).strip();
    // These bytes are not UTF-16 or UTF-32, whatever they say, and ASCII is part of UTF-8.
    if (name.isEmpty() || name.regionMatches(true, 0, "UTF", 0, 3)) {
      return StandardCharsets.UTF_8;
    }
    try {
      Charset charset = Charset.forName(name);
      boolean wide = charset.name().startsWith("UTF");
      return wide || charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      throw new IOException("unknown encoding " + DefinitionException.quote(name), e);
    }
  }

  private void blankDeclaration() {
    char[] text = chars.array();
    for (int i = 0; i < chars.limit() && text[i] == '\ufeff'; i++) {
      text[i] = ' ';
    }
    String head = new String(text, 0, Math.min(chars.limit(), LONGEST_PROLOG));
    if (head.stripLeading().startsWith("<?xml")) {
      int end = head.indexOf("?>");
      for (int i = 0; end > 0 && i < end + 2; i++) {
        text[i] = text[i] == '\n' || text[i] == '\r' ? text[i] : ' ';
      }
    }
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int got = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = got < wanted;
    bytes.position(bytes.position() + got).flip();
  }

  /** Refills {@link #chars}, which stays empty only at the end of the file. */
  private void decode() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        if (decoder.averageCharsPerByte() < 1 && decoder.charset().name().startsWith("UTF")) {
          throw new IOException("the file is not valid " + decoder.charset());
        }
        chars.put((char) (bytes.get() & 0xff));
        guessed = true;
      } else if (chars.position() > 0 || ended) {
        break;
      } else {
        readBytes();
      }
    }
    chars.flip();
    count += chars.limit();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      decode();
    }
    int taken = Math.min(length, chars.remaining());
    chars.get(into, offset, taken);
    return taken == 0 && length > 0 ? -1 : taken;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
