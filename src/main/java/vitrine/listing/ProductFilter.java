package vitrine.listing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.catalog.ProductRow;

/** Which products a list shows, and in which order. Unset text is empty. */
public record ProductFilter(
    Scope scope,
    String query,
    String sku,
    String category,
    Optional<BigDecimal> minPrice,
    Optional<BigDecimal> maxPrice,
    Selection selection,
    Optional<ChangeCursor> updatedSince,
    Sort sort) {
  private static final BigDecimal CEILING = new BigDecimal("1e13");

  /** Which stages of a product's life a list covers. */
  public enum Scope {
    PUBLISHED("= " + ProductRow.PUBLISHED),
    DRAFTS("= " + ProductRow.DRAFT),
    ALL("< " + ProductRow.TRASHED),
    TRASH("= " + ProductRow.TRASHED);

    /** The same in SQL, for lists of files, where {@code p} is the product that has a file. */
    final String condition;

    Scope(String condition) {
      this.condition = "p.stage " + condition;
    }

    public boolean covers(int stage) {
      return switch (this) {
        case PUBLISHED -> stage == ProductRow.PUBLISHED;
        case DRAFTS -> stage == ProductRow.DRAFT;
        case ALL -> stage != ProductRow.TRASHED;
        case TRASH -> stage == ProductRow.TRASHED;
      };
    }

    /** Only staff get anything but the published products. */
    public Scope allowedTo(Actor reader) {
      return reader.staff() ? this : PUBLISHED;
    }
  }

  public static ProductFilter of(Scope scope) {
    return new ProductFilter(
        scope,
        "",
        "",
        "",
        Optional.empty(),
        Optional.empty(),
        Selection.ANY,
        Optional.empty(),
        Sort.NAME);
  }

  public ProductFilter with(Selection other) {
    return new ProductFilter(
        scope, query, sku, category, minPrice, maxPrice, other, updatedSince, sort);
  }

  public long lowestPriceKey() {
    return priceKey(minPrice.orElse(BigDecimal.ZERO), RoundingMode.CEILING);
  }

  public long highestPriceKey() {
    return priceKey(maxPrice.orElse(CEILING), RoundingMode.FLOOR);
  }

  private static long priceKey(BigDecimal amount, RoundingMode rounding) {
    return amount
        .min(CEILING)
        .max(CEILING.negate())
        .movePointRight(ProductRow.KEY_DECIMALS)
        .setScale(0, rounding)
        .longValue();
  }
}
