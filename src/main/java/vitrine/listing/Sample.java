package vitrine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    /** The ordinal of each value that was seen. */
    private int[] ordinals = new int[16];

    private int count;

    private int positions;

    /** Of a range it only matters whether its values differ at all. */
    private boolean isSettled;

    private Seen(Column column) {
      this.column = column;
    }

    private void note(int ordinal) {
      ordinals = count < ordinals.length ? ordinals : Arrays.copyOf(ordinals, 4 * count);
      ordinals[count++] = ordinal;
      isSettled = column.isRange() && hashAt(count - 1) != hashAt(0);
    }

    /** It is the same for values that count as one. */
    private int hashAt(int place) {
      return column.uses.values.keyHash(ordinals[place]);
    }

    /** How many products have each of the different values. It is not known for a range. */
    int[] productsByValue() {
      int[] hashes = new int[count];
      Arrays.setAll(hashes, this::hashAt);
      Arrays.sort(hashes);
      int[] products = new int[count];
      int distinct = 0;
      for (int at = 0; at < count; at++) {
        distinct += at == 0 || hashes[at] != hashes[at - 1] ? 1 : 0;
        products[distinct - 1]++;
      }
      return Arrays.copyOf(products, distinct);
    }

    /** For a range. */
    boolean hasOneValue() {
      return !isSettled;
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
  private final @Nullable Seen[] byColumn;
  private final SpecColumns columns;
  private int bare;

  Sample(Tally tally, SpecColumns columns, int size) {
    this.columns = columns;
    byColumn = new Seen[columns.table().columns()];
    BitSet hidden = new BitSet();
    Actor reader = columns.scope() == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM;
    for (Candidates.Member member : tally.candidates.sample(size)) {
      boolean specified = add(tally.table.at(member.id()), hidden);
      IndexedProduct pictured = tally.table.at(tally.faces.picturedFor(member.item()));
      bare += specified && pictured.picturesFor(reader) == 0 ? 1 : 0;
    }
  }

  /** Says whether the product has a specification that the reader sees. */
  private boolean add(IndexedProduct product, BitSet hidden) {
    boolean specified = false;
    int position = 0;
    for (int at = product.shape.firstSpec; at < product.shape.columns.length; at++) {
      int id = product.shape.columns[at];
      Seen seen = byColumn[id];
      if (seen == null && (hidden.get(id) || !columns.isVisible(id))) {
        hidden.set(id);
        continue;
      }
      if (seen == null) {
        seen = new Seen(columns.at(id));
        byColumn[id] = seen;
      }
      seen.positions += seen.holders.get(products.size()) ? 0 : position++;
      seen.holders.set(products.size());
      if (!seen.isSettled) {
        seen.note(product.valueAt(at));
      }
      specified = specified || !product.shape.names.get(at).option();
    }
    products.add(product);
    return specified;
  }

  Collection<Seen> columns() {
    return Arrays.stream(byColumn).filter(Objects::nonNull).toList();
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
