package vitrine.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonValue;
import jakarta.json.JsonWriter;
import jakarta.json.JsonWriterFactory;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads JSON within limits, and builds it with nulls allowed. */
public final class Jsons {
  public static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_NUMBER_LENGTH = 40;
  // Looking the provider up is slow, and the static methods of Json do it on every call.
  private static final JsonProvider PROVIDER = JsonProvider.provider();

  private static final JsonReaderFactory READERS = PROVIDER.createReaderFactory(Map.of());

  private static final JsonWriterFactory WRITERS = PROVIDER.createWriterFactory(Map.of());

  private Jsons() {}

  /** In UTF-8. */
  public static byte[] bytes(JsonValue json) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonWriter writer = WRITERS.createWriter(bytes, UTF_8)) {
      writer.write(json);
    }
    return bytes.toByteArray();
  }

  public static JsonValue parse(String text) {
    try {
      checkShape(text);
      try (JsonReader reader = PROVIDER.createReader(new StringReader(text))) {
        return reader.readValue();
      }
    } catch (JsonException | NumberFormatException | NoSuchElementException e) {
      throw Problem.malformed("json.malformed", String.valueOf(e.getMessage()));
    }
  }

  /** For JSON that Vitrine has written itself, which needs no limits. */
  public static JsonValue parseOwn(String text) {
    try (JsonReader reader = READERS.createReader(new StringReader(text))) {
      return reader.readValue();
    }
  }

  private static void checkShape(String text) {
    try (JsonParser parser = PROVIDER.createParser(new StringReader(text))) {
      int depth = 0;
      while (parser.hasNext()) {
        switch (parser.next()) {
          case START_ARRAY, START_OBJECT -> depth++;
          case END_ARRAY, END_OBJECT -> depth--;
          case VALUE_NUMBER -> checkNumber(parser.getString());
          default -> {}
        }
        if (depth > MAX_DEPTH) {
          throw Problem.malformed("json.too-deep", MAX_DEPTH);
        }
      }
    }
  }

  private static void checkNumber(String digits) {
    if (digits.length() > MAX_NUMBER_LENGTH
        || Math.abs((long) new BigDecimal(digits).scale()) > MAX_NUMBER_LENGTH) {
      throw Problem.malformed("json.number.too-long", MAX_NUMBER_LENGTH);
    }
  }

  /** An object from names and values in turn. */
  public static JsonObject object(@Nullable Object... namesAndValues) {
    return with(JsonValue.EMPTY_JSON_OBJECT, namesAndValues);
  }

  /** A copy of an object with more names and values. */
  public static JsonObject with(JsonObject start, @Nullable Object... namesAndValues) {
    JsonObjectBuilder object = PROVIDER.createObjectBuilder(start);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add(String.valueOf(namesAndValues[i]), value(namesAndValues[i + 1]));
    }
    return object.build();
  }

  /** One object's fields followed by another's. */
  public static JsonObject join(JsonObject first, JsonObject second) {
    return PROVIDER.createObjectBuilder(first).addAll(PROVIDER.createObjectBuilder(second)).build();
  }

  public static JsonArray array(Collection<?> items) {
    JsonArrayBuilder array = PROVIDER.createArrayBuilder();
    items.forEach(item -> array.add(value(item)));
    return array.build();
  }

  /**
   * Numbers, booleans, lists and maps keep their type, constants give their label, all else text.
   */
  public static JsonValue value(@Nullable Object value) {
    if (value == null) {
      return JsonValue.NULL;
    }
    if (value instanceof JsonValue json) {
      return json;
    }
    if (value instanceof Boolean flag) {
      return flag ? JsonValue.TRUE : JsonValue.FALSE;
    }
    if (value instanceof Integer || value instanceof Long) {
      return PROVIDER.createValue(((Number) value).longValue());
    }
    if (value instanceof Number number) {
      return PROVIDER.createValue(
          new BigDecimal(new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()));
    }
    if (value instanceof Collection<?> items) {
      return array(items);
    }
    if (value instanceof Map<?, ?> map) {
      JsonObjectBuilder object = PROVIDER.createObjectBuilder();
      map.forEach((name, item) -> object.add(name.toString(), value(item)));
      return object.build();
    }
    return PROVIDER.createValue(
        value instanceof Enum<?> constant ? Text.label(constant) : value.toString());
  }
}
