package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vitrine.account.Actor;

/**
 * A few hundred of a list's products, which are enough to tell what its specifications are like.
 */
final class Sample {
  /** What the sample holds of one column. */
  static final class Seen {
    final Column column;

    /** The places in the sample of the products that have it. */
    final BitSet holders = new BitSet();

    /** How many products have each value, by the hash of its key. */
    final Map<Integer, Integer> values = new HashMap<>();

    private int positions;

    private Seen(Column column) {
      this.column = column;
    }

    int products() {
      return holders.cardinality();
    }

    /** How far down their specifications the products list it, on average and from 0. */
    double position() {
      return positions / (double) products();
    }
  }

  final List<IndexedProduct> products = new ArrayList<>();
  private final Map<Integer, Seen> byColumn = new TreeMap<>();
  private final SpecColumns columns;
  private int bare;

  Sample(Tally tally, SpecColumns columns, int size) {
    this.columns = columns;
    BitSet hidden = new BitSet();
    Actor reader = columns.scope() == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM;
    for (int at : tally.candidates.sample(size)) {
      boolean specified = add(tally.candidates.member(at), hidden);
      IndexedProduct pictured =
          requireNonNull(columns.table().get(tally.pictured[tally.candidates.item(at)]));
      bare += specified && pictured.picturesFor(reader) == 0 ? 1 : 0;
    }
  }

  /** Says whether the product has a specification that the reader sees. */
  private boolean add(IndexedProduct product, BitSet hidden) {
    boolean specified = false;
    int position = 0;
    for (int at = product.shape.firstSpec; at < product.values.length; at++) {
      int id = product.shape.columns[at];
      Seen seen = byColumn.get(id);
      if (seen == null && (hidden.get(id) || !columns.isVisible(id))) {
        hidden.set(id);
        continue;
      }
      seen = seen != null ? seen : byColumn.computeIfAbsent(id, absent -> new Seen(columns.at(id)));
      seen.positions += seen.holders.get(products.size()) ? 0 : position++;
      seen.holders.set(products.size());
      seen.values.merge(seen.column.uses.values.keyHash(product.values[at]), 1, Integer::sum);
      specified |= !product.shape.names.get(at).option();
    }
    products.add(product);
    return specified;
  }

  Collection<Seen> columns() {
    return byColumn.values();
  }

  /**
   * Whether most of the products have specifications and no photo, so that a table shows more of
   * them than cards do.
   */
  boolean suitsATable() {
    return 2 * bare > products.size();
  }

  /** The category that all the products are in, or empty. */
  String commonCategory() {
    Values paths = columns.table().usesOf(Traits.CATEGORY).values;
    return products.stream()
        .limit(1)
        .flatMap(first -> first.valuesIn(Traits.CATEGORY).boxed())
        .filter(
            path ->
                products.stream()
                    .allMatch(
                        product ->
                            product.has(
                                Traits.CATEGORY, own -> paths.keyHash(own) == paths.keyHash(path))))
        .map(paths::text)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }
}
