package kerf.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Things of one kind, found by name with or without the {@code 0x…} suffix. */
public final class NameIndex<T> {
  private static final int SUGGESTIONS = 3;

  private final String kind;
  private final Map<String, List<T>> byName = new LinkedHashMap<>();
  private final Map<String, Set<String>> spellings = new LinkedHashMap<>();

  /** Makes an empty index. Errors call each thing a {@code kind}. */
  public NameIndex(String kind) {
    this.kind = kind;
  }

  public void add(String name, T thing) {
    byName.computeIfAbsent(name, key -> new ArrayList<>()).add(thing);
    spellings.computeIfAbsent(Names.plain(name), key -> new LinkedHashSet<>()).add(name);
  }

  /** The first thing with just this name, or the only one that has it before a suffix. */
  public T one(String name) {
    List<T> exact = byName.get(name);
    if (exact != null) {
      return exact.get(0);
    }
    Set<String> full = spellings.get(name);
    if (full == null) {
      throw missing(name);
    }
    if (full.size() > 1) {
      List<String> first = List.copyOf(full).subList(0, Math.min(full.size(), SUGGESTIONS));
      throw new BadInputException(
          "more than one " + kind + " is named " + name + "; say which: " + either(first));
    }
    return one(full.iterator().next());
  }

  /**
   * All things with this name; or else all that match it as a * and ? pattern; or else those with
   * the one name that is the same when {@linkplain Names#folded folded}.
   */
  public List<T> all(String pattern) {
    Set<String> names = new LinkedHashSet<>(spellings.getOrDefault(pattern, Set.of()));
    if (byName.containsKey(pattern)) {
      names.add(pattern);
    }
    if (names.isEmpty()) {
      for (Map.Entry<String, Set<String>> entry : spellings.entrySet()) {
        if (matches(pattern, entry.getKey())) {
          names.addAll(entry.getValue());
        }
      }
    }
    if (names.isEmpty()) {
      String typed = Names.folded(pattern);
      List<String> near =
          spellings.keySet().stream().filter(name -> Names.folded(name).equals(typed)).toList();
      if (near.size() == 1) {
        return all(near.get(0));
      }
    }
    List<T> found = new ArrayList<>();
    for (String name : names) {
      found.addAll(byName.getOrDefault(name, List.of()));
    }
    if (found.isEmpty()) {
      throw missing(pattern);
    }
    return found;
  }

  private static boolean matches(String pattern, String name) {
    int p = 0;
    int n = 0;
    int star = -1;
    int resume = 0;
    while (n < name.length()) {
      char wanted = p < pattern.length() ? pattern.charAt(p) : 0;
      if (wanted == '*') {
        star = p++;
        resume = n;
      } else if (wanted == '?' || wanted == name.charAt(n)) {
        p++;
        n++;
      } else if (star >= 0) {
        p = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(p).replace("*", "").isEmpty();
  }

  private BadInputException missing(String name) {
    return new BadInputException(
        "no " + kind + " is named " + name + suggestion(Names.plain(name), spellings.keySet()));
  }

  /** Such as {@code ; did you mean a or b?}, or the empty string if no known name is near. */
  public static String suggestion(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    Map<String, Integer> costs = new LinkedHashMap<>();
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int allowed = Math.min(1 + typed.length() / 4, 6);
      boolean comparable = Math.abs(lower.length() - typed.length()) <= allowed;
      int edits = comparable ? edits(typed, lower) : Integer.MAX_VALUE;
      if (edits <= allowed) {
        costs.put(candidate, edits);
      } else if (typed.length() > 1 && lower.contains(typed)) {
        costs.put(candidate, allowed + lower.length() - typed.length());
      }
    }
    List<String> best =
        costs.entrySet().stream()
            .sorted(Comparator.comparingInt(Map.Entry::getValue))
            .limit(SUGGESTIONS)
            .map(Map.Entry::getKey)
            .toList();
    return best.isEmpty() ? "" : "; did you mean " + either(best) + "?";
  }

  private static String either(List<String> names) {
    int last = names.size() - 1;
    return (last > 0 ? String.join(", ", names.subList(0, last)) + " or " : "") + names.get(last);
  }

  /** Levenshtein's distance, a row of the table at a time. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int swap = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
