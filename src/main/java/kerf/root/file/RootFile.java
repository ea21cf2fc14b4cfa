package kerf.root.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import kerf.base.BadInputException;
import kerf.io.Failures;
import kerf.io.Inputs;
import kerf.io.Text;
import kerf.io.Unzipped;

/** An open ROOT file, plain or gzipped. Only the records that are asked for are read. */
public final class RootFile implements AutoCloseable {
  /** Files of a later version than this have offsets of 8 bytes. */
  private static final int LARGE = 1_000_000;

  /** More than the file's header, or a directory's record. */
  private static final int HEAD_BYTES = 64;

  private static final int MAX_KEYS = 1_000_000;
  private static final int MAX_FOLDER_DEPTH = 32;

  private final Path path;
  private final FileChannel channel;
  private final List<Key> keys = new ArrayList<>();
  private final Streamers streamers = new Streamers();
  private long listedBytes;

  private RootFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  private static boolean startsAsRoot(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith("root\0");
  }

  /** Reads the directories and the streamer information. */
  public static RootFile open(Path path) {
    try {
      RootFile file = new RootFile(path, channel(path));
      try {
        file.readIndex();
        return file;
      } catch (RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  /** Records lie anywhere, so a gzipped file or a pipe is first copied to a temporary file. */
  private static FileChannel channel(Path path) throws IOException {
    try (InputStream raw = new BufferedInputStream(Inputs.open(path))) {
      raw.mark(5);
      if (startsAsRoot(raw.readNBytes(5)) && Files.isRegularFile(path)) {
        return FileChannel.open(path);
      }
      raw.reset();
      FileChannel copy =
          FileChannel.open(
              Files.createTempFile("kerf", ".root"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        Unzipped.ifPacked(raw).transferTo(Channels.newOutputStream(copy));
        return copy;
      } catch (IOException e) {
        copy.close();
        throw e;
      }
    }
  }

  private void readIndex() {
    Cursor in = cursor(0, Math.min(HEAD_BYTES, size()), "the header");
    if (!in.text(4).equals("root")) {
      throw new BadInputException(path + " is not a ROOT file: it does not start with \"root\"");
    }
    boolean large = in.i32() >= LARGE;
    long begin = in.offset(false);
    in.offset(large); // The end, and then the list of free space.
    in.offset(large);
    in.skip(8);
    int nameBytes = in.i32();
    in.skip(5); // The size of an offset, and the usual compression.
    long infoOffset = in.offset(large);
    int infoBytes = in.i32();
    readDirectory(begin + nameBytes, "", 0);
    if (infoOffset != 0) {
      Key info = Key.read(cursor(infoOffset, infoBytes, "key StreamerInfo"), "");
      streamers.read(buffer(info));
    }
  }

  private void readDirectory(long offset, String folder, int depth) {
    String what = folder.isEmpty() ? "the top directory" : "directory " + Text.printable(folder);
    Cursor in = cursor(offset, Math.max(1, Math.min(HEAD_BYTES, size() - offset)), what);
    boolean large = in.i16() > Key.LARGE;
    in.skip(8); // Two dates.
    int listBytes = in.i32();
    in.skip(4); // The length of its name, its own offset, and its parent's.
    in.offset(large);
    in.offset(large);
    long listOffset = in.offset(large);
    if (listOffset == 0) {
      if (depth > 0) {
        return;
      }
      throw in.fault("it has no list of keys, so the program that wrote it never closed it");
    }
    Cursor list = cursor(listOffset, listBytes, "the keys of " + what);
    listedBytes += listBytes;
    if (depth > MAX_FOLDER_DEPTH || listedBytes > size()) {
      throw in.fault("directories hold one another, or nest past the limit of " + MAX_FOLDER_DEPTH);
    }
    Key.read(list, folder);
    for (int left = list.i32(); left > 0; left--) {
      Key key = Key.read(list, folder);
      if (keys.size() == MAX_KEYS) {
        throw list.fault("past the limit of " + MAX_KEYS + " keys");
      }
      if (key.isDirectory()) {
        readDirectory(key.offset() + key.header(), key.path() + "/", depth + 1);
      } else {
        keys.add(key);
      }
    }
  }

  /** Every object in every directory. */
  public List<Key> keys() {
    return Collections.unmodifiableList(keys);
  }

  /** Whether a key's class is this one, or derives from it. */
  public boolean holds(Key key, String base) {
    return streamers.lineage(key.className()).contains(base);
  }

  /** The member of a key's class that points to an object of the given class, if it has one. */
  public Optional<String> pointerTo(Key key, String className) {
    return streamers.allMembers(key.className()).stream()
        .filter(member -> member.isPointer() && member.typeName().equals(className + "*"))
        .map(Member::name)
        .findFirst();
  }

  public RootObject read(Key key) {
    return buffer(key).top(key.className());
  }

  private ObjectBuffer buffer(Key key) {
    String what = "key " + key;
    byte[] record = bytes(key.offset(), key.stored(), what);
    if (key.header() < 0 || key.header() > record.length || key.length() < 0) {
      throw new BadInputException(where(what, key.offset()) + ": its lengths are impossible");
    }
    byte[] whole = Blocks.unpack(key, record, at -> where(what, key.offset() + at));
    IntFunction<String> where =
        whole.length == record.length
            ? at -> where(what, key.offset() + at)
            : at -> where(what, at) + " once unpacked";
    return new ObjectBuffer(whole, key.header(), streamers, where);
  }

  private Cursor cursor(long offset, long length, String what) {
    return new Cursor(
        ByteBuffer.wrap(bytes(offset, length, what)), 0, at -> where(what, offset + at));
  }

  private byte[] bytes(long offset, long length, String what) {
    if (offset < 0 || length < 0 || length > Math.min(size() - offset, Integer.MAX_VALUE - 8)) {
      throw new BadInputException(
          "%s: %s bytes are needed, but the file is cut short or damaged, and ends at byte %s"
              .formatted(where(what, offset), length, size()));
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException("it shrank while it was read");
        }
      }
      return bytes.array();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  private long size() {
    try {
      return channel.size();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  private String where(String what, long offset) {
    return path + ", " + what + ", byte " + offset;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }
}
