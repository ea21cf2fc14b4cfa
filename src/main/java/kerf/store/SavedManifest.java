package kerf.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.io.JsonObject;
import kerf.model.Auxiliary;
import kerf.model.Constituent;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.OpticalSurfaces;
import kerf.model.OpticalSurfaces.Border;
import kerf.model.OpticalSurfaces.Skin;
import kerf.model.Volume;

/** The text of a saved model: its version, names, materials, auxiliaries and optical surfaces. */
final class SavedManifest {
  static final String ENTRY = "manifest.json";

  private static final String FORMAT = "kerf-model";
  private static final int VERSION = 2;

  private final JsonObject json;

  SavedManifest(JsonObject json) {
    json.requireFormat(FORMAT, VERSION);
    this.json = json;
  }

  static JsonObject encode(Model model, SavedVolumes saved, SavedTables tables) {
    List<JsonObject> materials = new ArrayList<>();
    for (Material material : saved.materials.keySet()) {
      materials.add(encode(material));
    }
    List<JsonObject> auxiliaries = new ArrayList<>();
    for (Volume volume : model.volumes()) {
      if (!volume.auxiliaries().isEmpty()) {
        JsonObject entry = new JsonObject().put("volume", saved.nodeRows.get(volume));
        auxiliaries.add(entry.put("tags", encode(volume.auxiliaries())));
      }
    }
    List<JsonObject> skins = new ArrayList<>();
    for (Skin skin : model.surfaces().skins()) {
      skins.add(named(skin.name()).put("volume", skin.volume()));
    }
    List<JsonObject> borders = new ArrayList<>();
    for (Border border : model.surfaces().borders()) {
      borders.add(named(border.name()).put("from", border.from()).put("to", border.to()));
    }
    return JsonObject.versioned(FORMAT, VERSION)
        .put("volumes", model.world().expandedCount())
        .put("materials", materials)
        .put("auxiliaries", auxiliaries)
        .put("skins", skins)
        .put("borders", borders)
        .put(
            "many",
            saved.manyRows.stream().map(row -> new JsonObject().put("instance", row)).toList())
        .put("names", tables.names());
  }

  private static JsonObject named(String name) {
    return new JsonObject().put("name", name);
  }

  /** JSON has no infinity, so a vacuum's lengths are saved as 0. Unknown ones are left out. */
  private static JsonObject encode(Material material) {
    JsonObject json = named(material.name()).put("density", material.density());
    if (!Double.isNaN(material.radiationLength())) {
      json.put(
          "x0_mm", Double.isInfinite(material.radiationLength()) ? 0 : material.radiationLength());
    }
    if (!Double.isNaN(material.interactionLength())) {
      json.put(
          "lambda_mm",
          Double.isInfinite(material.interactionLength()) ? 0 : material.interactionLength());
    }
    List<JsonObject> parts = new ArrayList<>();
    for (Constituent part : material.composition()) {
      parts.add(
          new JsonObject().put("z", part.z()).put("a", part.a()).put("fraction", part.fraction()));
    }
    return json.put("composition", parts);
  }

  private static List<JsonObject> encode(List<Auxiliary> tags) {
    List<JsonObject> encoded = new ArrayList<>();
    for (Auxiliary tag : tags) {
      JsonObject one = new JsonObject().put("type", tag.type()).put("value", tag.value());
      encoded.add(one.put("unit", tag.unit()).put("tags", encode(tag.children())));
    }
    return encoded;
  }

  List<String> names() {
    return json.texts("names");
  }

  List<Material> materials() {
    return json.objects("materials").stream().map(SavedManifest::material).toList();
  }

  /** Version 1 has only the density. */
  private static Material material(JsonObject json) {
    if (!json.has("composition")) {
      return new Material(json.text("name"), json.number("density"));
    }
    List<Constituent> parts = new ArrayList<>();
    for (JsonObject part : json.objects("composition")) {
      parts.add(new Constituent(part.number("z"), part.number("a"), part.number("fraction")));
    }
    return new Material(
        json.text("name"),
        json.number("density"),
        length(json, "x0_mm"),
        length(json, "lambda_mm"),
        parts);
  }

  private static double length(JsonObject material, String key) {
    double length = material.has(key) ? material.number(key) : Double.NaN;
    if (length < 0) {
      throw material.fault(key, "a length must not be negative");
    }
    return length == 0 ? Double.POSITIVE_INFINITY : length;
  }

  /** The rows of the instances that are marked MANY. */
  Set<Integer> many() {
    Set<Integer> rows = new HashSet<>();
    for (JsonObject entry : json.has("many") ? json.objects("many") : List.<JsonObject>of()) {
      rows.add(entry.integer("instance"));
    }
    return rows;
  }

  /** Each volume's tags, by its row. */
  Map<Integer, List<Auxiliary>> auxiliaries() {
    Map<Integer, List<Auxiliary>> byRow = new HashMap<>();
    for (JsonObject entry : json.objects("auxiliaries")) {
      byRow.put(entry.integer("volume"), tags(entry));
    }
    return byRow;
  }

  private static List<Auxiliary> tags(JsonObject parent) {
    List<Auxiliary> tags = new ArrayList<>();
    for (JsonObject tag : parent.objects("tags")) {
      tags.add(new Auxiliary(tag.text("type"), tag.text("value"), tag.text("unit"), tags(tag)));
    }
    return tags;
  }

  OpticalSurfaces surfaces() {
    List<Skin> skins = new ArrayList<>();
    for (JsonObject skin : json.objects("skins")) {
      skins.add(new Skin(skin.text("name"), skin.text("volume")));
    }
    List<Border> borders = new ArrayList<>();
    for (JsonObject border : json.objects("borders")) {
      borders.add(new Border(border.text("name"), border.text("from"), border.text("to")));
    }
    return new OpticalSurfaces(skins, borders);
  }
}
