package kerf.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, to build with {@link #put} or as {@link Json#read} gives it. The getters refuse a
 * missing key or a wrong type with the file and the line.
 */
public final class JsonObject {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private final String place;

  public JsonObject() {
    this("JSON");
  }

  JsonObject(String place) {
    this.place = place;
  }

  /** Starts a file of a kind that users keep. */
  public static JsonObject versioned(String format, int version) {
    return new JsonObject().put("format", format).put("version", version);
  }

  /**
   * Adds a member: null, a boolean, a number, a {@link Vec3}, an object, a list of these, or
   * anything else as its text. A number that is not finite is written as null.
   */
  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  void putRead(String key, String where, @Nullable Object value) {
    members.put(key, value);
    places.put(key, where);
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(members.keySet());
  }

  public @Nullable Object get(String key) {
    return members.get(key);
  }

  /** Whether the key is there, and not null. */
  public boolean has(String key) {
    return members.get(key) != null;
  }

  /** Refuses a file of another kind, or from a later release. */
  public void requireFormat(String format, int newestVersion) {
    if (!format.equals(Names.folded(String.valueOf(members.get("format"))))) {
      throw fault("format", "expected \"format\": \"" + format + "\"");
    }
    int version = integer("version");
    if (version > newestVersion) {
      throw fault("version", "version " + version + " of " + format + " needs a newer Kerf");
    }
  }

  public String text(String key) {
    return as(key, members.get(key), String.class, "a string");
  }

  public boolean flag(String key) {
    return as(key, members.get(key), Boolean.class, "true or false");
  }

  public double number(String key) {
    return as(key, members.get(key), Number.class, "a number").doubleValue();
  }

  public int integer(String key) {
    double value = number(key);
    if (value != (int) value) {
      throw fault(key, "\"" + key + "\" must be a whole number, not " + Text.exact(value));
    }
    return (int) value;
  }

  public Vec3 vector(String key) {
    List<Double> parts = list(key, Double.class, "a list of 3 numbers");
    if (parts.size() != 3) {
      throw fault(key, "\"" + key + "\" must be a list of 3 numbers");
    }
    return new Vec3(parts.get(0), parts.get(1), parts.get(2));
  }

  public JsonObject object(String key) {
    return as(key, members.get(key), JsonObject.class, "an object");
  }

  public List<JsonObject> objects(String key) {
    return list(key, JsonObject.class, "a list of objects");
  }

  /** NaN stands for null. */
  public double[] numbers(String key) {
    List<?> items = as(key, members.get(key), List.class, "a list of numbers");
    return items.stream()
        .mapToDouble(
            item -> item == null ? Double.NaN : as(key, item, Double.class, "a list of numbers"))
        .toArray();
  }

  public List<String> texts(String key) {
    return list(key, String.class, "a list of strings");
  }

  private <T> List<T> list(String key, Class<T> type, String expected) {
    List<?> items = as(key, members.get(key), List.class, expected);
    List<T> typed = new ArrayList<>();
    for (Object item : items) {
      typed.add(as(key, item, type, expected));
    }
    return typed;
  }

  private <T> T as(String key, @Nullable Object value, Class<T> type, String expected) {
    Object meant = value instanceof String text && !type.isInstance(text) ? unquoted(text) : value;
    if (meant == null || !type.isInstance(meant)) {
      throw fault(key, "\"" + key + "\" " + (has(key) ? "must be " + expected : "is missing"));
    }
    return type.cast(meant);
  }

  /** The number or the truth value that a string spells; or else the string. */
  private static Object unquoted(String text) {
    String word = Names.folded(text);
    double number = Text.finite(word);
    if (word.equals("true") || word.equals("false")) {
      return Boolean.valueOf(word);
    }
    return Double.isNaN(number) ? text : Double.valueOf(number);
  }

  /** An error at the key's line, or at the object's if it lacks the key. */
  public BadInputException fault(String key, String cause) {
    return new Located(places.getOrDefault(key, place) + ": " + cause);
  }

  /** Makes something, and puts any bad input that has no line yet at this key's. */
  public <T> T blame(String key, Supplier<T> maker) {
    try {
      return maker.get();
    } catch (BadInputException e) {
      throw e instanceof Located ? e : fault(key, String.valueOf(e.getMessage()));
    }
  }

  private static final class Located extends BadInputException {
    Located(String message) {
      super(message);
    }
  }

  public void save(Path file) {
    AtomicFile.save(file, this + "\n");
  }

  /** The JSON text. */
  @Override
  public String toString() {
    return Json.text(this);
  }
}
