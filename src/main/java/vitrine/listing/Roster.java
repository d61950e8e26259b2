package vitrine.listing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vitrine.account.Actor;

/**
 * The families of one table as one kind of reader sees them, each at a place. They lie in a few
 * arrays, so that a pass over them looks at no product itself.
 */
final class Roster {
  record Key(ProductFilter.Scope scope, Actor reader, boolean showsPrices) {}

  /**
   * The products that are in no family. A variant is one of them where its parent is out of the
   * scope, as in the trash.
   */
  final BitSet singles;

  /** In rising order. */
  final int[] parents;

  /** For each family, the member whose pictures stand for it. */
  final int[] covers;

  /** Where each family's variants begin, and then where those of the last end. */
  final int[] starts;

  /** Those in the scope. The cheapest of a family comes first, if the reader sees prices. */
  final int[] variants;

  Roster(ProductTable table, Key key) {
    BitSet inScope = table.idsIn(key.scope());
    singles = IdSets.copyOf(inScope);
    parents = inScope.stream().filter(id -> table.variantsOf(id).length > 0).toArray();
    covers = new int[parents.length];
    starts = new int[parents.length + 1];
    IntStream.Builder all = IntStream.builder();
    for (int family = 0; family < parents.length; family++) {
      IndexedProduct parent = table.at(parents[family]);
      List<IndexedProduct> own = new ArrayList<>();
      IndexedProduct cover = parent;
      for (int id : table.variantsOf(parent.id)) {
        singles.clear(id);
        if (inScope.get(id)) {
          IndexedProduct variant = table.at(id);
          own.add(variant);
          if (cover.picturesFor(key.reader()) == 0 && variant.picturesFor(key.reader()) > 0) {
            cover = variant;
          }
        }
      }
      singles.clear(parent.id);
      if (key.showsPrices()) {
        own.sort(Comparator.comparingLong(variant -> variant.priceKey));
      }
      own.forEach(variant -> all.add(variant.id));
      covers[family] = cover.id;
      starts[family + 1] = starts[family] + own.size();
    }
    variants = all.build().toArray();
  }

  /** Adds the variants of each parent that is among some ids. */
  void addVariantsTo(BitSet ids) {
    for (int family = 0; family < parents.length; family++) {
      if (ids.get(parents[family])) {
        for (int at = starts[family]; at < starts[family + 1]; at++) {
          ids.set(variants[at]);
        }
      }
    }
  }
}
