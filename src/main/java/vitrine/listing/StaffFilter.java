package vitrine.listing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Availability;

/**
 * The ways to narrow a list that only staff have.
 *
 * @param changeId only the products that this change has met, or 0
 */
public record StaffFilter(
    Optional<StaffFilter.Stock> stock, Optional<Boolean> discontinued, long changeId) {
  public static final StaffFilter NONE = new StaffFilter(Optional.empty(), Optional.empty(), 0);

  /** What is known of a product's stock. */
  public enum Stock {
    IN(Availability.IN_STOCK),
    OUT(Availability.OUT_OF_STOCK),
    UNKNOWN(null);

    final @Nullable Availability availability;

    Stock(@Nullable Availability availability) {
      this.availability = availability;
    }
  }

  /** Whether it asks for something that the variants of a family can differ in. */
  boolean picksVariants() {
    return stock.isPresent() || discontinued.isPresent();
  }
}
