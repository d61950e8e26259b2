package vitrine.json;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/** The fields of a JSON object that a caller sent, read by type. Errors name the field. */
public final class JsonFields {
  private final JsonObject object;
  private final String prefix;

  private JsonFields(JsonObject object, String prefix, String... known) {
    this.object = object;
    this.prefix = prefix;
    List<Problem.Fault> unknown =
        object.keySet().stream()
            .filter(name -> !List.of(known).contains(name))
            .limit(20)
            .map(name -> prefix + Text.shorten(name, 100))
            .map(name -> new Problem.Fault(name, Message.of("value.unknown-field", name)))
            .toList();
    if (!unknown.isEmpty()) {
      throw Problem.fields(unknown);
    }
  }

  /** Refuses any field that is not among the known ones. */
  public static JsonFields of(JsonValue value, String... known) {
    if (value instanceof JsonObject object) {
      return new JsonFields(object, "", known);
    }
    throw Problem.malformed("json.not-an-object");
  }

  /** Whether the field was sent, if only as null. */
  public boolean has(String name) {
    return object.containsKey(name);
  }

  public Optional<JsonValue> value(String name) {
    return Optional.ofNullable(object.get(name))
        .filter(value -> value.getValueType() != JsonValue.ValueType.NULL);
  }

  /** The value if the field was sent, null included, for a merge patch of its own. */
  public Optional<JsonValue> patch(String name) {
    return Optional.ofNullable(object.get(name));
  }

  public Optional<String> text(String name) {
    return value(name).map(value -> asText(prefix + name, value));
  }

  /** An amount as it was written, be it as text or as a number. */
  public Optional<String> amount(String name) {
    if (value(name)
        .filter(value -> !(value instanceof JsonString || value instanceof JsonNumber))
        .isPresent()) {
      throw Problem.field(prefix + name, "value.not-an-amount", prefix + name);
    }
    return text(name);
  }

  public String requiredText(String name) {
    return text(name).filter(text -> !text.isBlank()).orElseThrow(() -> missing(name));
  }

  /** The text if the field was sent; null counts as empty text, as in a merge patch. */
  public Optional<String> patchedText(String name) {
    return has(name) ? Optional.of(text(name).orElse("")) : Optional.empty();
  }

  private static String asText(String field, JsonValue value) {
    if (value instanceof JsonString text) {
      return text.getString();
    }
    if (value instanceof JsonNumber number) {
      return number.bigDecimalValue().toPlainString();
    }
    throw Problem.field(field, "value.not-text", field);
  }

  public Optional<Boolean> flag(String name) {
    return value(name)
        .map(
            value ->
                switch (value.getValueType()) {
                  case TRUE -> true;
                  case FALSE -> false;
                  default -> throw Problem.field(prefix + name, "value.not-a-flag", prefix + name);
                });
  }

  public Optional<Double> number(String name, long min, long max) {
    return value(name)
        .map(
            value -> {
              if (value instanceof JsonNumber number
                  && number.doubleValue() >= (double) min
                  && number.doubleValue() <= (double) max) {
                return number.doubleValue();
              }
              throw Problem.field(
                  prefix + name, "value.number-out-of-range", prefix + name, min, max);
            });
  }

  public Optional<Long> whole(String name, long min, long max) {
    return number(name, min, max)
        .map(
            number -> {
              if (number != Math.rint(number)) {
                throw Problem.field(
                    prefix + name, "value.whole-out-of-range", prefix + name, min, max);
              }
              return number.longValue();
            });
  }

  /** A product's id, as a number or as its digits. */
  public Optional<Long> id(String name) {
    return text(name)
        .map(
            digits -> {
              if (!digits.matches("[1-9]\\d{0,17}")) {
                throw Problem.field(prefix + name, "value.not-an-id", prefix + name);
              }
              return Long.valueOf(digits);
            });
  }

  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    return text(name).map(label -> Require.choice(prefix + name, label, type));
  }

  public Optional<JsonFields> object(String name, String... known) {
    return value(name).map(value -> nested(name, value, known));
  }

  public List<JsonFields> objects(String name, String... known) {
    return value(name).map(value -> asList(prefix + name, value)).orElse(List.of()).stream()
        .map(item -> nested(name, item, known))
        .toList();
  }

  public List<String> texts(String name) {
    return value(name).map(value -> texts(prefix + name, value)).orElse(List.of());
  }

  public static List<String> texts(String field, JsonValue list) {
    return asList(field, list).stream().map(item -> asText(field, item)).toList();
  }

  private static List<JsonValue> asList(String field, JsonValue value) {
    if (value instanceof JsonArray array) {
      return array;
    }
    throw Problem.field(field, "value.not-a-list", field);
  }

  private JsonFields nested(String name, JsonValue value, String... known) {
    if (value instanceof JsonObject inner) {
      return new JsonFields(inner, prefix + name + ".", known);
    }
    throw Problem.field(prefix + name, "value.not-an-object", prefix + name);
  }

  public Problem missing(String name) {
    return Problem.field(prefix + name, "value.missing", prefix + name);
  }
}
