package kerf.check.overlap;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import kerf.base.Names;
import kerf.check.overlap.OverlapGroup.Cause;
import kerf.io.Json;
import kerf.io.JsonObject;
import org.jspecify.annotations.Nullable;

/** The faults that a geometry had before, so that only new or deeper ones need count. */
public final class Baseline {
  /**
   * A depth is that of the best witness found, and another search may find one deeper by up to this
   * ratio.
   */
  private static final double SLACK = 1.05;

  /**
   * What has become of the faults.
   *
   * @param worse the overlaps that are new, or deeper, from the deepest
   * @param undecided the undecided pairs that are new
   * @param mended how many fewer overlaps each cause has
   */
  public record Verdict(List<Overlap> worse, List<Pair> undecided, Map<Cause, Integer> mended) {
    public boolean isClean() {
      return worse.isEmpty() && undecided.isEmpty();
    }
  }

  /** By cause. An undecided pair has the depth 0. */
  private final Map<Cause, List<Double>> depths = new LinkedHashMap<>();

  /** Whether the causes have placements' names, which are all that release 0.1 wrote. */
  private boolean byPlacement;

  private Baseline() {}

  public static Baseline of(OverlapReport report) {
    Baseline baseline = new Baseline();
    report.overlaps().forEach(overlap -> baseline.add(Cause.of(overlap.pair()), overlap.depth()));
    report.undecided().forEach(pair -> baseline.add(Cause.of(pair), 0));
    return baseline;
  }

  /** Reads what {@code overlaps --json} wrote. */
  public static Baseline read(Path file) {
    JsonObject json = Json.read(file);
    json.requireFormat("kerf-overlaps", 1);
    Baseline baseline = new Baseline();
    baseline.byPlacement = !json.has("groups");
    String prefix = baseline.byPlacement ? "" : "volume_";
    for (String list : List.of("overlaps", "undecided")) {
      for (JsonObject one : json.objects(list)) {
        Pair.Kind kind =
            one.text("kind").equals("sibling") ? Pair.Kind.SIBLING : Pair.Kind.PROTRUSION;
        baseline.add(
            Cause.of(kind, one.text(prefix + "a"), one.text(prefix + "b"), one.text("mother")),
            list.equals("overlaps") ? one.number("depth_mm") : 0);
      }
    }
    return baseline;
  }

  private void add(Cause cause, double depth) {
    depths.computeIfAbsent(cause, key -> new ArrayList<>()).add(depth);
  }

  private Cause cause(Pair pair) {
    return byPlacement
        ? Cause.of(
            pair.kind(), pair.nameOfA(), pair.nameOfB(), Names.plain(pair.mother().volume().name()))
        : Cause.of(pair);
  }

  /**
   * Each fault is excused by one old fault of the same cause that was as deep, and no old one
   * excuses two.
   */
  public Verdict judge(OverlapReport report, double tolerance) {
    Map<Cause, Queue<Double>> left = new LinkedHashMap<>();
    depths.forEach(
        (cause, old) ->
            left.put(
                cause, new ArrayDeque<>(old.stream().sorted(Comparator.reverseOrder()).toList())));
    Map<Cause, Integer> mended = new LinkedHashMap<>();
    depths.forEach(
        (cause, old) -> mended.put(cause, (int) old.stream().filter(depth -> depth > 0).count()));
    List<Overlap> worse = new ArrayList<>();
    for (Overlap overlap : report.overlaps()) {
      Cause cause = cause(overlap.pair());
      mended.merge(cause, -1, Integer::sum);
      if (!excuse(left.get(cause), (overlap.depth() - tolerance) / SLACK)) {
        worse.add(overlap);
      }
    }
    List<Pair> undecided = new ArrayList<>();
    for (Pair pair : report.undecided()) {
      if (!excuse(left.get(cause(pair)), 0)) {
        undecided.add(pair);
      }
    }
    mended.values().removeIf(count -> count <= 0);
    return new Verdict(worse, undecided, mended);
  }

  private static boolean excuse(@Nullable Queue<Double> old, double depth) {
    boolean excused = old != null && !old.isEmpty() && old.element() >= depth;
    if (old != null && excused) {
      old.remove();
    }
    return excused;
  }
}
