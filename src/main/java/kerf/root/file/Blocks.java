package kerf.root.file;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import kerf.base.BadInputException;
import kerf.base.Jobs;
import kerf.base.Progress;
import kerf.io.Unzipped;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Unpacks a record's compressed blocks. Each has two letters for its method, and both its lengths.
 */
final class Blocks {
  /** ROOT's own offsets within a record reach no further. */
  private static final int LONGEST = 1 << 30;

  /** The most that an LZMA block may ask for, in KB. ROOT's strongest setting needs 65 MB. */
  private static final int LZMA_MEMORY = 80 << 10;

  private record Block(String method, int from, int packed, int to, int length) {}

  private Blocks() {}

  /** The record with its object unpacked. Its header stays, since references count from there. */
  static byte[] unpack(Key key, byte[] record, IntFunction<String> where) {
    Cursor in = new Cursor(ByteBuffer.wrap(record), key.header(), where);
    if (key.length() <= in.remaining()) {
      return record;
    }
    if (key.length() > Math.min(LONGEST, Unzipped.limit(record.length))) {
      throw in.fault("it claims to unpack to " + key.length() + " bytes, which is past the limit");
    }
    List<Block> blocks = new ArrayList<>();
    int end = key.header() + key.length();
    for (int to = key.header(); to < end; ) {
      String method = in.text(2);
      in.skip(1);
      int packed = in.u24();
      int length = in.u24();
      if (length == 0 || length > end - to) {
        throw in.fault(
            "a compressed block claims " + length + " bytes, of " + (end - to) + " left");
      }
      blocks.add(new Block(method, in.skip(packed), packed, to, length));
      to += length;
    }
    byte[] whole = new byte[end];
    Jobs.run(blocks.size(), i -> unpack(blocks.get(i), record, whole, where), Progress.NONE);
    return whole;
  }

  private static void unpack(Block block, byte[] record, byte[] whole, IntFunction<String> where) {
    try {
      int length =
          switch (block.method()) {
            case "ZL", "CS" -> inflate(block, record, whole);
            case "XZ" -> lzma(block, record, whole);
            case "L4" -> lz4(block, record, whole);
            case "ZS" ->
                new ZstdDecompressor()
                    .decompress(
                        record, block.from(), block.packed(), whole, block.to(), block.length());
            default -> throw new IOException("its method is not zlib, LZMA, LZ4 or ZSTD");
          };
      if (length != block.length()) {
        throw new IOException("it has " + length + " bytes, not " + block.length());
      }
    } catch (IOException | DataFormatException | RuntimeException e) {
      String cause = e.getMessage() == null ? "it is cut short" : e.getMessage();
      throw new BadInputException(
          where.apply(block.from()) + ": a compressed block is damaged: " + cause, e);
    }
  }

  /** The old CS blocks are the same method without zlib's header and checksum. */
  private static int inflate(Block block, byte[] record, byte[] whole) throws DataFormatException {
    Inflater inflater = new Inflater(block.method().equals("CS"));
    try {
      inflater.setInput(record, block.from(), block.packed());
      int length = inflater.inflate(whole, block.to(), block.length());
      if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
        throw new DataFormatException("it does not end where it should");
      }
      return length;
    } finally {
      inflater.end();
    }
  }

  private static int lzma(Block block, byte[] record, byte[] whole) throws IOException {
    try (InputStream in =
        new SingleXZInputStream(
            new ByteArrayInputStream(record, block.from(), block.packed()), LZMA_MEMORY)) {
      int length = in.readNBytes(whole, block.to(), block.length());
      return in.read() < 0 ? length : length + 1;
    }
  }

  /** ROOT puts a checksum of the packed bytes before them. */
  private static int lz4(Block block, byte[] record, byte[] whole) throws IOException {
    int from = block.from() + Long.BYTES;
    int packed = block.packed() - Long.BYTES;
    if (XXHashFactory.safeInstance().hash64().hash(record, from, packed, 0)
        != ByteBuffer.wrap(record).getLong(block.from())) {
      throw new IOException("it fails its checksum");
    }
    return LZ4Factory.safeInstance()
        .safeDecompressor()
        .decompress(record, from, packed, whole, block.to(), block.length());
  }
}
