package vitrine.listing;

import com.ibm.icu.text.Collator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Availability;
import vitrine.catalog.ProductRow;

/**
 * The ids of all products of one table in one order. Those that lack what is compared come last, in
 * either direction.
 */
final class ProductOrder {
  /**
   * What a list is ordered by.
   *
   * @param place that of the language whose names sort
   * @param alphabet the order of that language's letters
   */
  record Rule(Sort sort, int place, Collator alphabet) {
    private String textOf(IndexedProduct product) {
      return sort.key() == Sort.Key.SKU ? product.skuKey() : product.name(place);
    }

    private boolean comparesTexts() {
      return sort.key() == Sort.Key.NAME || sort.key() == Sort.Key.SKU;
    }

    private Comparator<IndexedProduct> comparator(Comparator<IndexedProduct> byText) {
      Comparator<IndexedProduct> rising =
          switch (sort.key()) {
            case NAME, SPEC, SKU -> byText;
            case PRICE -> Comparator.comparingLong(product -> product.priceKey);
            case AVAILABILITY ->
                Comparator.comparing(product -> product.availability != Availability.IN_STOCK);
            case NEWEST -> Comparator.comparingInt(product -> -product.id);
            case UPDATED -> Comparator.comparingLong(product -> product.updatedAt);
          };
      return Comparator.comparing(this::lacksKey)
          .thenComparing(sort.descending() ? rising.reversed() : rising)
          .thenComparingInt(product -> product.id);
    }

    private boolean lacksKey(IndexedProduct product) {
      return switch (sort.key()) {
        case SKU -> product.skuKey().isEmpty();
        case PRICE -> product.priceKey == ProductRow.NO_PRICE;
        case AVAILABILITY -> product.availability == null;
        default -> false;
      };
    }
  }

  private final Rule rule;
  private final int[] ids;
  private final int tableSize;
  private volatile int @Nullable [] ranks;

  private ProductOrder(Rule rule, int[] ids, int tableSize) {
    this.rule = rule;
    this.ids = ids;
    this.tableSize = tableSize;
  }

  /**
   * The texts' sort keys are made for this once, since keeping them would take much of the heap.
   */
  static ProductOrder of(Rule rule, ProductTable table) {
    byte[][] keys = new byte[rule.comparesTexts() ? table.size() : 0][];
    if (rule.comparesTexts()) {
      table
          .products()
          .forEach(
              product ->
                  keys[product.id] =
                      rule.alphabet.getCollationKey(rule.textOf(product)).toByteArray());
    }
    Comparator<IndexedProduct> order =
        rule.comparator((one, other) -> Arrays.compareUnsigned(keys[one.id], keys[other.id]));
    return new ProductOrder(
        rule,
        table.products().sorted(order).mapToInt(product -> product.id).toArray(),
        table.size());
  }

  /** The same order of the next table. Moving a few ids costs far less than sorting all again. */
  ProductOrder after(BitSet removed, List<IndexedProduct> added, ProductTable next) {
    Comparator<IndexedProduct> order =
        rule.comparator(
            (one, other) -> rule.alphabet.compare(rule.textOf(one), rule.textOf(other)));
    int[] kept =
        removed.isEmpty() ? ids : Arrays.stream(ids).filter(id -> !removed.get(id)).toArray();
    int[] all = new int[kept.length + added.size()];
    int taken = 0;
    int filled = 0;
    for (IndexedProduct product : added.stream().sorted(order).toList()) {
      int low = taken;
      for (int high = kept.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (order.compare(next.at(kept[middle]), product) < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      System.arraycopy(kept, taken, all, filled, low - taken);
      filled += low - taken;
      taken = low;
      all[filled++] = product.id;
    }
    System.arraycopy(kept, taken, all, filled, kept.length - taken);
    return new ProductOrder(rule, all, next.size());
  }

  int idAt(int rank) {
    return ids[rank];
  }

  /** Each product's rank, at its id. The array is shared, and must not be changed. */
  int[] ranks() {
    int[] known = ranks;
    if (known == null) {
      known = new int[tableSize];
      for (int rank = 0; rank < ids.length; rank++) {
        known[ids[rank]] = rank;
      }
      ranks = known;
    }
    return known;
  }
}
