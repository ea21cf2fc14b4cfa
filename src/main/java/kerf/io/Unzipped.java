package kerf.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A gzip stream that refuses to grow out of all proportion. */
public final class Unzipped extends GZIPInputStream {
  /** Packed data may unpack to this many bytes, plus {@link #RATIO} for each that it has. */
  private static final long ALLOWANCE = 64L << 20;

  private static final int RATIO = 200;

  private long packed;
  private long unpacked;

  private Unzipped(InputStream in) throws IOException {
    super(in, 1 << 16);
  }

  /** The stream's bytes, unpacked if they are gzipped, whatever the file is called. */
  public static InputStream ifPacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << 8) == GZIP_MAGIC;
    in.reset();
    try {
      return gzipped ? new BufferedInputStream(new Unzipped(in)) : in;
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  /** The most bytes that so many may unpack to. */
  public static long limit(long packed) {
    return ALLOWANCE + RATIO * packed;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = super.read(into, offset, length);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
    unpacked += count;
    if (unpacked > limit(packed)) {
      throw new IOException(
          "past the limit on unzipped size, which is %s MB plus %s times the zipped size"
              .formatted(ALLOWANCE >> 20, RATIO));
    }
    return count;
  }

  private static IOException damaged(IOException cause) {
    String how = cause instanceof EOFException ? "cut short" : "damaged";
    return new IOException("the gzip data is " + how, cause);
  }
}
