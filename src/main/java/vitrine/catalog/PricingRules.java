package vitrine.catalog;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies a change to a product's price and discount. */
record PricingRules(Faults faults) {

  Pricing ofProduct(Pricing old, ProductChange change) {
    Map<ProductField, FieldValue> parsed = new EnumMap<>(ProductField.class);
    List<ProductField> sent = ProductField.PRICING.stream().filter(change::has).toList();
    for (ProductField field : sent) {
      faults
          .attempt(() -> field.parse(change.value(field).orElseThrow()))
          .ifPresent(value -> parsed.put(field, value));
    }
    if (parsed.size() < sent.size()) {
      return old;
    }
    BigDecimal price =
        parsed.getOrDefault(ProductField.PRICE, FieldValue.ofAmount(old.price())).asAmount();
    DiscountChange discount =
        new DiscountChange(
            Optional.ofNullable(parsed.get(ProductField.DISCOUNT_PERCENT)),
            Optional.ofNullable(parsed.get(ProductField.SALE_PRICE)));
    Pricing pricing = faults.attempt(() -> discount.applyTo(old, price)).orElse(old);
    checkIfNew(ProductField.PRICE, pricing.price(), old.price(), old.decimals());
    checkIfNew(
        ProductField.DISCOUNT_PERCENT, pricing.givenPercent(), old.givenPercent(), old.decimals());
    checkIfNew(ProductField.SALE_PRICE, pricing.givenSale(), old.givenSale(), old.decimals());
    return pricing;
  }

  /** A variant without a price of its own can still have a discount, on its parent's price. */
  Pricing ofVariant(ProductDetails own, ProductChange change, @Nullable BigDecimal parentPrice) {
    Pricing old = own.pricing();
    boolean willHaveOwnPrice =
        change.has(ProductField.PRICE)
            ? !change.text(ProductField.PRICE).isBlank()
            : old.price() != null;
    if (willHaveOwnPrice) {
      return ofProduct(old, change);
    }
    ProductChange discount = change.without(List.of(ProductField.PRICE));
    if (old.price() != null) {
      return withPriceGivenUp(old, discount);
    }
    boolean discountIsUntouched =
        ProductField.DISCOUNT.stream()
            .filter(discount::has)
            .allMatch(field -> discount.text(field).equals(own.text(field)));
    return discountIsUntouched
        ? old
        : ofProduct(old.withPrice(parentPrice), discount).withPrice(null);
  }

  /** The discount goes with the price, unless the same change sets a new one. */
  private Pricing withPriceGivenUp(Pricing old, ProductChange discount) {
    Pricing changed = ofProduct(old, discount);
    return (changed.equals(old) ? old.withoutDiscount() : changed).withPrice(null);
  }

  /** A stored amount stays good, even if it was given when the currency had more decimals. */
  private void checkIfNew(
      ProductField field,
      @Nullable BigDecimal amount,
      @Nullable BigDecimal stored,
      Decimals decimals) {
    if (!Pricing.same(amount, stored)) {
      faults.check(field, FieldValue.ofAmount(amount), decimals);
    }
  }
}
