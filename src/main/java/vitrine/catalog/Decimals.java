package vitrine.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import vitrine.config.Settings;

/**
 * How many decimals prices have.
 *
 * @param usual those of the currency, which every price shows
 * @param most the most that a price may have
 */
public record Decimals(int usual, int most) {
  /** For work that has nothing to do with prices. */
  public static final Decimals NONE = new Decimals(0, 0);

  public Decimals {
    most = Math.max(usual, most);
  }

  public static Decimals of(Settings.Site site) {
    return new Decimals(site.decimals(), site.priceDecimals());
  }

  /**
   * Rounds what is worked out from a price. An ordinary price such as 19.99 gives an ordinary one.
   */
  public BigDecimal round(BigDecimal derived, BigDecimal price) {
    boolean isFine =
        price.compareTo(BigDecimal.ONE) < 0 || price.stripTrailingZeros().scale() > usual;
    return derived.setScale(isFine ? most : usual, RoundingMode.HALF_UP);
  }
}
