package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The items that meet a query, in order. They serve every page of it. */
public final class Matches {
  public final ProductTable table;
  public final int[] ids;

  /** At each place, the id of the product whose pictures show. */
  public final int[] pictured;

  /** The places at which the pictured product is a variant that the query has singled out. */
  public final BitSet matchedVariants = new BitSet();

  public final long total;
  public final Refinements refinements;
  public final boolean near;

  Matches(
      ProductTable table,
      int place,
      ProductQuery query,
      Tally tally,
      Refinements refinements,
      boolean near) {
    this.table = table;

    this.refinements = refinements;
    this.near = near;
    total = tally.total;
    ids = inOrder(query, place, tally);
    pictured = new int[ids.length];
    for (int at = 0; at < ids.length; at++) {
      pictured[at] = tally.pictured[ids[at]];
      if (tally.matchedVariant[ids[at]] != 0) {
        matchedVariants.set(at);
      }
    }
  }

  private int[] inOrder(ProductQuery query, int place, Tally tally) {
    Sort sort = query.filter().sort();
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
    if (sort.key() == Sort.Key.PRICE
        && Arrays.stream(all).anyMatch(id -> tally.matchedVariant[id] != 0)) {
      // A card shows the price of the variant that it leads to.
      return Arrays.stream(all)
          .boxed()
          .sorted(
              Comparator.comparing(
                  id ->
                      requireNonNull(
                          table.get(tally.matchedVariant[id] == 0 ? id : tally.matchedVariant[id])),
                  ProductTable.comparator(sort, place)))
          .mapToInt(Integer::intValue)
          .toArray();
    }
    return all;
  }
}
