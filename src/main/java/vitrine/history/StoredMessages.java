package vitrine.history;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import vitrine.json.Jsons;
import vitrine.problem.Message;

/** Messages as JSON, so that each reader gets a stored one in their own language. */
public final class StoredMessages {
  private StoredMessages() {}

  public static JsonValue write(Object value) {
    if (value instanceof Message message) {
      return Jsons.object("key", message.key(), "values", write(message.values()));
    }
    if (value instanceof List<?> values) {
      return Jsons.array(values.stream().map(StoredMessages::write).toList());
    }
    return Jsons.value(value instanceof Number ? value : value.toString());
  }

  public static Message read(JsonValue json) {
    return new Message(
        json.asJsonObject().getString("key"), values(json.asJsonObject().getJsonArray("values")));
  }

  private static List<Object> values(JsonArray array) {
    return array.stream().map(StoredMessages::value).toList();
  }

  private static Object value(JsonValue json) {
    return switch (json.getValueType()) {
      case OBJECT -> read(json);
      case ARRAY -> values(json.asJsonArray());
      case NUMBER -> ((JsonNumber) json).bigDecimalValue();
      default -> ((JsonString) json).getString();
    };
  }
}
