package kerf.root.file;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One key's unpacked bytes. An object is written where it is first pointed to, with a count of its
 * bytes, and later pointers hold its offset. So any object can be stepped over, or read alone, and
 * reading neither recurses nor touches classes that nobody asks for.
 */
final class ObjectBuffer {
  private static final int NEW_CLASS = -1;

  /** The reference to the key's own object. */
  private static final int TOP = 1;

  /** Added to an offset to make a reference, which keeps those from 0 and 1. */
  private static final int SHIFT = 2;

  private static final int LONGEST_CLASS_NAME = 4096;

  /** How many times over the bytes may be read. Objects that overlap could make that unbounded. */
  private static final int REREADS = 16;

  private static final int RECENT = 1 << 12;

  /** Objects lately pointed to, by a hash of their places, so that their members are found once. */
  private final @Nullable RootObject[] recent = new RootObject[RECENT];

  private final int[] recentPlaces = new int[RECENT];
  private final ByteBuffer bytes;
  private final int start;
  private final Streamers streamers;
  private final IntFunction<String> where;
  private final Map<Integer, String> classNames = new HashMap<>();
  private String topClass = "";
  private long allowance;

  ObjectBuffer(byte[] record, int start, Streamers streamers, IntFunction<String> where) {
    this.bytes = ByteBuffer.wrap(record);
    this.start = start;
    this.streamers = streamers;
    this.where = where;
    allowance = (1 << 20) + (long) REREADS * record.length;
  }

  Streamers streamers() {
    return streamers;
  }

  Cursor at(int offset) {
    return new Cursor(bytes, offset, where);
  }

  String where(int offset) {
    return where.apply(offset);
  }

  RootObject top(String className) {
    topClass = className;
    return new RootObject(this, className, start);
  }

  /** Notes that so many bytes were read. */
  void spend(long count, Cursor in) {
    allowance -= count;
    if (allowance < 0) {
      throw in.fault("its objects lie one over another");
    }
  }

  /** Steps over a pointer. */
  static void skipPointer(Cursor in) {
    if (in.isCounted()) {
      in.moveTo(in.end());
    } else if (in.i32() < 0) {
      throw in.fault("an object has no count of its bytes");
    }
  }

  /** Reads a pointer, and leaves the cursor after it. */
  @Nullable RootObject pointer(Cursor in) {
    int offset = in.at();
    boolean here = in.isCounted();
    skipPointer(in);
    int reference = bytes.getInt(offset);
    if (reference == 0) {
      return null;
    } else if (reference == TOP) {
      return top(topClass);
    }
    int place = here ? offset : reference - SHIFT;
    int slot = place & (RECENT - 1);
    RootObject known = recent[slot];
    if (known != null && recentPlaces[slot] == place) {
      return known;
    }
    Cursor object = at(place);
    object.end();
    int tag = object.i32();
    String className =
        tag == NEW_CLASS
            ? className(object)
            : classNames.computeIfAbsent(tag, absent -> earlierClass(absent, object));
    known = new RootObject(this, className, object.at());
    recent[slot] = known;
    recentPlaces[slot] = place;
    return known;
  }

  private String earlierClass(int tag, Cursor user) {
    int offset = (tag & Integer.MAX_VALUE) - SHIFT;
    if (tag >= 0 || offset < 0 || offset > bytes.limit() - 4 || bytes.getInt(offset) != NEW_CLASS) {
      throw user.fault("an object refers to a class that is not there");
    }
    return className(at(offset + 4));
  }

  private String className(Cursor in) {
    int first = in.at();
    while (in.u8() != 0) {
      if (in.at() - first > LONGEST_CLASS_NAME) {
        throw in.fault("a class's name has no end");
      }
    }
    spend(in.at() - first, in);
    return at(first).text(in.at() - first - 1);
  }
}
