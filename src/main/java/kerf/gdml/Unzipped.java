package kerf.gdml;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A gzip stream that refuses to grow out of all proportion. */
final class Unzipped extends GZIPInputStream {
  private long packed;
  private long unpacked;

  private Unzipped(InputStream in) throws IOException {
    super(in, 1 << 16);
  }

  /** The stream's bytes, unpacked if they are gzipped, whatever the file is called. */
  static InputStream ifPacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << 8) == GZIP_MAGIC;
    in.reset();
    try {
      return gzipped ? new Unzipped(in) : in;
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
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
    if (unpacked > ReadLimits.UNZIP_ALLOWANCE + ReadLimits.UNZIP_RATIO * packed) {
      throw new IOException(
          "past the limit on unzipped size, which is "
              + (ReadLimits.UNZIP_ALLOWANCE >> 20)
              + " MB plus "
              + ReadLimits.UNZIP_RATIO
              + " times the zipped size");
    }
    return count;
  }

  private static IOException damaged(IOException cause) {
    String how = cause instanceof EOFException ? "cut short" : "damaged";
    return new IOException("the gzip data is " + how, cause);
  }
}
