package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** A field that holds a count. */
public enum WholeType implements FieldType {
  WHOLE_NUMBER;

  public static final int MAX = 999_999_999;

  /** Digits, in groups of three or not, or with decimals that are zero. */
  private static final Pattern WRITTEN =
      Pattern.compile("([1-9]\\d{0,2}([.,' ])\\d{3}(\\2\\d{3})?|\\d{1,9})([.,]00?)?");

  @Override
  public FieldValue parse(ProductField field, FieldValue given) {
    String text = Text.asciiDigits(given.text());
    if (text.isEmpty()) {
      return FieldValue.none();
    }
    Matcher written = WRITTEN.matcher(text);
    if (!written.matches()) {
      throw Problem.field(field.key(), "product." + Text.label(field) + ".malformed");
    }
    return new FieldValue.Whole(Long.parseLong(written.group(1).replaceAll("\\D", "")));
  }

  @Override
  public FieldValue read(String text) {
    return FieldValue.ofWhole(Long.valueOf(text));
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    boolean isText = patch.value(key).filter(JsonString.class::isInstance).isPresent();
    return Optional.of(
        isText
            ? FieldValue.of(patch.text(key).orElse(""))
            : FieldValue.ofWhole(patch.whole(key, 0, MAX).orElse(null)));
  }

  @Override
  public JsonValue toJson(FieldValue value) {
    return value instanceof FieldValue.Whole whole
        ? Jsons.value(whole.number())
        : FieldType.super.toJson(value);
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return Jsons.object("type", List.of("integer", "null"), "minimum", 0, "maximum", MAX);
  }

  @Override
  public Object toCell(FieldValue value, Decimals decimals) {
    return value instanceof FieldValue.Whole whole ? BigDecimal.valueOf(whole.number()) : "";
  }
}
