package kerf.cli;

import java.io.PrintWriter;
import kerf.diff.Change;
import kerf.diff.Comparison;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.math.Vec3;
import kerf.report.ChangePage;
import kerf.report.Page;

/** What {@code diff} prints. */
record ChangeListing(
    Comparison comparison, double tolerance, GeometrySource old, GeometrySource source)
    implements Listing {
  @Override
  public JsonObject json() {
    return JsonObject.versioned("kerf-diff", 1)
        .put("tolerance_mm", tolerance)
        .put("same", comparison.isSame())
        .put("changes", comparison.changes().stream().map(ChangeListing::json).toList())
        .put("undecided", comparison.undecided().stream().map(ChangeListing::json).toList())
        .put(
            "renamed",
            comparison.renamed().stream()
                .map(
                    rename ->
                        new JsonObject().put("old", rename.before()).put("new", rename.after()))
                .toList());
  }

  private static JsonObject json(Change change) {
    return new JsonObject()
        .put("kind", change.kind().toString())
        .put("volume", change.volume())
        .put("detail", change.detail())
        .put("path", change.site().path().toString())
        .put("logical_volumes", change.others() + 1)
        .put("copies", change.copies())
        .put("mass_kg", change.mass().value())
        .put("mass_error_kg", change.mass().error())
        .put("point", change.site().point());
  }

  @Override
  public void print(int limit, PrintWriter out) {
    for (Change change : comparison.all().stream().limit(limit).toList()) {
      Vec3 point = change.site().point();
      out.println(change.sentence());
      out.println(
          Text.printable("  " + change.site().path())
              + (point == null ? "" : " differs at " + Text.rounded(point, 10)));
    }
    comparison.renamed().stream()
        .limit(limit)
        .forEach(
            rename ->
                out.println(
                    Text.printable("renamed " + rename.before() + " to " + rename.after())));
    if (Math.max(comparison.all().size(), comparison.renamed().size()) > limit) {
      out.println("There are more: raise --limit, or use --json.");
    }
    out.println(comparison.summary() + " (tolerance " + Text.rounded(tolerance, 6) + " mm)");
  }

  @Override
  public Page page() {
    return ChangePage.of(comparison, old, source);
  }
}
