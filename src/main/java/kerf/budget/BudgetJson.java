package kerf.budget;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import kerf.io.Json;
import kerf.io.JsonObject;

/** A {@link Budget} as JSON. docs/formats.md gives the keys. */
public final class BudgetJson {
  private static final String FORMAT = "kerf-budget";
  private static final int VERSION = 1;

  private BudgetJson() {}

  /** Its means and profiles. */
  public static JsonObject summary(Budget budget) {
    RayScan scan = budget.scan();
    JsonObject json =
        JsonObject.versioned(FORMAT, VERSION)
            .put("geometry", budget.title())
            .put("rays", budget.rays());
    List<JsonObject> parts = new ArrayList<>();
    for (String part : budget.parts(Quantity.X0)) {
      parts.add(
          withProfiles(
              new JsonObject().put("name", part), quantity -> budget.profile(part, quantity)));
    }
    return withProfiles(json, budget::profile)
        .put(
            "bins",
            IntStream.range(budget.firstRow(), budget.endRow())
                .mapToDouble(scan.rows()::centre)
                .toArray())
        .put("parts", parts)
        .put(
            "scan",
            new JsonObject()
                .put("rows", json(scan.rows()))
                .put("columns", json(scan.columns()))
                .put("origin", scan.origin())
                .put("direction", scan.direction()));
  }

  /** With the raw sums too, which {@link #read} needs. */
  public static JsonObject whole(Budget budget) {
    return summary(budget)
        .put(
            "sums",
            new JsonObject()
                .put("settings", budget.settings())
                .put("first_row", budget.firstRow())
                .put("end_row", budget.endRow())
                .put("parts", budget.allParts())
                .put("profile", budget.profileSums())
                .put("map", budget.mapSums()));
  }

  private static JsonObject withProfiles(JsonObject json, Function<Quantity, double[]> profiles) {
    JsonObject mean = new JsonObject();
    JsonObject profile = new JsonObject();
    for (Quantity quantity : Quantity.values()) {
      double[] values = profiles.apply(quantity);
      mean.put(quantity.key(), Budget.mean(values));
      profile.put(quantity.key(), values);
    }
    return json.put("mean", mean).put("profile", profile);
  }

  private static JsonObject json(ScanAxis axis) {
    return new JsonObject()
        .put("axis", axis.kind().key())
        .put("min", axis.min())
        .put("max", axis.max())
        .put("bins", axis.bins());
  }

  public static Budget read(Path file) {
    JsonObject json = Json.read(file);
    json.requireFormat(FORMAT, VERSION);
    if (!json.has("sums")) {
      throw json.fault("sums", "it is only a summary; save a budget with -o FILE.json");
    }
    JsonObject given = json.object("scan");
    RayScan scan =
        json.blame(
            "scan",
            () ->
                new RayScan(
                    axis(given.object("rows")),
                    axis(given.object("columns")),
                    given.vector("origin"),
                    given.vector("direction")));
    JsonObject sums = json.object("sums");
    int first = sums.integer("first_row");
    int end = sums.integer("end_row");
    int cell = Budget.cellSize(scan.rows());
    if (first < 0
        || end < first
        || end > scan.rows().bins()
        || (first < end && first % cell != 0)
        || (end < scan.rows().bins() && end % cell != 0)) {
      throw sums.fault("first_row", "those rows are no shard of the scan");
    }
    Budget budget =
        sums.blame(
            "parts",
            () ->
                new Budget(
                    json.text("geometry"),
                    scan,
                    sums.text("settings"),
                    sums.texts("parts"),
                    first,
                    end));
    fill(sums, "profile", budget.profileSums());
    fill(sums, "map", budget.mapSums());
    return budget;
  }

  private static void fill(JsonObject sums, String key, double[] into) {
    double[] values = sums.numbers(key);
    if (values.length != into.length) {
      throw sums.fault(
          key, "\"" + key + "\" has " + values.length + " numbers, not " + into.length);
    }
    System.arraycopy(values, 0, into, 0, into.length);
  }

  private static ScanAxis axis(JsonObject json) {
    ScanAxis.Kind kind = json.blame("axis", () -> ScanAxis.Kind.parse(json.text("axis")));
    return new ScanAxis(kind, json.number("min"), json.number("max"), json.integer("bins"));
  }
}
