package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** All that staff can set on a product, in its stored form. Messages are keys of Messages. */
public record Details(
    @NotBlank(message = "give_the_product_a_name")
        @Size(max = 255, message = "the_name_can_have_at_most")
        String name,
    @Size(max = 100, message = "the_sku_can_have_at_most") String sku,
    @Size(max = 100, message = "the_brand_can_have_at_most") String brand,
    @Size(max = 255, message = "the_category_can_have_at_most") String category,
    @Size(max = 20_000, message = "the_description_can_have_at_most") String description,
    @Size(max = 2000, message = "the_buy_link_can_have_at")
        @jakarta.validation.constraints.Pattern(
            regexp = "(?i)(https?://[^\\s/?#\\\\]+[^\\s\\\\]*)?",
            message = "the_buy_link_must_start_with")
        String buyUrl,
    @Valid Pricing pricing,
    boolean published,
    @Size(max = 100, message = "a_product_can_have_at_most_specifications")
        List<@Valid Spec> specs) {
  public static final Details BLANK =
      new Details("", "", "", "", "", "", Pricing.ON_REQUEST, true, List.of());
  public static final String LEVEL_SEPARATOR = " > ";

  public Details {
    name = Text.line(name);
    sku = Text.line(sku);
    brand = Text.line(brand);
    category = normalCategory(category);
    description = Text.block(description);
    buyUrl = Text.line(buyUrl);
    specs =
        specs.stream().filter(spec -> !spec.name().isEmpty() || !spec.value().isEmpty()).toList();
  }

  public static String normalCategory(String path) {
    return Arrays.stream(path.split(">", -1))
        .map(Text::line)
        .filter(level -> !level.isEmpty())
        .collect(Collectors.joining(LEVEL_SEPARATOR));
  }

  String specsJson() {
    return Jsons.array(specs.stream().map(Spec::toJson).toList()).toString();
  }

  public JsonObject toJson() {
    BigDecimal percent = pricing.discountPercent();
    return Jsons.object(
        "sku",
        orNull(sku),
        "name",
        name,
        "description",
        orNull(description),
        "brand",
        orNull(brand),
        "category",
        orNull(category),
        "price",
        amount(pricing.price()),
        "discountPercent",
        percent == null ? null : percent.toPlainString(),
        "salePrice",
        amount(pricing.salePrice()),
        "published",
        published,
        "buyUrl",
        orNull(buyUrl),
        "specs",
        specs.stream().map(Spec::toJson).toList());
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  private static @Nullable String amount(@Nullable BigDecimal amount) {
    return amount == null ? null : Pricing.text(amount);
  }
}
