package vitrine.change;

import java.math.BigDecimal;
import vitrine.catalog.Amounts;
import vitrine.catalog.Pricing;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.Tier;
import vitrine.problem.Problem;

/** Moves prices by a percentage. A sale price and the tiers move with their price. */
public record Repricing(BigDecimal percent) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** From a number as it was typed, such as {@code +5 %}. */
  public static Repricing of(String field, String typed) {
    return Amounts.parse(field, typed.replaceAll("^\\s*\\+|%", ""))
        .filter(
            percent ->
                percent.compareTo(HUNDRED.negate()) > 0
                    && percent.compareTo(BigDecimal.valueOf(10_000)) <= 0)
        .map(Repricing::new)
        .orElseThrow(() -> Problem.field(field, "bulk.reprice.malformed"));
  }

  /**
   * A variant that gets a price of its own keeps the sale that it had.
   *
   * @param withParent whether the product's parent is repriced too, so that an inherited price
   *     stays inherited
   */
  ProductChange changeFor(Product product, boolean withParent) {
    boolean followsParent = withParent && product.inherits(ProductField.PRICE);
    Pricing pricing = product.resolved().pricing();
    if (followsParent) {
      BigDecimal ownSale = product.own().pricing().givenSale();
      ProductChange own = movingTiersOf(product.own());
      return ownSale == null ? own : own.with(ProductField.SALE_PRICE, moved(ownSale, pricing));
    }
    ProductChange tiers = movingTiersOf(product.resolved());
    if (pricing.price() == null && tiers.has(ProductField.TIERS)) {
      return tiers;
    }
    if (pricing.price() == null) {
      throw Problem.field(ProductField.PRICE.key(), "bulk.reprice.no-price");
    }
    ProductChange change = tiers.with(ProductField.PRICE, moved(pricing.price(), pricing));
    for (ProductField date : ProductField.SALE_DATES) {
      change = change.with(date, product.resolved().text(date));
    }
    if (pricing.givenSale() != null) {
      return change.with(ProductField.SALE_PRICE, moved(pricing.givenSale(), pricing));
    }
    return pricing.givenPercent() == null
        ? change
        : change.with(ProductField.DISCOUNT_PERCENT, pricing.givenPercent().toPlainString());
  }

  private ProductChange movingTiersOf(ProductDetails details) {
    return details.tiers().isEmpty()
        ? ProductChange.NONE
        : ProductChange.NONE.with(
            ProductField.TIERS,
            Tier.write(
                details.tiers().stream()
                    .map(
                        tier ->
                            tier.withPrice(new BigDecimal(moved(tier.price(), details.pricing()))))
                    .toList()));
  }

  private String moved(BigDecimal amount, Pricing pricing) {
    return pricing
        .decimals()
        .round(amount.multiply(percent.add(HUNDRED)).movePointLeft(2), amount)
        .toPlainString();
  }
}
