package kerf.view.overlay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

/**
 * The tracks, hits and vertices of an event in Phoenix's JSON, or the witnesses of {@code kerf
 * overlaps}.
 */
final class EventJson {
  private static final List<String> KINDS = List.of("Tracks", "Hits", "Vertices");

  private final Points points;
  private int skipped;

  private EventJson(Points points) {
    this.points = points;
  }

  static void read(JsonObject json, Path file, Points points, Consumer<String> notes) {
    if (json.has("overlaps")) {
      json.objects("overlaps")
          .forEach(one -> points.add(one.vector("point"), false, one.number("depth_mm"), -1));
      return;
    }
    List<String> events =
        json.keys().stream()
            .filter(key -> json.get(key) instanceof JsonObject one && isEvent(one))
            .toList();
    if (!isEvent(json) && events.isEmpty()) {
      throw json.fault(
          "",
          "it is neither a Phoenix event with Tracks, Hits or Vertices, nor a report of overlaps");
    }
    if (!isEvent(json) && events.size() > 1) {
      notes.accept(
          file
              + " has "
              + events.size()
              + " events; the first, "
              + Text.printable(events.get(0))
              + ", is drawn");
    }
    JsonObject event = isEvent(json) ? json : json.object(events.get(0));
    EventJson reader = new EventJson(points);
    for (String kind : KINDS) {
      JsonObject collections = event.has(kind) ? event.object(kind) : new JsonObject();
      for (String name : collections.keys()) {
        if (collections.get(name) instanceof List<?> items) {
          items.forEach(
              item -> collections.blame(name, () -> reader.add(item, kind.equals("Tracks"))));
        }
      }
    }
    if (reader.skipped > 0) {
      notes.accept(
          file + ": " + Text.count(reader.skipped, "object") + " with no positions are left out");
    }
  }

  private static boolean isEvent(JsonObject json) {
    return KINDS.stream().anyMatch(json::has);
  }

  /** Gives how many points it had. */
  private int add(@Nullable Object item, boolean track) {
    List<Double> numbers = new ArrayList<>();
    int colour = -1;
    boolean line = track;
    int step = 3;
    if (item instanceof JsonObject object) {
      flatten(
          object.has("pos")
              ? object.get("pos")
              : object.has("x")
                  ? List.of(object.number("x"), object.number("y"), object.number("z"))
                  : null,
          numbers);
      colour = object.get("color") instanceof String text ? Colours.read(text).orElse(-1) : -1;
      line |= "Line".equals(object.get("type"));
      // A box is its centre and then its sides.
      step = "Box".equals(object.get("type")) ? 6 : 3;
    } else {
      flatten(item, numbers);
    }
    if (numbers.size() % step != 0) {
      throw new BadInputException("a position has " + numbers.size() + " numbers");
    }
    for (int at = 0; at < numbers.size(); at += step) {
      points.add(
          new Vec3(numbers.get(at), numbers.get(at + 1), numbers.get(at + 2)),
          line && at > 0,
          Double.NaN,
          colour);
    }
    skipped += numbers.isEmpty() ? 1 : 0;
    return numbers.size() / step;
  }

  private static void flatten(@Nullable Object value, List<Double> out) {
    if (value instanceof List<?> items) {
      items.forEach(item -> flatten(item, out));
    } else if (value != null) {
      double number = value instanceof Double plain ? plain : Text.finite(value.toString());
      if (!Double.isFinite(number)) {
        throw new BadInputException("'" + Text.brief(value.toString(), 40) + "' is no coordinate");
      }
      out.add(number);
    }
  }
}
