package kerf.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.Names;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.check.overlap.Pair;
import kerf.inspect.ReplayCommands;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.load.GeometrySource;

/** What {@code overlaps} prints, as JSON or as text. */
record OverlapListing(OverlapReport report, OverlapOptions options, GeometrySource source) {
  JsonObject json() {
    return JsonObject.versioned("kerf-overlaps", 1)
        .put("tolerance_mm", options.tolerance())
        .put("shard", options.shard() + "/" + options.shards())
        .put(
            "summary",
            new JsonObject()
                .put("pairs", report.pairs())
                .put("clear", report.clear())
                .put("overlapping", report.overlaps().size())
                .put("undecided", report.undecided().size())
                .put("many", report.many().size() + report.undecidedMany()))
        .put("overlaps", report.overlaps().stream().map(this::json).toList())
        .put("undecided", report.undecided().stream().map(OverlapListing::json).toList())
        .put("many", report.many().stream().map(this::json).toList())
        .put("too_thin", report.tooThin().stream().map(v -> Names.plain(v.name())).toList());
  }

  private static JsonObject json(Pair pair) {
    return new JsonObject()
        .put("kind", pair.kind().name().toLowerCase(Locale.ROOT))
        .put("a", pair.nameOfA())
        .put("b", pair.nameOfB())
        .put("mother", Names.plain(pair.mother().volume().name()))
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

  void print(int limit, PrintWriter out) {
    for (Overlap overlap : first(report.overlaps(), limit)) {
      Pair pair = overlap.pair();
      out.println(overlap.sentence());
      printPaths(pair, out);
      out.println("  at " + point(overlap));
      out.println("  " + command(overlap) + "\n");
    }
    for (Pair pair : first(report.undecided(), limit)) {
      out.println(Text.printable("undecided: " + pair.nameOfA() + " and " + pair.nameOfB()));
      printPaths(pair, out);
      out.println();
    }
    for (Overlap overlap : first(report.many(), limit)) {
      out.println("marked MANY, so no fault: " + overlap.sentence());
    }
    if (Math.max(
            report.overlaps().size(), Math.max(report.undecided().size(), report.many().size()))
        > limit) {
      out.println("There are more: raise --limit, or use --json.");
    }
    String faults =
        report.overlaps().size() + " overlapping, " + report.undecided().size() + " undecided";
    long many = report.many().size() + report.undecidedMany();
    faults += many == 0 ? "" : ", " + many + " marked MANY";
    String tolerance = " (tolerance " + Text.rounded(options.tolerance(), 6) + " mm)";
    String pairs = Text.count(report.pairs(), "pair");
    out.println(pairs + ": " + report.clear() + " proved clear, " + faults + tolerance);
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
