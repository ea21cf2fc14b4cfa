package kerf.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.base.BadInputException;
import kerf.math.Vec3;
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
  static String text(JsonObject object) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setHighestNonEscapedChar('~')
          .setPrettyPrinter(
              new DefaultPrettyPrinter(separators)
                  .withObjectIndenter(lines)
                  .withArrayIndenter(lines));
      write(object, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof JsonObject object) {
      out.writeStartObject();
      for (String key : object.keys()) {
        out.writeFieldName(key);
        write(object.get(key), out);
      }
      out.writeEndObject();
    } else if (value instanceof Vec3 v) {
      write(List.of(v.x(), v.y(), v.z()), out);
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), out);
    } else if (value instanceof List<?> items
        && !items.isEmpty()
        && items.get(0) instanceof Number) {
      out.writeRawValue(items.stream().map(Json::literal).toList().toString());
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.writeRawValue(literal(value));
    } else {
      out.writeString(value.toString());
    }
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof Double number && !number.equals(-0.0)) {
      return Double.isFinite(number) ? Text.exact(number) : "null";
    }
    // That leaves -0.0, whose point stops readers from taking it for the integer 0.
    return String.valueOf(value);
  }

  /** Whether a file is JSON, by its name or else by its first sign. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file) || OutputGuard.extension(file).equals("json")) {
      return OutputGuard.extension(file).equals("json");
    }
    try (InputStream in = Inputs.open(file)) {
      return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
          .matches("(?s)[\\s\\x00\\x80-\\xff]*\\{.*");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
