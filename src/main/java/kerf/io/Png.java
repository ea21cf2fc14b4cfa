package kerf.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes an 8-bit RGB or RGBA picture a band at a time. Strips of rows are deflated on all cores,
 * each on its own and flushed to a byte boundary, so that end to end they make one zlib stream.
 */
public final class Png implements AutoCloseable {
  private static final int STRIP_PIXELS = 1 << 17;
  private static final int ADLER_MODULUS = 65521;
  private static final byte SUB_FILTER = 1;
  private static final byte UP_FILTER = 2;

  private final AtomicFile file;
  private final int width;
  private final int height;
  private final int channels;
  private int rowsWritten;

  // The two halves of the Adler-32 checksum of all rows so far.
  private long sum = 1;
  private long sumOfSums;

  private Png(AtomicFile file, int width, int height, int channels) {
    this.channels = channels;
    this.file = file;
    this.width = width;
    this.height = height;
  }

  /** Starts a picture, which appears on {@link #commit}. */
  public static Png create(Path path, int width, int height, boolean alpha) {
    return new Png(AtomicFile.create(path), width, height, alpha ? 4 : 3);
  }

  /** Writes a whole picture of 0xRRGGBB pixels in row order. The top byte is ignored. */
  public static void save(Path path, int width, int height, int[] pixels) {
    try (Png png = create(path, width, height, false)) {
      png.write(pixels);
      png.commit();
    }
  }

  /** Appends whole rows. */
  public void write(int[] pixels) {
    if (rowsWritten == 0) {
      writeHeader();
    }
    int rows = pixels.length / width;
    int stripRows = Math.max(1, STRIP_PIXELS / width);
    List<Strip> strips = new ArrayList<>();
    for (int row = 0; row < rows; row += stripRows) {
      strips.add(new Strip(pixels, width, channels, row, Math.min(stripRows, rows - row)));
    }
    ForkJoinTask.invokeAll(strips);
    for (Strip strip : strips) {
      chunk("IDAT", strip.deflated.toByteArray());
      // Each of the strip's running sums started from 1, and should have started from ours.
      long carried = sum + ADLER_MODULUS - 1;
      sumOfSums = (sumOfSums + (strip.adler >>> 16) + carried * strip.length) % ADLER_MODULUS;
      sum = (carried + (strip.adler & 0xFFFF)) % ADLER_MODULUS;
    }
    rowsWritten += rows;
  }

  private void writeHeader() {
    file.write(ByteBuffer.allocate(8).putLong(0x89504E470D0A1A0AL).flip());
    byte[] eightBitRgb = {8, (byte) (channels == 4 ? 6 : 2), 0, 0, 0};
    chunk("IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put(eightBitRgb).array());
    chunk("IDAT", new byte[] {0x78, 0x01});
  }

  public void commit() {
    if (rowsWritten != height) {
      throw new IllegalStateException(rowsWritten + " rows in a picture of " + height);
    }
    byte[] emptyLastBlock = {3, 0};
    int adler = (int) (sumOfSums << 16 | sum);
    chunk("IDAT", ByteBuffer.allocate(6).put(emptyLastBlock).putInt(adler).array());
    chunk("IEND", new byte[0]);
    file.commit();
  }

  private void chunk(String type, byte[] data) {
    byte[] bytes = new byte[data.length + 12];
    ByteBuffer chunk = ByteBuffer.wrap(bytes);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(bytes, 4, data.length + 4);
    file.write(chunk.putInt((int) crc.getValue()).flip());
  }

  @Override
  public void close() {
    file.close();
  }

  /** Some rows, filtered and deflated. */
  private static final class Strip extends RecursiveAction {
    private final int[] pixels;
    private final int width;
    private final int channels;
    private final int firstRow;
    private final int rows;
    private final int length;
    private final ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    private long adler;

    Strip(int[] pixels, int width, int channels, int firstRow, int rows) {
      this.channels = channels;
      this.pixels = pixels;
      this.width = width;
      this.firstRow = firstRow;
      this.rows = rows;
      this.length = rows * (channels * width + 1);
    }

    @Override
    protected void compute() {
      byte[] filtered = new byte[length];
      for (int row = 0; row < rows; row++) {
        filter(firstRow + row, filtered, row * (channels * width + 1));
      }
      Adler32 checksum = new Adler32();
      checksum.update(filtered);
      adler = checksum.getValue();
      Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
      deflater.setInput(filtered);
      byte[] block = new byte[1 << 16];
      int count;
      do {
        count = deflater.deflate(block, 0, block.length, Deflater.SYNC_FLUSH);
        deflated.write(block, 0, count);
      } while (count == block.length);
      deflater.end();
    }

    /** Subtracts the pixel above, or in a band's first row the pixel to the left. */
    private void filter(int row, byte[] out, int start) {
      int at = start;
      int back = row == 0 ? 1 : width;
      out[at++] = row == 0 ? SUB_FILTER : UP_FILTER;
      for (int i = row * width; i < (row + 1) * width; i++) {
        int pixel = pixels[i];
        int guess = i == 0 ? 0 : pixels[i - back];
        out[at++] = (byte) ((pixel >> 16) - (guess >> 16));
        out[at++] = (byte) ((pixel >> 8) - (guess >> 8));
        out[at++] = (byte) (pixel - guess);
        if (channels == 4) {
          out[at++] = (byte) ((pixel >> 24) - (guess >> 24));
        }
      }
    }
  }
}
