package vitrine.catalog;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.text.Text;

/**
 * A field that holds text.
 *
 * @param tidy turns text as it was typed into its stored form
 * @param rule checks the stored form
 */
public record TextType(
    int limit, int columnWidth, boolean multiline, UnaryOperator<String> tidy, TextType.Rule rule)
    implements FieldType {
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("(?i)https?://[^\\s/?#\\\\]+[^\\s\\\\]*");

  static final TextType URL = new TextType(2000, 24, false, Text::line, TextType::checkAddress);
  static final TextType DATE = new TextType(10, 12, false, Text::line, TextType::checkDate);
  static final TextType BARCODE = new TextType(14, 16, false, Gtin::digitsOf, TextType::checkGtin);
  static final TextType PATH =
      new TextType(255, 26, false, CategoryPaths::normal, TextType::checkLength);
  static final TextType PATHS =
      new TextType(5000, 26, true, CategoryPaths::normalLines, TextType::checkLength);

  /** Gives what is wrong with a text that is not empty. */
  public interface Rule {
    Optional<Message> check(ProductField field, String text);
  }

  static TextType line(int limit) {
    return new TextType(limit, limit > 100 ? 40 : 16, false, Text::line, TextType::checkLength);
  }

  static TextType paragraphs(int limit) {
    return new TextType(limit, 50, true, Text::block, TextType::checkLength);
  }

  @Override
  public FieldValue parse(ProductField field, FieldValue given) {
    return FieldValue.of(tidy.apply(given.text()));
  }

  @Override
  public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
    return value.isNone() ? List.of() : rule.check(field, value.text()).stream().toList();
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    return Optional.of(FieldValue.of(patch.text(key).orElse("")));
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return Jsons.object(
        "type",
        field.is(ProductField.Trait.REQUIRED) ? "string" : List.of("string", "null"),
        "maxLength",
        limit);
  }

  private static Optional<Message> checkLength(ProductField field, String text) {
    return unless(
        text.length() <= field.limit(),
        "product." + Text.label(field) + ".too-long",
        field.limit());
  }

  private static Optional<Message> checkAddress(ProductField field, String text) {
    return checkLength(field, text)
        .or(
            () ->
                unless(
                    WEB_ADDRESS.matcher(text).matches(),
                    "product." + Text.label(field) + ".malformed"));
  }

  private static Optional<Message> checkGtin(ProductField field, String text) {
    return unless(Gtin.isValid(text), "product.gtin.malformed");
  }

  private static Optional<Message> checkDate(ProductField field, String text) {
    return unless(text.length() == field.limit() && isDate(text), "product.date.malformed");
  }

  private static boolean isDate(String text) {
    try {
      return LocalDate.parse(text).getYear() > 1970;
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  private static Optional<Message> unless(boolean holds, String key, Object... values) {
    return holds ? Optional.empty() : Optional.of(Message.of(key, values));
  }
}
