package vitrine.catalog;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.language.Translations;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * All that staff can set on a product, as it is stored.
 *
 * @param values each field that has a value. Of a discount, only the form that was given
 * @param decimals those that its prices have
 * @param translations the product's own, even where the values include what it inherits
 */
public record ProductDetails(
    Map<ProductField, FieldValue> values, Decimals decimals, Translations translations) {
  public ProductDetails {
    Map<ProductField, FieldValue> present = new EnumMap<>(ProductField.class);
    values.forEach(
        (field, value) -> {
          if (!value.isNone()) {
            present.put(field, value);
          }
        });
    values = Collections.unmodifiableMap(present);
  }

  /** What a new product starts from, in a currency with so many decimals. */
  public static ProductDetails blank(Decimals decimals) {
    return new ProductDetails(
        ProductField.all().stream()
            .collect(Collectors.toMap(field -> field, field -> field.type().initial())),
        decimals,
        Translations.NONE);
  }

  public FieldValue value(ProductField field) {
    return values.getOrDefault(field, FieldValue.none());
  }

  /** The value that forms and JSON show. Unlike the stored value, a discount has both its forms. */
  public FieldValue shown(ProductField field) {
    if (field == ProductField.TIERS) {
      return Tier.write(
          tiers().stream()
              .map(tier -> tier.withPrice(pricing().withDecimals(tier.price())))
              .toList());
    }
    if (!ProductField.PRICING.contains(field)) {
      return value(field);
    }
    Pricing pricing = pricing();
    // Without its parent's price, the other form of a variant's discount cannot be worked out.
    boolean asStored = field == ProductField.PRICE || (variant() && pricing.price() == null);
    BigDecimal derived =
        field == ProductField.SALE_PRICE ? pricing.salePrice() : pricing.discountPercent();
    BigDecimal amount = asStored ? value(field).asAmount() : derived;
    if (amount == null) {
      return FieldValue.none();
    }
    return new FieldValue.Amount(
        field.type() == AmountType.MONEY ? pricing.withDecimals(amount) : amount);
  }

  /** The shown value as text, which is empty for none. */
  public String text(ProductField field) {
    return shown(field).text();
  }

  public Pricing pricing() {
    return new Pricing(
        value(ProductField.PRICE).asAmount(),
        value(ProductField.DISCOUNT_PERCENT).asAmount(),
        value(ProductField.SALE_PRICE).asAmount(),
        decimals);
  }

  public List<Tier> tiers() {
    return Tier.readAll(value(ProductField.TIERS));
  }

  public boolean published() {
    return value(ProductField.PUBLISHED).asFlag();
  }

  public boolean discontinued() {
    return value(ProductField.DISCONTINUED).asFlag();
  }

  /** The id of a variant's parent, and 0 for any other product. */
  public long parentId() {
    return value(ProductField.PARENT_ID).asId();
  }

  public boolean variant() {
    return parentId() != 0;
  }

  public List<Spec> specs() {
    return value(ProductField.SPECS).asSpecs();
  }

  public List<Spec> options() {
    return value(ProductField.OPTIONS).asSpecs();
  }

  /** The main category, and then the others. */
  public List<String> categories() {
    return ProductField.CATEGORIES.stream().flatMap(field -> text(field).lines()).toList();
  }

  /** The options, and then the specifications that are not named like one. */
  public List<Spec> traits() {
    List<Spec> options = options();
    return options.isEmpty()
        ? specs()
        : Stream.concat(
                options.stream(),
                specs().stream().filter(spec -> Spec.named(options, spec.name()).isEmpty()))
            .toList();
  }

  /** The SKU and the other codes that a search looks for, where the product has them. */
  public List<String> codes() {
    return ProductField.thatAre(ProductField.Trait.SEARCHED_AS_CODE).stream()
        .map(this::text)
        .filter(code -> !code.isEmpty())
        .toList();
  }

  /** The name, the codes and the brand, folded. A plain search looks for its words in this. */
  public String searchText() {
    return Text.fold(
        text(ProductField.NAME) + " " + String.join(" ", codes()) + " " + text(ProductField.BRAND));
  }

  public ProductDetails with(ProductField field, FieldValue value) {
    return withAll(Map.of(field, value));
  }

  public ProductDetails withSpecs(List<Spec> specs) {
    return specs.equals(specs()) ? this : with(ProductField.SPECS, FieldValue.of(specs));
  }

  public ProductDetails withAll(Map<ProductField, FieldValue> others) {
    Map<ProductField, FieldValue> both = new HashMap<>(values);
    both.putAll(others);
    return new ProductDetails(both, decimals, translations);
  }

  public ProductDetails without(Collection<ProductField> fields) {
    Map<ProductField, FieldValue> rest = new HashMap<>(values);
    fields.forEach(rest::remove);
    return rest.size() == values.size() ? this : new ProductDetails(rest, decimals, translations);
  }

  public ProductDetails with(Pricing pricing) {
    return withAll(
        Map.of(
            ProductField.PRICE, FieldValue.ofAmount(pricing.price()),
            ProductField.DISCOUNT_PERCENT, FieldValue.ofAmount(pricing.givenPercent()),
            ProductField.SALE_PRICE, FieldValue.ofAmount(pricing.givenSale())));
  }

  public ProductDetails with(Translations others) {
    return new ProductDetails(values, decimals, others);
  }

  /** The details in effect on a day. Outside the sale's dates, they have no discount. */
  public ProductDetails on(LocalDate day) {
    boolean early = date(ProductField.SALE_FROM).filter(day::isBefore).isPresent();
    boolean late = date(ProductField.SALE_UNTIL).filter(day::isAfter).isPresent();
    return early || late ? without(ProductField.DISCOUNT) : this;
  }

  /** The next day on which the sale begins or is over. */
  public Optional<LocalDate> nextTurnAfter(LocalDate day) {
    return date(ProductField.SALE_FROM)
        .filter(day::isBefore)
        .or(
            () ->
                date(ProductField.SALE_UNTIL).map(last -> last.plusDays(1)).filter(day::isBefore));
  }

  private Optional<LocalDate> date(ProductField field) {
    return Optional.of(text(field)).filter(text -> !text.isEmpty()).map(LocalDate::parse);
  }
}
