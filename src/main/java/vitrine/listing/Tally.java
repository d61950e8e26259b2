package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;

/**
 * One pass over the products: which meet a query, and which nearly do. With words, it visits only
 * the products that have them.
 */
final class Tally {
  final Candidates candidates;
  final FamilyFaces faces = new FamilyFaces();
  long total;

  private final ProductTable table;
  private final Conditions conditions;
  private final @Nullable WordMatches words;
  private final @Nullable Actor picturesFor;
  private final ItemOrder order;
  private final boolean showsPrices;
  private final List<IndexedProduct> members = new ArrayList<>();
  private final Comparator<IndexedProduct> bestFirst = this::compareVariants;

  /** The list's items, as their {@linkplain ItemOrder#keyOf keys}. */
  private final long[] keys;

  private int items;

  /**
   * Makes the pass. If a reader is given, it counts the pictures that they see, and not the items.
   */
  Tally(
      ProductTable table,
      Conditions conditions,
      Optional<WordMatches> words,
      Optional<Actor> picturesFor,
      ItemOrder order,
      boolean showsPrices) {
    this.table = table;
    this.conditions = conditions;
    this.words = words.orElse(null);
    this.picturesFor = picturesFor.orElse(null);
    this.order = order;
    this.showsPrices = showsPrices;
    BitSet only = words.map(this::itemsWith).orElse(null);
    int most = only == null ? table.size() : only.cardinality();
    candidates = new Candidates(table, most);
    keys = new long[order.isWanted() ? most : 0];
    for (int id = next(only, 0); id >= 0 && id < table.size(); id = next(only, id + 1)) {
      IndexedProduct product = table.covers(conditions.scope, id) ? table.get(id) : null;
      if (product != null && itemOf(product) == id) {
        visit(product);
      }
    }
  }

  private BitSet itemsWith(WordMatches found) {
    BitSet ids = new BitSet();
    for (int id = found.ids.nextSetBit(0); id >= 0; id = found.ids.nextSetBit(id + 1)) {
      ids.set(itemOf(requireNonNull(table.get(id))));
    }
    return ids;
  }

  private static int next(@Nullable BitSet only, int from) {
    return only == null ? from : only.nextSetBit(from);
  }

  /** A variant stands alone where its parent is not listed, as in the trash. */
  private int itemOf(IndexedProduct product) {
    return conditions.collapsed
            && product.parentId != 0
            && table.covers(conditions.scope, product.parentId)
        ? product.parentId
        : product.id;
  }

  private boolean hasWords(int id) {
    return words == null || words.ids.get(id);
  }

  private float scoreOf(IndexedProduct product) {
    return words == null ? 0 : words.scoreOf(product.id);
  }

  private int compareVariants(IndexedProduct one, IndexedProduct other) {
    int first = Integer.compare(order.specRankOf(one), order.specRankOf(other));
    first = first != 0 ? first : Float.compare(scoreOf(other), scoreOf(one));
    return first != 0 || !showsPrices ? first : Long.compare(one.priceKey, other.priceKey);
  }

  private void visit(IndexedProduct item) {
    if (conditions.collapsed && table.variantsOf(item.id).length > 0) {
      visitFamily(item);
    } else if (conditions.othersAreMetBy(item) && take(item, item, item)) {
      list(item, item, item, scoreOf(item), order.specRankOf(item));
    }
  }

  /**
   * Puts the variants that have the words and meet the plain filters into {@link #members}, and
   * gives the one whose pictures stand for the family.
   */
  private IndexedProduct gatherVariants(IndexedProduct parent) {
    Actor reader =
        picturesFor != null
            ? picturesFor
            : conditions.scope == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM;
    IndexedProduct cover = parent;
    members.clear();
    for (int id : table.variantsOf(parent.id)) {
      IndexedProduct variant = requireNonNull(table.get(id));
      if (conditions.scope.covers(variant.stage)) {
        cover = cover.picturesFor(reader) == 0 && variant.picturesFor(reader) > 0 ? variant : cover;
        if ((hasWords(parent.id) || hasWords(id)) && conditions.othersAreMetBy(variant)) {
          members.add(variant);
        }
      }
    }
    members.sort(bestFirst);
    return cover;
  }

  private int listedVariantsOf(IndexedProduct parent) {
    int listed = 0;
    for (int id : table.variantsOf(parent.id)) {
      listed += table.covers(conditions.scope, id) ? 1 : 0;
    }
    return listed;
  }

  /** A family is found if one variant meets all filters at once. Words may be its parent's. */
  private void visitFamily(IndexedProduct parent) {
    boolean parentFound = hasWords(parent.id);
    float parentScore = scoreOf(parent);
    int listed = listedVariantsOf(parent);
    IndexedProduct cover = gatherVariants(parent);
    if (parentFound && (listed == 0 || conditions.looksUp) && conditions.othersAreMetBy(parent)) {
      members.add(0, parent);
    }
    IndexedProduct first = null;
    IndexedProduct pictured = cover;
    int met = 0;
    int specRank = Integer.MAX_VALUE;
    for (IndexedProduct member : members) {
      boolean standsOut =
          member != parent
              && (conditions.picksVariants || !parentFound || scoreOf(member) > parentScore);
      if (take(parent, member, standsOut ? member : cover)) {
        specRank = Math.min(specRank, order.specRankOf(member));
        if (met++ == 0) {
          first = member;
          pictured = standsOut ? member : cover;
        }
      }
    }
    if (first == null) {
      return;
    }
    boolean singled =
        !parentFound
            || scoreOf(first) > parentScore
            || (conditions.picksVariants && met < listed)
            || (picturesFor == null && met < members.size());
    boolean matched = first != parent && singled && (met < listed || listed == 1 || parentFound);
    if (picturesFor == null && first != parent) {
      pictured = matched ? first : cover;
    }
    faces.add(parent.id, pictured.id, matched ? first.id : 0);
    list(
        parent,
        matched ? first : parent,
        pictured,
        Math.max(parentScore, scoreOf(first)),
        specRank);
  }

  /**
   * Notes a member of an item if it misses at most one condition, and says whether it meets all.
   */
  private boolean take(IndexedProduct item, IndexedProduct member, IndexedProduct shown) {
    int unmet = Candidates.NONE;
    for (int place = 0; place < conditions.byName.size(); place++) {
      if (!conditions.byName.get(place).isMetBy(member)) {
        if (unmet != Candidates.NONE) {
          return false;
        }
        unmet = place;
      }
    }
    candidates.add(item, member, shown, unmet);
    return unmet == Candidates.NONE;
  }

  /** Puts an item on the list. The target is the product that it leads to. */
  private void list(
      IndexedProduct item,
      IndexedProduct target,
      IndexedProduct pictured,
      float score,
      int specRank) {
    int weight = weight(pictured);
    total += weight;
    if (weight > 0 && order.isWanted()) {
      keys[items++] = order.keyOf(item, target, score, specRank);
    }
  }

  /** They are not sorted. */
  long[] keys() {
    return Arrays.copyOf(keys, items);
  }

  boolean countsPictures() {
    return picturesFor != null;
  }

  /** What an item counts as, if this product's pictures stand for it. */
  int weight(IndexedProduct shown) {
    return picturesFor == null ? 1 : shown.picturesFor(picturesFor);
  }
}
