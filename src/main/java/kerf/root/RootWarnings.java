package kerf.root;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import kerf.io.Text;
import kerf.root.file.RootObject;

/** The oddities that a read lets pass: the first of each kind, and how many more there are. */
final class RootWarnings {
  private final boolean strict;
  private final Map<String, String> firsts = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  RootWarnings(boolean strict) {
    this.strict = strict;
  }

  /**
   * Notes an oddity, or under {@code --strict} refuses the file for it.
   *
   * @param remedy what the reader does about it, which also tells one kind from another
   */
  void add(RootObject object, String name, String fault, String remedy) {
    if (counts.merge(remedy, 1, Integer::sum) == 1) {
      String what = "the " + object + " '" + Text.printable(name) + "' " + fault;
      if (strict) {
        throw object.fault(what + " (an error under --strict)");
      }
      firsts.put(remedy, object.where() + ": " + what + "; " + remedy);
    }
  }

  void report(Consumer<String> out) {
    firsts.forEach(
        (remedy, first) -> {
          int others = counts.getOrDefault(remedy, 1) - 1;
          out.accept(others == 0 ? first : first + " (likewise " + others + " more)");
        });
  }
}
