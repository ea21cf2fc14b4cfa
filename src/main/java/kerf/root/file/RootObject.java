package kerf.root.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import kerf.base.BadInputException;
import kerf.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * A stored object of any class. Its members are found on first use, and decoded when they are asked
 * for. One that is asked for and absent is bad input. Use it from one thread.
 */
public final class RootObject {
  /** Set in a TObject's bits if the number of a process follows them. */
  private static final int REFERENCED = 1 << 4;

  /** Set in a collection's version if each member of all its items is stored in a run. */
  private static final int MEMBERWISE = 1 << 14;

  private static final Member[] NO_MEMBERS = {};
  private static final int[] NO_PLACES = {};

  private record Field(Member member, int offset, int count) {}

  private final ObjectBuffer buffer;
  private final String className;
  private final int offset;

  /** The members found so far, with the offset and the count of values of each. */
  private Member[] members = NO_MEMBERS;

  private int[] places = NO_PLACES;
  private int found = -1;
  private int bits;

  RootObject(ObjectBuffer buffer, String className, int offset) {
    this.buffer = buffer;
    this.className = className;
    this.offset = offset;
  }

  public String className() {
    return className;
  }

  /** Its class and then its bases, nearest first. */
  public Set<String> lineage() {
    return buffer.streamers().lineage(className);
  }

  public boolean isA(String base) {
    return lineage().contains(base);
  }

  /** The same for every pointer to one object. */
  public int identity() {
    return offset;
  }

  /** The file, the key and the byte, for a message. */
  public String where() {
    return buffer.where(offset);
  }

  public BadInputException fault(String cause) {
    return new BadInputException(where() + ": " + cause);
  }

  public String name() {
    return has("fName") ? text("fName") : "";
  }

  /** Whether this flag, counted from 0, is set among those that every TObject has. */
  public boolean hasBit(int bit) {
    locateAll();
    return (bits >> bit & 1) != 0;
  }

  public boolean has(String member) {
    return find(member) != null;
  }

  public double number(String member) {
    return numbers(member, 1)[0];
  }

  /** An array, which must have at least so many values. */
  public double[] numbers(String member, int least) {
    Field field = field(member);
    Member.Scalar type = field.member().scalar();
    if (type == null || field.count() < least) {
      throw fault(member + " of a " + this + " needs " + Text.count(least, "number"));
    }
    Cursor in = buffer.at(field.offset());
    buffer.spend(field.count(), in);
    double[] values = new double[field.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.number(type);
    }
    return values;
  }

  public String text(String member) {
    Cursor in = buffer.at(field(member).offset());
    String text = in.text();
    buffer.spend(text.length(), in);
    return text;
  }

  /** What a member points to or holds; null for a null pointer, or if there is no such member. */
  public @Nullable RootObject optional(String member) {
    Field field = find(member);
    if (field == null) {
      return null;
    }
    return field.member().isPointer()
        ? buffer.pointer(buffer.at(field.offset()))
        : new RootObject(buffer, field.member().typeName().replace("*", ""), field.offset());
  }

  /** What a member points to, which must be of this class or one derived from it. */
  public RootObject object(String member, String base) {
    RootObject object = optional(member);
    if (object == null || !object.isA(base)) {
      throw fault(
          member
              + " of a "
              + this
              + " is "
              + (object == null ? "null" : "a " + object)
              + ", not a "
              + base);
    }
    return object;
  }

  /** The objects in a TObjArray or a TList, without its gaps. Those classes stream themselves. */
  public List<RootObject> items() {
    boolean list = className.equals("TList") || className.equals("THashList");
    if (!list && !className.equals("TObjArray")) {
      throw fault("a " + this + " is no list");
    }
    Cursor in = contents();
    skipTObject(in);
    in.skip(in.textLength());
    int count = in.i32();
    in.skip(list ? 0 : 4); // The lowest index.
    List<RootObject> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      buffer.spend(4, in);
      RootObject item = buffer.pointer(in);
      if (item != null) {
        items.add(item);
      }
      in.skip(list ? in.textLength() : 0); // Its drawing option.
    }
    return items;
  }

  /** One member of every item in a vector of plain structs, all in a row. */
  public double[] column(String vector, String wanted) {
    Field field = field(vector);
    String itemClass = field.member().typeName().replaceAll("^vector<|\\s*>$", "");
    Cursor in = buffer.at(field.offset());
    in.end();
    DoubleStream.Builder values = DoubleStream.builder();
    if ((in.i16() & MEMBERWISE) != 0) {
      List<Member> members = buffer.streamers().members(itemClass, in);
      gather(members, in.i32(), wanted, in, values);
    } else {
      for (int left = in.i32(); left > 0; left--) {
        in.end();
        gather(buffer.streamers().members(itemClass, in), 1, wanted, in, values);
      }
    }
    return values.build().toArray();
  }

  private void gather(
      List<Member> members, int items, String wanted, Cursor in, DoubleConsumer out) {
    for (Member member : members) {
      Member.Scalar type = member.scalar();
      if (type == null) {
        throw in.fault(Text.printable(member.name()) + " is no number");
      }
      long count = (long) items * Math.max(1, member.length());
      Cursor run = buffer.at(in.skip(count * type.size()));
      buffer.spend(1 + count, in);
      for (long i = 0; i < count && member.name().equals(wanted); i++) {
        out.accept(run.number(type));
      }
    }
  }

  /** A cursor just after its count of bytes and its version. */
  Cursor contents() {
    Cursor in = buffer.at(offset);
    in.end();
    in.skip(2);
    return in;
  }

  /** Gives its flags. */
  static int skipTObject(Cursor in) {
    in.skip(in.isCounted() ? 10 : 6);
    int flags = in.i32();
    in.skip((flags & REFERENCED) != 0 ? 2 : 0);
    return flags;
  }

  private Field field(String member) {
    Field field = find(member);
    if (field == null) {
      throw fault("a " + this + " has no " + member);
    }
    return field;
  }

  /** A class's own member hides its base's. */
  private @Nullable Field find(String member) {
    locateAll();
    int hash = member.hashCode();
    for (int i = found - 1; i >= 0; i--) {
      if (members[i].name().hashCode() == hash && members[i].name().equals(member)) {
        return new Field(members[i], places[2 * i], places[2 * i + 1]);
      }
    }
    return null;
  }

  private void locateAll() {
    if (found < 0) {
      found = 0;
      locate(className, buffer.at(offset), 0);
    }
  }

  /** Notes where each member of one class lies, up to the first whose length cannot be told. */
  private void locate(String type, Cursor in, int depth) {
    if (type.equals("TObject")) {
      bits = skipTObject(in);
      return;
    }
    if (depth > Streamers.MAX_BASES) {
      throw in.fault("a " + this + " has bases without end");
    }
    int end = in.end();
    for (Member member : buffer.streamers().members(type, in)) {
      buffer.spend(1 + found / 64, in);
      if (member.code() == Member.BASE) {
        locate(member.name(), in, depth + 1);
      } else if (!locate(member, in)) {
        break;
      }
    }
    if (in.at() > end) {
      throw in.fault("a " + this + " runs past its own end");
    }
    in.moveTo(end);
  }

  private boolean locate(Member member, Cursor in) {
    Member.Scalar type = member.scalar();
    int count = Math.max(1, member.length());
    if (type != null && member.code() > Member.COUNTED_ARRAY) {
      count = in.u8() == 0 ? 0 : (int) number(member.counter());
    }
    int start = in.at();
    if (type != null) {
      in.skip((long) count * type.size());
    } else if (member.code() == Member.TEXT) {
      in.skip(in.textLength());
    } else if (member.isPointer()) {
      ObjectBuffer.skipPointer(in);
    } else if (member.length() == 0 && in.isCounted()) {
      in.moveTo(in.end());
    } else {
      return false;
    }
    if (found == members.length) {
      members = Arrays.copyOf(members, 24 + 2 * found);
      places = Arrays.copyOf(places, 2 * members.length);
    }
    places[2 * found] = start;
    places[2 * found + 1] = count;
    members[found++] = member;
    return true;
  }

  @Override
  public String toString() {
    return Text.printable(className);
  }
}
