package kerf.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.csg.Vec3;
import org.jspecify.annotations.Nullable;

/** JSON text to and from {@link JsonObject}s. */
public final class Json {
  private Json() {}

  /** Reads a file that holds one object, as people edit and paste them, in any encoding. */
  public static JsonObject read(Path file) {
    String text = String.join("\n", Lines.all(file)).replaceAll("(?m)^ *```.*$", "");
    try {
      return read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), file.toString());
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Reads one object; {@code source} names it in errors. */
  public static JsonObject read(InputStream in, String source) throws IOException {
    JsonFactory lenient =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();
    try (JsonParser parser = lenient.createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(source + " does not hold a JSON object");
      }
      JsonObject object = object(parser, source);
      if (parser.nextToken() != null) {
        throw new BadInputException(place(parser, source) + ": text follows the JSON object");
      }
      return object;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ", line " + at.getLineNr();
      String cause = e.getOriginalMessage().split(" \\((start marker|for )|: enable ", -1)[0];
      throw new BadInputException(source + line + ": broken JSON: " + cause, e);
    }
  }

  private static String place(JsonParser parser, String source) {
    return source + ", line " + parser.currentTokenLocation().getLineNr();
  }

  private static JsonObject object(JsonParser parser, String source) throws IOException {
    JsonObject object = new JsonObject(place(parser, source));
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      object.putRead(key, place(parser, source), value(parser, source));
    }
    return object;
  }

  private static @Nullable Object value(JsonParser parser, String source) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser, source);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser, source));
        }
        yield items;
      }
      // Parsed from the text, so that -0 keeps its sign.
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** Indented ASCII, with a list of numbers on one line. */
  static void write(@Nullable Object value, String indent, StringBuilder out) {
    if (value instanceof JsonObject object) {
      String inner = indent + "  ";
      String separator = "\n";
      out.append('{');
      for (String key : object.keys()) {
        quote(key, out.append(separator).append(inner));
        write(object.get(key), inner, out.append(": "));
        separator = ",\n";
      }
      out.append(object.keys().isEmpty() ? "" : "\n" + indent).append('}');
    } else if (value instanceof List<?> items) {
      writeList(items, indent, out);
    } else if (value instanceof Vec3 v) {
      writeList(List.of(v.x(), v.y(), v.z()), indent, out);
    } else if (value instanceof Double number) {
      // Most readers take -0 for the integer 0.
      String digits = number.equals(-0.0) ? "-0.0" : Text.exact(number);
      out.append(Double.isFinite(number) ? digits : "null");
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      quote(value.toString(), out);
    }
  }

  private static void writeList(List<?> items, String indent, StringBuilder out) {
    boolean flat = items.isEmpty() || items.get(0) instanceof Number;
    String separator = flat ? "" : "\n  " + indent;
    out.append('[');
    for (Object item : items) {
      write(item, indent + "  ", out.append(separator));
      separator = flat ? ", " : ",\n  " + indent;
    }
    out.append(flat ? "" : "\n" + indent).append(']');
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    out.append('"');
  }
}
