package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import vitrine.catalog.listing.ProductFilter;
import vitrine.search.index.ProductTable;

/** The items that meet a query, in order. They serve every page of it. */
final class Matches {
  final ProductTable table;
  final SearchLanguage language;
  final int[] ids;

  /** At each place, the id of the product whose pictures show. */
  final int[] pictured;

  /** The places at which that is a variant which the query has singled out. */
  final BitSet led = new BitSet();

  final long total;
  final Refinements refinements;
  final boolean near;

  Matches(
      ProductTable table,
      SearchLanguage language,
      int place,
      ProductQuery query,
      Tally tally,
      Refinements refinements,
      boolean near) {
    this.table = table;
    this.language = language;
    this.refinements = refinements;
    this.near = near;
    total = tally.total;
    ids = inOrder(query, place, tally);
    pictured = new int[ids.length];
    for (int at = 0; at < ids.length; at++) {
      pictured[at] = tally.pictured[ids[at]];
      if (tally.leads[ids[at]] != 0) {
        led.set(at);
      }
    }
  }

  private int[] inOrder(ProductQuery query, int place, Tally tally) {
    ProductFilter.Sort sort = query.filter().sort();
    int[] all = new int[tally.matches.cardinality()];
    int found = 0;
    for (int id : table.inOrder(sort, place)) {
      if (tally.matches.get(id)) {
        all[found++] = id;
      }
    }
    if (query.ranked()) {
      // Equally good ones stay in the order given. Positive floats sort as their bits do.
      return IntStream.range(0, all.length)
          .mapToLong(at -> (long) -Float.floatToIntBits(tally.scores[all[at]]) << 32 | at)
          .sorted()
          .mapToInt(key -> all[(int) key])
          .toArray();
    }
    if ((sort == ProductFilter.Sort.PRICE || sort == ProductFilter.Sort.PRICE_DOWN)
        && Arrays.stream(all).anyMatch(id -> tally.leads[id] != 0)) {
      // A card shows the price of the variant that it leads to.
      return Arrays.stream(all)
          .boxed()
          .sorted(
              Comparator.comparing(
                  id -> requireNonNull(table.get(tally.leads[id] == 0 ? id : tally.leads[id])),
                  ProductTable.comparator(sort, place)))
          .mapToInt(Integer::intValue)
          .toArray();
    }
    return all;
  }
}
