package vitrine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import vitrine.search.index.IndexedProduct;
import vitrine.search.index.ProductTable;
import vitrine.search.index.Traits;

/** One pass over the products: which meet a query, and how many would with each value chosen. */
final class Tally {
  final BitSet matches;

  /** By slot. For a name that is filtered by, as if that filter were not there. */
  final int[] counts;

  final double[] least;
  final double[] most;
  long total;

  /** The weight is what a product counts for, such as its number of pictures. */
  Tally(
      ProductTable table,
      Conditions conditions,
      Optional<BitSet> among,
      ToIntFunction<IndexedProduct> weight,
      boolean counting) {
    matches = new BitSet(table.size());
    counts = new int[counting ? table.values.size() : 0];
    least = new double[counts.length];
    most = new double[counts.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    BitSet only = among.orElse(null);
    for (int id = next(only, 0); id >= 0 && id < table.size(); id = next(only, id + 1)) {
      IndexedProduct product = table.get(id);
      if (product != null && conditions.othersAreMetBy(product)) {
        take(product, conditions.byName, weight.applyAsInt(product));
      }
    }
  }

  private static int next(@Nullable BitSet only, int from) {
    return only == null ? from : only.nextSetBit(from);
  }

  private void take(IndexedProduct product, List<Conditions.OfName> conditions, int weight) {
    Conditions.OfName unmet = null;
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).isMetBy(product)) {
        if (unmet != null) {
          return;
        }
        unmet = conditions.get(i);
      }
    }
    if (weight == 0) {
      return;
    }
    if (unmet == null) {
      matches.set(product.id);
      total += weight;
    }
    for (int i = 0; counts.length > 0 && i < product.values.length; i++) {
      Traits.Value value = product.values[i];
      if (unmet == null || value.name() == unmet.name()) {
        count(value, weight);
      }
    }
  }

  private void count(Traits.Value value, int weight) {
    int slot = value.slot();
    counts[slot] += weight;
    if (value.unit() != null) {
      least[slot] = Math.min(least[slot], value.size());
      most[slot] = Math.max(most[slot], value.size());
    }
  }
}
