package kerf.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.Names;
import kerf.check.overlap.Baseline;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapGroup;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.check.overlap.Pair;
import kerf.inspect.ReplayCommands;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.report.OverlapPage;
import kerf.report.Page;
import org.jspecify.annotations.Nullable;

/**
 * What {@code overlaps} prints.
 *
 * @param verdict null without a baseline. With one, the text and the page have only what is worse.
 */
record OverlapListing(
    Model model,
    OverlapReport report,
    Baseline.@Nullable Verdict verdict,
    OverlapOptions options,
    GeometrySource source)
    implements Listing {
  private static final int MOST_MENDED = 20;

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.versioned("kerf-overlaps", 1)
            .put("tolerance_mm", options.tolerance())
            .put("shard", options.shard() + "/" + options.shards())
            .put(
                "summary",
                new JsonObject()
                    .put("pairs", report.pairs())
                    .put("clear", report.clear())
                    .put("overlapping", report.overlaps().size())
                    .put("undecided", report.undecided().size())
                    .put("many", report.many().size() + report.undecidedMany())
                    .put("piled", report.piled()))
            .put("groups", groups(report.overlaps()))
            .put("overlaps", report.overlaps().stream().map(this::json).toList())
            .put("undecided", report.undecided().stream().map(OverlapListing::json).toList())
            .put("many", report.many().stream().map(this::json).toList())
            .put("too_thin", report.tooThin().stream().map(v -> Names.plain(v.name())).toList());
    return verdict == null
        ? json
        : json.put(
            "baseline",
            new JsonObject()
                .put("worse", groups(verdict.worse()))
                .put("undecided", verdict.undecided().stream().map(OverlapListing::json).toList())
                .put(
                    "mended",
                    verdict.mended().entrySet().stream()
                        .map(entry -> json(entry.getKey()).put("count", entry.getValue()))
                        .toList()));
  }

  private List<JsonObject> groups(List<Overlap> overlaps) {
    return OverlapGroup.of(overlaps).stream()
        .map(
            group ->
                json(group.cause())
                    .put("count", group.overlaps().size())
                    .put("deepest", json(group.deepest())))
        .toList();
  }

  private static JsonObject json(OverlapGroup.Cause cause) {
    return new JsonObject()
        .put("kind", cause.kind().name().toLowerCase(Locale.ROOT))
        .put("volume_a", cause.a())
        .put("volume_b", cause.b())
        .put("mother", cause.mother());
  }

  private static JsonObject json(Pair pair) {
    return new JsonObject()
        .put("kind", pair.kind().name().toLowerCase(Locale.ROOT))
        .put("a", pair.nameOfA())
        .put("b", pair.nameOfB())
        .put("mother", Names.plain(pair.mother().volume().name()))
        .put("volume_a", Names.plain(pair.a().volume().name()))
        .put("volume_b", Names.plain(pair.b().volume().name()))
        .put("path_a", pair.a())
        .put("path_b", pair.b());
  }

  private JsonObject json(Overlap overlap) {
    Pair pair = overlap.pair();
    return json(pair)
        .put("depth_mm", overlap.depth())
        .put("point", overlap.point())
        .put("point_in_mother", pair.mother().worldFromLocal().inverse().point(overlap.point()))
        .put("command", command(overlap));
  }

  private String command(Overlap overlap) {
    List<String> words = new ArrayList<>();
    words.add("--plane=" + "xyz".charAt(overlap.viewAxis()));
    words.add("--centre=" + point(overlap));
    words.add("--width=" + Text.rounded(overlap.viewWidth(), 2));
    words.addAll(List.of("--shade=volume", "-o", "overlap.png"));
    return ReplayCommands.of("slice", source, words);
  }

  /** The witness, with digits enough to stay well within the overlap. */
  private static String point(Overlap overlap) {
    double spread = Math.log10(1 + overlap.point().maxAbs() / overlap.depth());
    return Text.rounded(overlap.point(), Math.min(17, 4 + (int) spread));
  }

  private List<OverlapGroup> faults() {
    return OverlapGroup.of(verdict == null ? report.overlaps() : verdict.worse());
  }

  @Override
  public void print(int limit, PrintWriter out) {
    List<OverlapGroup> groups = faults();
    for (OverlapGroup group : first(groups, limit)) {
      Overlap overlap = group.deepest();
      out.println(
          group.overlaps().size() == 1 ? overlap.sentence() : group.sentence() + "; the deepest:");
      printPaths(overlap.pair(), out);
      out.println("  at " + point(overlap));
      out.println("  " + command(overlap) + "\n");
    }
    List<Pair> undecided = verdict == null ? report.undecided() : verdict.undecided();
    for (Pair pair : first(undecided, limit)) {
      out.println(Text.printable("undecided: " + pair.nameOfA() + " and " + pair.nameOfB()));
      printPaths(pair, out);
      out.println();
    }
    List<OverlapGroup> many = verdict == null ? OverlapGroup.of(report.many()) : List.of();
    first(many, limit)
        .forEach(group -> out.println("marked MANY, so no fault: " + group.sentence()));
    if (Math.max(groups.size(), Math.max(undecided.size(), many.size())) > limit) {
      out.println("There are more: raise --limit, or use --json.");
    }
    summary(groups, limit).forEach(out::println);
  }

  @Override
  public Page page() {
    List<OverlapGroup> groups = faults();
    return OverlapPage.of(model, source, summary(groups, MOST_MENDED), groups);
  }

  private List<String> summary(List<OverlapGroup> groups, int limit) {
    List<String> lines = new ArrayList<>();
    if (verdict != null) {
      verdict.mended().entrySet().stream()
          .limit(limit)
          .forEach(
              entry ->
                  lines.add(
                      "mended: "
                          + entry.getKey()
                          + (entry.getValue() > 1 ? ", in " + entry.getValue() + " places" : "")));
      lines.add(
          "against the baseline: "
              + verdict.worse().size()
              + " new or deeper, "
              + verdict.undecided().size()
              + " newly undecided, "
              + verdict.mended().values().stream().mapToInt(count -> count).sum()
              + " mended");
    } else if (groups.size() < report.overlaps().size()) {
      lines.add("the overlaps have " + Text.count(groups.size(), "cause"));
    }
    if (report.piled() > 0) {
      lines.add(
          "copies are piled at one place; each is listed once, and "
              + report.piled()
              + " more pairs of them are not");
    }
    String faults =
        report.overlaps().size() + " overlapping, " + report.undecided().size() + " undecided";
    long many = report.many().size() + report.undecidedMany();
    faults += many == 0 ? "" : ", " + many + " marked MANY";
    lines.add(
        Text.count(report.pairs(), "pair")
            + ": "
            + report.clear()
            + " proved clear, "
            + faults
            + " (tolerance "
            + Text.rounded(options.tolerance(), 6)
            + " mm)");
    return lines;
  }

  private static void printPaths(Pair pair, PrintWriter out) {
    out.println(Text.printable("  " + pair.a()));
    if (pair.kind() == Pair.Kind.SIBLING) {
      out.println(Text.printable("  " + pair.b()));
    }
  }

  private static <T> List<T> first(List<T> list, int count) {
    return list.subList(0, Math.min(count, list.size()));
  }
}
