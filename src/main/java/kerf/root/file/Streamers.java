package kerf.root.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.io.Text;

/** The file's streamer information: the members of each version of each class that it holds. */
final class Streamers {
  /** The most base classes above one class. */
  static final int MAX_BASES = 32;

  private final Map<String, Map<Integer, List<Member>>> byName = new HashMap<>();
  private final Map<Integer, List<Member>> byChecksum = new HashMap<>();
  private final Map<String, Set<String>> lineages = new HashMap<>();

  /**
   * Reads the list of {@code TStreamerInfo}s. Their own layout is fixed, as nothing describes it.
   */
  void read(ObjectBuffer buffer) {
    for (RootObject info : buffer.top("TList").items()) {
      if (info.className().equals("TStreamerInfo")) {
        Cursor in = info.contents();
        String name = name(in);
        int checksum = in.i32();
        int version = in.i32();
        RootObject elements = buffer.pointer(in);
        List<Member> members =
            elements == null
                ? List.of()
                : elements.items().stream().map(Streamers::member).toList();
        byName.computeIfAbsent(name, key -> new HashMap<>()).put(version, members);
        byChecksum.put(checksum, members);
      }
    }
  }

  private static Member member(RootObject element) {
    Cursor in = element.contents();
    if (element.className().equals("TStreamerSTLstring")) {
      in.skip(6);
    }
    int end = in.end();
    int version = in.i16();
    String name = name(in);
    int code = in.i32();
    in.skip(4); // Its size in memory.
    int length = in.i32();
    in.skip(4); // How many dimensions, and then each of them.
    in.skip(4L * (version == 1 ? in.i32() : 5));
    String typeName = in.text();
    in.moveTo(end);
    String counter = "";
    if (element.className().equals("TStreamerBasicPointer")) {
      in.skip(4);
      counter = in.text();
    }
    if (length < 0) {
      throw in.fault("an array's length is " + length);
    }
    return new Member(
        name,
        element.className().equals("TStreamerBase") ? Member.BASE : code,
        typeName,
        length,
        counter);
  }

  /** Reads a {@code TNamed}. */
  private static String name(Cursor in) {
    int end = in.end();
    in.skip(2);
    RootObject.skipTObject(in);
    String name = in.text();
    in.moveTo(end);
    return name;
  }

  /** Reads a version and gives its members. A class with no version of its own has a checksum. */
  List<Member> members(String className, Cursor in) {
    int version = in.i16();
    List<Member> members = byName.getOrDefault(className, Map.of()).get(version);
    if (members == null && version <= 0) {
      members = byChecksum.get(in.i32());
    }
    if (members == null) {
      throw in.fault(
          "the file does not describe version " + version + " of " + Text.printable(className));
    }
    return members;
  }

  /** The members of every version of a class, without those of its bases. */
  List<Member> allMembers(String className) {
    return byName.getOrDefault(className, Map.of()).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  /** A class and its bases, nearest first. */
  Set<String> lineage(String className) {
    Set<String> known = lineages.get(className);
    if (known == null) {
      known = new LinkedHashSet<>();
      Deque<String> waiting = new ArrayDeque<>(List.of(className));
      while (!waiting.isEmpty() && known.size() < MAX_BASES) {
        String next = waiting.remove();
        if (known.add(next)) {
          allMembers(next).stream()
              .filter(member -> member.code() == Member.BASE)
              .forEach(member -> waiting.add(member.name()));
        }
      }
      lineages.put(className, known);
    }
    return known;
  }
}
