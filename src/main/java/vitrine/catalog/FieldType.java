package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Message;

/**
 * What a field holds. It parses, checks and compares a value, and writes it as JSON and as a cell.
 */
public interface FieldType {
  /** What a new product has. */
  default FieldValue initial() {
    return FieldValue.none();
  }

  /** Turns what was given into what is stored. Throws a Problem if it cannot be read. */
  default FieldValue parse(ProductField field, FieldValue given) {
    return given;
  }

  /**
   * What is wrong with a parsed value, if anything.
   *
   * @param decimals those that the site's prices have
   */
  default List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
    return List.of();
  }

  /** Whether what was given means the same as the stored value. */
  default boolean isSame(ProductField field, FieldValue given, FieldValue stored) {
    return parse(field, given).equals(parse(field, stored));
  }

  /** Reads a field that a merge patch names. It is empty if the patch leaves the field as it is. */
  Optional<FieldValue> fromJson(JsonFields patch, String key);

  /** The stored value that has this {@linkplain FieldValue#text text}. */
  default FieldValue read(String text) {
    return FieldValue.of(text);
  }

  /** Writes a stored value, or one that is yet to be parsed. */
  default JsonValue toJson(FieldValue value) {
    return value.isNone() ? JsonValue.NULL : Jsons.value(value.text());
  }

  /** The JSON Schema of what the API takes, or else of what it gives. */
  JsonObject schema(ProductField field, boolean input);

  /** The value for a spreadsheet: a String, or a BigDecimal with the decimals to show. */
  default Object toCell(FieldValue value, Decimals decimals) {
    return value.text();
  }

  /** The width of the field's column in a workbook, in characters. */
  default int columnWidth() {
    return 12;
  }

  /** Whether people type it into one input of a form. */
  default boolean isTyped() {
    return true;
  }

  /** The most characters of a text, or rows of a list. It is 0 for any other type. */
  default int limit() {
    return 0;
  }

  /** The schema of a list whose items have a named schema. As an input, it may be null. */
  static JsonObject listSchema(String item, int maxItems, boolean input) {
    return Jsons.object(
        "type",
        input ? List.of("array", "null") : "array",
        "items",
        Jsons.object("$ref", "#/components/schemas/" + item),
        "maxItems",
        maxItems);
  }
}
