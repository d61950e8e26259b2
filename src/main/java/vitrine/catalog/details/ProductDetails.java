package vitrine.catalog.details;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.text.Text;

/** All that staff can set on a product, in its stored form. */
public record ProductDetails(
    Map<ProductField, String> texts, Pricing pricing, boolean published, List<Spec> specs) {

  public static final String LEVEL_SEPARATOR = " > ";

  /** What a new product starts from, in a currency with so many decimals. */
  public static ProductDetails blank(int decimals) {
    return new ProductDetails(
        ProductField.TEXTS.stream().collect(Collectors.toMap(field -> field, field -> "")),
        new Pricing(null, null, null, decimals),
        true,
        List.of());
  }

  public static String normalCategory(String path) {
    return Arrays.stream(path.split(">", -1))
        .map(Text::line)
        .filter(level -> !level.isEmpty())
        .collect(Collectors.joining(LEVEL_SEPARATOR));
  }

  /** A text or an amount as it is written; empty for none. */
  public String text(ProductField field) {
    return switch (field) {
      case PRICE -> Optional.ofNullable(pricing.price()).map(pricing::text).orElse("");
      case SALE_PRICE -> Optional.ofNullable(pricing.salePrice()).map(pricing::text).orElse("");
      case DISCOUNT_PERCENT ->
          Optional.ofNullable(pricing.discountPercent()).map(BigDecimal::toPlainString).orElse("");
      default -> requireNonNull(texts.get(field));
    };
  }
}
