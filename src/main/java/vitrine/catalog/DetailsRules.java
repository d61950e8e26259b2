package vitrine.catalog;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vitrine.language.Translations;
import vitrine.text.Text;

/**
 * Applies a change to a product's details, and reports every fault at once. Each field's type
 * checks its own value; the rules here are those between fields.
 */
public final class DetailsRules {
  private static final List<Translations.Field> TRANSLATED =
      ProductField.thatAre(ProductField.Trait.TRANSLATED).stream()
          .map(ProductField::translated)
          .toList();

  private final Faults faults = new Faults();

  private DetailsRules() {}

  public static ProductDetails apply(ProductDetails old, ProductChange change) {
    return apply(old, change, null);
  }

  /**
   * The parent's price is what a variant's discount applies to, unless it has a price of its own.
   */
  public static ProductDetails apply(
      ProductDetails old, ProductChange change, @Nullable BigDecimal parentPrice) {
    return new DetailsRules().changed(old, change, parentPrice);
  }

  /** Throws a Problem unless values that were each good by themselves are good together. */
  public static void requireFit(ProductDetails details) {
    DetailsRules rules = new DetailsRules();
    rules.faults.check(ProductField.SPECS, details.value(ProductField.SPECS), details.decimals());
    rules.checkBetweenFields(details);
    rules.faults.attempt(() -> DiscountChange.requireSaleWithinPrice(details.pricing()));
    rules.faults.throwIfAny();
  }

  private void checkBetweenFields(ProductDetails details) {
    checkRequired(details);
    checkSaleDates(details);
    checkOnlyVariantsHaveOptions(details);
  }

  private ProductDetails changed(
      ProductDetails old, ProductChange change, @Nullable BigDecimal parentPrice) {
    Map<ProductField, FieldValue> parsed = parse(change.without(ProductField.PRICING));
    ProductDetails details = withDistinctCategories(old.withAll(parsed));
    // Stored tiers stay good, even if they were given when the currency had more decimals.
    parsed.keySet().stream()
        .filter(
            field -> field != ProductField.TIERS || !details.value(field).equals(old.value(field)))
        .forEach(field -> faults.check(field, details.value(field), old.decimals()));
    checkBetweenFields(details);
    PricingRules prices = new PricingRules(faults);
    Pricing pricing =
        details.variant()
            ? prices.ofVariant(old, change, parentPrice)
            : prices.ofProduct(old.pricing(), change);
    Translations translations =
        change
            .translations()
            .flatMap(patch -> faults.attempt(() -> old.translations().patched(patch, TRANSLATED)))
            .orElse(old.translations());
    faults.throwIfAny();
    return details.with(pricing).with(translations);
  }

  private Map<ProductField, FieldValue> parse(ProductChange change) {
    Map<ProductField, FieldValue> parsed = new EnumMap<>(ProductField.class);
    change
        .values()
        .forEach(
            (field, given) ->
                faults
                    .attempt(() -> field.parse(given))
                    .ifPresent(value -> parsed.put(field, value)));
    return parsed;
  }

  /** Drops the categories that repeat. If the main one is gone, the next takes its place. */
  private ProductDetails withDistinctCategories(ProductDetails details) {
    ProductField more = ProductField.MORE_CATEGORIES;
    if (details.value(more).isNone()) {
      return details;
    }
    Set<String> seen = new HashSet<>();
    List<String> paths =
        details.categories().stream().filter(path -> seen.add(Text.key(path))).toList();
    int longest = ProductField.CATEGORY.limit();
    faults.require(
        paths.size() <= CategoryPaths.MAX_OF_A_PRODUCT,
        more,
        "product.categories.too-many",
        CategoryPaths.MAX_OF_A_PRODUCT);
    faults.require(
        details.text(more).lines().allMatch(path -> path.length() <= longest),
        more,
        "product.category.too-long",
        longest);
    return details.withAll(ProductChange.NONE.withCategories(paths).values());
  }

  private void checkRequired(ProductDetails details) {
    Set<ProductField> inherited = Inheritance.inheritedBy(details);
    for (ProductField field : ProductField.thatAre(ProductField.Trait.REQUIRED)) {
      faults.require(
          !details.value(field).isNone() || inherited.contains(field),
          field,
          "product." + Text.label(field) + ".missing");
    }
  }

  private void checkSaleDates(ProductDetails details) {
    String until = details.text(ProductField.SALE_UNTIL);
    faults.require(
        until.isEmpty() || until.compareTo(details.text(ProductField.SALE_FROM)) >= 0,
        ProductField.SALE_UNTIL,
        "product.sale-until.too-early");
  }

  private void checkOnlyVariantsHaveOptions(ProductDetails details) {
    faults.require(
        details.variant() != details.options().isEmpty(),
        ProductField.OPTIONS,
        details.variant() ? "product.options.missing" : "product.options.need-parent");
  }
}
