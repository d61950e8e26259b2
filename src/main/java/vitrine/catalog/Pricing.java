package vitrine.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A price and its discount. At most one of percent and sale is given; the other is derived.
 *
 * @param decimals those to which a derived price is rounded
 */
public record Pricing(
    @Nullable BigDecimal price,
    @Nullable BigDecimal givenPercent,
    @Nullable BigDecimal givenSale,
    Decimals decimals) {

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public Pricing {
    price = price == null ? null : price.stripTrailingZeros();
    givenPercent =
        givenPercent == null || givenPercent.signum() == 0
            ? null
            : givenPercent.stripTrailingZeros();
    givenSale = givenSale == null ? null : givenSale.stripTrailingZeros();
  }

  public @Nullable BigDecimal salePrice() {
    if (price == null) {
      return null;
    }
    if (givenPercent != null) {
      return decimals.round(price.multiply(HUNDRED.subtract(givenPercent)).movePointLeft(2), price);
    }
    return givenSale != null && givenSale.compareTo(price) < 0 ? givenSale : null;
  }

  public @Nullable BigDecimal discountPercent() {
    BigDecimal sale = salePrice();
    if (price == null || sale == null || (price.signum() == 0 && givenPercent == null)) {
      return null;
    }
    return givenPercent != null
        ? givenPercent
        : price
            .subtract(sale)
            .multiply(HUNDRED)
            .divide(price, 2, RoundingMode.HALF_UP)
            .stripTrailingZeros();
  }

  public boolean hasDiscount() {
    return givenPercent != null || givenSale != null;
  }

  public Pricing withoutDiscount() {
    return new Pricing(price, null, null, decimals);
  }

  Pricing withPercent(@Nullable BigDecimal percent) {
    return new Pricing(price, percent, null, decimals);
  }

  Pricing withSalePrice(@Nullable BigDecimal sale) {
    return new Pricing(price, null, sale, decimals);
  }

  /** Whether the sale price that was given is above the price. */
  boolean hasSaleAbovePrice() {
    return price != null && givenSale != null && givenSale.compareTo(price) > 0;
  }

  public Pricing withPrice(@Nullable BigDecimal other) {
    return new Pricing(other, givenPercent, givenSale, decimals);
  }

  /** What the buyer pays. */
  public @Nullable BigDecimal paid() {
    return salePrice() != null ? salePrice() : price;
  }

  public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one == null ? other == null : other != null && one.compareTo(other) == 0;
  }

  /** The amount with its currency's decimals, and at least the two that JSON has always had. */
  BigDecimal withDecimals(BigDecimal amount) {
    return amount.setScale(
        Math.max(Math.max(2, decimals.usual()), amount.stripTrailingZeros().scale()));
  }

  public String text(BigDecimal amount) {
    return withDecimals(amount).toPlainString();
  }
}
