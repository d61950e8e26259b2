package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * A field that holds prices by quantity. Forms have them as lines such as {@code 100: 0.85}, and
 * JSON as a list.
 */
public enum TiersType implements FieldType {
  PRICES_BY_QUANTITY;

  private static final int MAX_TIERS = 20;
  private static final Pattern LINE =
      Pattern.compile("([^:=\\t]{1,40}?)\\+? *[:=\\t](.{1,80})|(\\d{1,9})\\+? (.{1,80})");

  @Override
  public int limit() {
    return MAX_TIERS;
  }

  @Override
  public FieldValue parse(ProductField field, FieldValue given) {
    List<String> lines =
        given
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .limit(MAX_TIERS + 1)
            .toList();
    if (lines.size() > MAX_TIERS) {
      throw Problem.field(field.key(), "product.tiers.too-many", MAX_TIERS);
    }
    Map<Long, Tier> byQuantity = new HashMap<>();
    for (String line : lines) {
      Tier tier = tierIn(field, line);
      if (byQuantity.put(tier.quantity(), tier) != null) {
        throw Problem.field(field.key(), "product.tiers.repeated", tier.quantity());
      }
    }
    return Tier.write(byQuantity.values());
  }

  private static Tier tierIn(ProductField field, String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw Problem.field(field.key(), "product.tiers.malformed");
    }
    int first = parts.group(1) == null ? 3 : 1;
    Long quantity =
        WholeType.WHOLE_NUMBER.parse(field, FieldValue.of(parts.group(first).strip())).asWhole();
    Optional<BigDecimal> price = Amounts.parse(field.key(), parts.group(first + 1).strip());
    if (quantity == null || quantity < 2 || price.isEmpty()) {
      throw Problem.field(field.key(), "product.tiers.malformed");
    }
    return new Tier(quantity, price.get());
  }

  @Override
  public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
    return Tier.readAll(value).stream()
        .flatMap(
            tier ->
                AmountType.MONEY.check(field, FieldValue.ofAmount(tier.price()), decimals).stream())
        .toList();
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    if (patch.value(key).filter(JsonString.class::isInstance).isPresent()) {
      return patch.text(key).map(FieldValue::of);
    }
    return Optional.of(
        FieldValue.of(
            patch.objects(key, "quantity", "price").stream()
                .map(
                    tier ->
                        tier.whole("quantity", 2, WholeType.MAX)
                                .orElseThrow(() -> tier.missing("quantity"))
                            + ": "
                            + Text.line(
                                tier.amount("price").orElseThrow(() -> tier.missing("price"))))
                .collect(Collectors.joining("\n"))));
  }

  /** As the API gives them. Forms, history and plans have the text. */
  static JsonValue toList(FieldValue shown) {
    return Jsons.value(
        Tier.readAll(shown).stream()
            .map(
                tier ->
                    Jsons.object(
                        "quantity", tier.quantity(), "price", tier.price().toPlainString()))
            .toList());
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return FieldType.listSchema("Tier", MAX_TIERS, input);
  }
}
