package kerf.root.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import kerf.base.BadInputException;
import kerf.gdml.Samples;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The container: its older and rarer forms, made by rewriting a file of ROOT's, and damage. */
class RootFileTest {
  private static final Path SHAPES = Samples.root("shapes.root");
  private static final int BLOCK_HEADER = 9;

  @TempDir Path folder;

  private static Key geometryKey() {
    try (RootFile file = RootFile.open(SHAPES)) {
      return file.keys().get(0);
    }
  }

  private static byte[] unpacked() throws IOException {
    Key key = geometryKey();
    int at = (int) key.offset();
    return Blocks.unpack(
        key,
        Arrays.copyOfRange(Files.readAllBytes(SHAPES), at, at + key.stored()),
        String::valueOf);
  }

  /**
   * A copy of the file with another record for its geometry, at this offset. Its list of keys is
   * written anew, with offsets of 8 bytes.
   */
  private Path withRecord(byte[] record, long offset) throws IOException {
    Key key = geometryKey();
    ByteBuffer whole = ByteBuffer.wrap(Files.readAllBytes(SHAPES));
    ByteBuffer list = ByteBuffer.allocate(200);
    for (int entry = 0; entry < 2; entry++) {
      list.putInt(record.length).putShort((short) 1004).putInt(key.length()).putInt(0);
      list.putShort((short) key.header()).putShort((short) 1).putLong(offset).putLong(100);
      for (String text : List.of(key.className(), key.path(), "")) {
        list.put((byte) text.length()).put(text.getBytes(StandardCharsets.UTF_8));
      }
      list.putInt(1);
    }
    int directory = whole.getInt(8) + whole.getInt(28);
    whole.putInt(directory + 10, list.capacity()).putInt(directory + 26, whole.capacity());
    Path file = Files.write(folder.resolve("rewritten"), whole.array());
    try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
      out.write(list.rewind(), whole.capacity());
      out.write(ByteBuffer.wrap(record), offset);
    }
    return file;
  }

  private static void assertWhole(Path file) {
    assertThat(
            GeometrySource.of(file, List.of())
                .load(false, warning -> {}, opened -> {})
                .world()
                .expandedCount())
        .isEqualTo(35);
  }

  @Test
  void aRecordPastFourGigabytes() throws IOException {
    assertWhole(withRecord(unpacked(), 5L << 30));
  }

  @Test
  void theOldBlocksOfRoot4() throws IOException {
    byte[] plain = unpacked();
    ByteBuffer record = ByteBuffer.allocate(plain.length).order(ByteOrder.LITTLE_ENDIAN);
    record.position(geometryKey().header());
    for (int from = record.position(); from < plain.length; from += 10_000) {
      int length = Math.min(10_000, plain.length - from);
      int at = record.position();
      Deflater deflater = new Deflater(6, true);
      deflater.setInput(plain, from, length);
      deflater.finish();
      int packed =
          deflater.deflate(record.array(), at + BLOCK_HEADER, record.remaining() - BLOCK_HEADER);
      deflater.end();
      record.put((byte) 'C').put((byte) 'S').put((byte) 8);
      record.putShort((short) packed).put((byte) 0).putShort((short) length).put((byte) 0);
      record.position(at + BLOCK_HEADER + packed);
    }
    assertWhole(withRecord(Arrays.copyOf(record.array(), record.position()), 50_000));
  }

  @Test
  void gzippedAndUnderAnyName() throws IOException {
    Path file = folder.resolve("misnamed.gdml");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Files.copy(SHAPES, out);
    }
    assertWhole(file);
  }

  @Test
  void aFileThatIsCutShortNamesTheByte() throws IOException {
    byte[] whole = Files.readAllBytes(SHAPES);
    for (int length = 5; length < whole.length - 200; length += 499) {
      Path file = Files.write(folder.resolve("short.root"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Samples.readRoot(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("short.root", "byte");
    }
  }

  /** Checksums stop most damage to packed bytes, so the record is also damaged once unpacked. */
  @Test
  void damageIsRefusedOrGivesAModel() throws IOException {
    Random random = new Random(13);
    byte[] plain = unpacked();
    List<String> packings = List.of("shapes", "shapes-lz4", "shapes-lzma", "shapes-zstd");
    int refused = 0;
    int rounds = Integer.getInteger("kerf.fuzz", 1200);
    for (int round = 0; round < rounds; round++) {
      byte[] bytes =
          round % 3 > 0
              ? plain.clone()
              : Files.readAllBytes(Samples.root(packings.get(round % 4) + ".root"));
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        int[] words = {
          0,
          -1,
          Integer.MAX_VALUE,
          0x7ff00000,
          Cursor.COUNTED | random.nextInt(999),
          random.nextInt(bytes.length),
          random.nextInt()
        };
        ByteBuffer.wrap(bytes)
            .putInt(random.nextInt(bytes.length - 4), words[random.nextInt(words.length)]);
      }
      Path file =
          round % 3 > 0
              ? withRecord(bytes, 50_000)
              : Files.write(folder.resolve("rewritten"), bytes);
      try {
        Model model = GeometrySource.of(file, List.of()).load(false, warning -> {}, opened -> {});
        assertThat(Scene.of(Visibility.of(model)).model().volumes()).isNotEmpty();
      } catch (BadInputException clean) {
        assertThat(clean).as("round %d", round).hasMessageContaining("rewritten");
        refused++;
      }
    }
    assertThat(refused).isBetween(rounds / 4, rounds - 1);
  }
}
