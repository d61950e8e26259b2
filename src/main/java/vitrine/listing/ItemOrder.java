package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each item of a list one number, so that sorting the numbers sorts the list. The lower half
 * is the item's rank among all products, which also says which it is.
 */
final class ItemOrder {
  /** For a list that is only counted. */
  static final ItemOrder NONE = new ItemOrder(null, false, null, false);

  private final @Nullable ProductOrder base;
  private final int[] ranks;
  private final boolean byScore;
  private final @Nullable SpecOrder bySpec;
  private final boolean byVariant;

  private ItemOrder(
      @Nullable ProductOrder base, boolean byScore, @Nullable SpecOrder bySpec, boolean byVariant) {
    this.base = base;
    this.byScore = byScore;
    this.bySpec = bySpec;
    this.byVariant = byVariant;
    ranks = base == null ? new int[0] : base.ranks();
  }

  /** Names sort by the language at a place. */
  static ItemOrder of(
      ProductQuery query, ProductTable table, int place, Optional<SpecOrder> bySpec) {
    Sort sort = query.filter().sort().key() == Sort.Key.SPEC ? Sort.NAME : query.filter().sort();
    // An item shows the price, the SKU and the stock of the variant that it leads to.
    boolean variantsDiffer =
        Set.of(Sort.Key.PRICE, Sort.Key.SKU, Sort.Key.AVAILABILITY).contains(sort.key());
    return new ItemOrder(
        table.order(sort, place), query.ranked(), bySpec.orElse(null), variantsDiffer);
  }

  boolean isWanted() {
    return base != null;
  }

  IntUnaryOperator specRanksIn(ProductTable table, int products) {
    return bySpec == null ? any -> 0 : bySpec.ranksIn(table, products);
  }

  long keyOf(int item, int target, float score, int specRank) {
    // Positive floats sort as their bits do.
    long first = byScore ? -Float.floatToIntBits(score) : byVariant ? ranks[target] : specRank;
    return first << Integer.SIZE | ranks[item];
  }

  int idOf(long key) {
    return requireNonNull(base).idAt((int) key);
  }
}
