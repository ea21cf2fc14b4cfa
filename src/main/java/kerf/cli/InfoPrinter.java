package kerf.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import kerf.base.Names;
import kerf.diff.Fingerprints;
import kerf.inspect.MaterialText;
import kerf.inspect.ModelInfo;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.math.Box;
import kerf.model.Volume;
import org.jspecify.annotations.Nullable;

/** Prints a {@link ModelInfo}, as JSON or as text. */
record InfoPrinter(ModelInfo info) {
  private static final int LONGEST_PRINTED_LIST = 12;
  private static final String ROW = "%12s %11s  %s";

  private static final String MATERIAL_ROW = "%12s %11s %11s %11s  %s";

  JsonObject json() {
    Volume world = info.model().world();
    JsonObject json =
        new JsonObject()
            .put("world", Names.plain(world.name()))
            .put("fingerprint", Fingerprints.of(info.model()))
            .put("volumes", world.expandedCount())
            .put("logical_volumes", info.model().volumes().size())
            .put("placements", info.census().placements())
            .put("depth", info.census().depth())
            .put("world_bounds", json(world.solid().body().bounds()));
    ModelInfo.Shown shown = info.shown();
    if (shown != null) {
      json.put("bounds", json(shown.bounds())).put("scene_bytes", shown.sceneBytes());
    }
    JsonObject solids = new JsonObject();
    info.solids().forEach(solids::put);
    return json.put("solids", solids)
        .put("materials", info.materials().stream().map(InfoPrinter::json).toList())
        .put("repeats", info.repeats().stream().map(this::json).toList());
  }

  private static @Nullable JsonObject json(Box box) {
    return box.isEmpty() ? null : new JsonObject().put("min", box.min()).put("max", box.max());
  }

  private static JsonObject json(ModelInfo.Use use) {
    return new JsonObject()
        .put("name", Names.plain(use.material().name()))
        .put("density_g_cm3", use.material().density())
        .put("volumes", use.volumes())
        .put("x0_mm", use.material().radiationLength())
        .put("lambda_mm", use.material().interactionLength());
  }

  private JsonObject json(Volume repeat) {
    return new JsonObject()
        .put("volume", Names.plain(repeat.name()))
        .put("copies", info.census().copies(repeat))
        .put("volumes_each", repeat.expandedCount());
  }

  void print(PrintWriter out) {
    Volume world = info.model().world();
    out.println("world       " + Text.name(world.name()));
    out.println("volumes     " + world.expandedCount() + " placed");
    out.println("logical     " + info.model().volumes().size());
    out.println("placements  " + info.census().placements());
    out.println("depth       " + info.census().depth());
    out.println("fingerprint " + Fingerprints.of(info.model()));
    out.println("world box   " + text(world.solid().body().bounds()));
    ModelInfo.Shown shown = info.shown();
    if (shown != null) {
      out.println("shown box   " + text(shown.bounds()));
      out.println("memory      " + Text.rounded(shown.sceneBytes() / 1e6, 3) + " MB on the device");
    }
    out.println(
        info.solids().entrySet().stream()
            .map(kind -> kind.getValue() + " " + kind.getKey())
            .collect(Collectors.joining(", ", "solids      ", "")));
    list(
        out,
        MATERIAL_ROW.formatted("volumes", "g/cm3", "X0, mm", "lambda, mm", "material"),
        info.materials(),
        InfoPrinter::text);
    list(out, ROW.formatted("copies", "volumes", "repeated subtree"), info.repeats(), this::text);
  }

  private static String text(ModelInfo.Use use) {
    String density = Text.rounded(use.material().density(), 4);
    return MATERIAL_ROW.formatted(
        use.volumes(),
        density,
        MaterialText.figure(use.material().radiationLength()),
        MaterialText.figure(use.material().interactionLength()),
        Text.name(use.material().name()));
  }

  private String text(Volume repeat) {
    return ROW.formatted(
        info.census().copies(repeat), repeat.expandedCount(), Text.name(repeat.name()));
  }

  private static String text(Box box) {
    return box.isEmpty()
        ? "empty"
        : Text.rounded(box.min(), 7) + " to " + Text.rounded(box.max(), 7) + " mm";
  }

  static <T> void list(PrintWriter out, String header, List<T> rows, Function<T, String> line) {
    if (!rows.isEmpty()) {
      out.println("\n" + header);
    }
    rows.stream().limit(LONGEST_PRINTED_LIST).map(line).forEach(out::println);
    if (rows.size() > LONGEST_PRINTED_LIST) {
      out.println("  and " + (rows.size() - LONGEST_PRINTED_LIST) + " more; --json lists all");
    }
  }
}
