package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Optional;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;

/** A field that is on or off. */
public enum FlagType implements FieldType {
  ON_AT_FIRST,
  OFF_AT_FIRST;

  /** Whether "no value" may stand for off. For a flag that is usually on, it could mean either. */
  public boolean canBeCleared() {
    return this == OFF_AT_FIRST;
  }

  @Override
  public FieldValue initial() {
    return FieldValue.of(this == ON_AT_FIRST);
  }

  @Override
  public FieldValue read(String text) {
    return FieldValue.of(Boolean.parseBoolean(text));
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    return patch
        .flag(key)
        .map(FieldValue::of)
        .or(() -> Optional.of(initial()).filter(off -> canBeCleared()));
  }

  @Override
  public JsonValue toJson(FieldValue value) {
    return Jsons.value(value.asFlag());
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return Jsons.object("type", "boolean");
  }

  @Override
  public Object toCell(FieldValue value, Decimals decimals) {
    return value.asFlag() ? "yes" : "no";
  }

  @Override
  public boolean isTyped() {
    return false;
  }
}
