package kerf.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;
import kerf.solid.Vec2;
import kerf.solid.Xtru;
import kerf.solid.ZPlane;
import org.jspecify.annotations.Nullable;

/**
 * The dimensions of a saved model's solids. Tracing does not need them, so they stay as JSON text
 * until someone asks.
 */
final class SavedParameters {
  static final String ENTRY = "parameters.json";

  private final byte[] json;
  private final String source;
  private @Nullable List<JsonObject> solids;

  SavedParameters(byte[] json, String source) {
    this.json = json;
    this.source = source;
  }

  static JsonObject encode(List<NamedSolid> solids) {
    List<JsonObject> all = new ArrayList<>();
    for (NamedSolid solid : solids) {
      JsonObject one = new JsonObject();
      solid.shape().parameters().forEach((name, value) -> one.put(name, encode(value)));
      all.add(one);
    }
    return new JsonObject().put("solids", all);
  }

  private static Object encode(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(SavedParameters::encode).toList();
    } else if (value instanceof Vec2 v) {
      return new JsonObject().put("x", v.x()).put("y", v.y());
    } else if (value instanceof ZPlane p) {
      return new JsonObject().put("z", p.z()).put("rmin", p.rmin()).put("rmax", p.rmax());
    } else if (value instanceof Xtru.Section s) {
      JsonObject section = new JsonObject().put("z", s.z()).put("scale", s.scale());
      return section.put("offsetX", s.offsetX()).put("offsetY", s.offsetY());
    }
    return value;
  }

  /** The dimensions of the solid in this row, as {@link Solid#parameters} gives them. */
  synchronized Map<String, Object> of(int row) {
    if (solids == null) {
      try {
        solids = Json.read(new ByteArrayInputStream(json), source).objects("solids");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    JsonObject solid = row < solids.size() ? solids.get(row) : new JsonObject();
    for (String key : solid.keys()) {
      if (!(solid.get(key) instanceof List<?> items)) {
        values.put(key, solid.number(key));
      } else if (!items.isEmpty() && items.get(0) instanceof Number) {
        values.put(key, solid.vector(key));
      } else {
        values.put(key, solid.objects(key).stream().map(SavedParameters::decode).toList());
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static Object decode(JsonObject o) {
    if (o.has("rmax")) {
      return new ZPlane(o.number("z"), o.number("rmin"), o.number("rmax"));
    } else if (o.has("scale")) {
      return new Xtru.Section(
          o.number("z"), o.number("offsetX"), o.number("offsetY"), o.number("scale"));
    }
    return new Vec2(o.number("x"), o.number("y"));
  }
}
