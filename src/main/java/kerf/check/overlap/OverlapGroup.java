package kerf.check.overlap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kerf.base.Names;
import kerf.io.Text;

/**
 * The overlaps that have one cause. Volumes whose names differ only in their numbers, as a plane's
 * wires do, count as one, and are then named with * for each number.
 *
 * @param overlaps deepest first
 */
public record OverlapGroup(Cause cause, List<Overlap> overlaps) {
  /**
   * Two logical volumes, by name and in the order of their names, and their mother. For a
   * protrusion {@code b} is the mother.
   */
  public record Cause(Pair.Kind kind, String a, String b, String mother) {
    public static Cause of(Pair pair) {
      return of(
          pair.kind(),
          Names.plain(pair.a().volume().name()),
          Names.plain(pair.b().volume().name()),
          Names.plain(pair.mother().volume().name()));
    }

    static Cause of(Pair.Kind kind, String a, String b, String mother) {
      return kind == Pair.Kind.SIBLING && a.compareTo(b) > 0
          ? new Cause(kind, b, a, mother)
          : new Cause(kind, a, b, mother);
    }

    private Cause unnumbered() {
      return of(
          kind,
          a.replaceAll("\\d+", "*"),
          kind == Pair.Kind.SIBLING ? b.replaceAll("\\d+", "*") : b,
          mother);
    }

    @Override
    public String toString() {
      return Text.printable(
          kind == Pair.Kind.PROTRUSION
              ? a + " sticks out of " + b
              : a + " overlaps " + (a.equals(b) ? "its own copies" : b) + " in " + mother);
    }
  }

  public OverlapGroup {
    overlaps = List.copyOf(overlaps);
  }

  /** Groups overlaps that come deepest first, and keeps that order. */
  public static List<OverlapGroup> of(List<Overlap> overlaps) {
    Map<Cause, List<Overlap>> groups =
        overlaps.stream()
            .collect(
                Collectors.groupingBy(
                    overlap -> Cause.of(overlap.pair()).unnumbered(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group -> {
              List<Cause> causes =
                  group.getValue().stream()
                      .map(overlap -> Cause.of(overlap.pair()))
                      .distinct()
                      .limit(2)
                      .toList();
              return new OverlapGroup(
                  causes.size() == 1 ? causes.get(0) : group.getKey(), group.getValue());
            })
        .toList();
  }

  public Overlap deepest() {
    return overlaps.get(0);
  }

  public String sentence() {
    String depth = Text.rounded(deepest().depth(), 3) + " mm";
    return cause
        + (overlaps.size() == 1
            ? " by " + depth
            : " by up to " + depth + ", in " + overlaps.size() + " places");
  }
}
