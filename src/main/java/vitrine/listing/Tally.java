package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;

/** One pass over the products: which meet a query, and which nearly do. */
final class Tally {
  /** The items of the list. For a family that is one item, its parent. */
  final BitSet matches;

  /** For each item, the id of the variant that the query has singled out, or 0. */
  final int[] matchedVariant;

  /** For each item, the id of the product whose pictures stand for it. */
  final int[] pictured;

  /**
   * Each item's score, at its id. A family has the score of its best variant, if that is higher
   * than its own.
   */
  final float[] itemScores;

  final Candidates candidates;

  long total;

  private final ProductTable table;
  private final Conditions conditions;
  private final @Nullable BitSet found;
  private final @Nullable Actor picturesFor;

  private final float[] scores;

  private final List<IndexedProduct> members = new ArrayList<>();
  private final Comparator<IndexedProduct> bestFirst;

  /**
   * Makes the pass. If a reader is given, it counts the pictures that they see, and not the items.
   *
   * @param order which of a family's variants the list's order puts first
   */
  Tally(
      ProductTable table,
      Conditions conditions,
      Optional<WordMatches> words,
      Optional<Actor> picturesFor,
      Comparator<IndexedProduct> order,
      boolean showsPrices) {
    this.table = table;
    this.conditions = conditions;
    this.picturesFor = picturesFor.orElse(null);
    found = words.map(some -> some.ids).orElse(null);
    scores = words.map(some -> some.scores).orElseGet(() -> new float[table.size()]);
    itemScores = scores.clone();
    candidates = new Candidates(table);
    bestFirst =
        order
            .thenComparingDouble(product -> -scores[product.id])
            .thenComparingLong(product -> showsPrices ? product.priceKey : 0);
    matches = new BitSet(table.size());
    matchedVariant = new int[table.size()];
    pictured = new int[table.size()];

    BitSet items =
        found == null
            ? null
            : found.stream()
                .map(id -> itemOf(requireNonNull(table.get(id))))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    for (int id = next(items, 0); id >= 0 && id < table.size(); id = next(items, id + 1)) {
      IndexedProduct product = table.covers(conditions.scope, id) ? table.get(id) : null;
      if (product != null && itemOf(product) == id) {
        visit(product);
      }
    }
  }

  private static int next(@Nullable BitSet only, int from) {
    return only == null ? from : only.nextSetBit(from);
  }

  /** A variant stands alone where its parent is not listed, as in the trash. */
  private int itemOf(IndexedProduct product) {
    IndexedProduct parent =
        conditions.collapsed && product.parentId != 0 ? table.get(product.parentId) : null;
    return parent != null && conditions.scope.covers(parent.stage) ? parent.id : product.id;
  }

  private void visit(IndexedProduct item) {
    if (conditions.collapsed && table.variantsOf(item.id).length > 0) {
      visitFamily(item);
    } else if (conditions.othersAreMetBy(item)) {
      take(item, item, item);
    }
  }

  /** A family is found if one variant meets all filters at once. Words may be its parent's. */
  private void visitFamily(IndexedProduct parent) {
    boolean parentFound = found == null || found.get(parent.id);
    Actor reader =
        picturesFor != null
            ? picturesFor
            : conditions.scope == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM;
    IndexedProduct cover = parent;
    int listed = 0;
    members.clear();
    for (int id : table.variantsOf(parent.id)) {
      IndexedProduct variant = requireNonNull(table.get(id));
      if (conditions.scope.covers(variant.stage)) {
        listed++;
        cover = cover.picturesFor(reader) == 0 && variant.picturesFor(reader) > 0 ? variant : cover;
        if ((parentFound || requireNonNull(found).get(id)) && conditions.othersAreMetBy(variant)) {
          members.add(variant);
        }
      }
    }
    members.sort(bestFirst);
    if (parentFound && (listed == 0 || conditions.looksUp) && conditions.othersAreMetBy(parent)) {
      members.add(0, parent);
    }
    IndexedProduct first = null;
    int met = 0;
    for (IndexedProduct member : members) {
      if (take(
              parent,
              member,
              member != parent
                      && (conditions.picksVariants
                          || !parentFound
                          || scores[member.id] > scores[parent.id])
                  ? member
                  : cover)
          && met++ == 0) {
        first = member;
      }
    }
    if (first != null && first != parent) {
      boolean singled =
          !parentFound
              || scores[first.id] > scores[parent.id]
              || (conditions.picksVariants && met < listed)
              || (picturesFor == null && met < members.size());
      matchedVariant[parent.id] =
          singled && (met < listed || listed == 1 || parentFound) ? first.id : 0;
      if (picturesFor == null) {
        pictured[parent.id] = matchedVariant[parent.id] == 0 ? cover.id : first.id;
      }
      itemScores[parent.id] = Math.max(scores[parent.id], scores[first.id]);
    }
  }

  /** Notes an item by one of its members, and says whether that meets all conditions. */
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
    if (unmet == Candidates.NONE && pictured[item.id] == 0) {
      pictured[item.id] = shown.id;
      matches.set(item.id, weight(shown) > 0);
      total += weight(shown);
    }
    candidates.add(item, member, shown, unmet);
    return unmet == Candidates.NONE;
  }

  boolean countsPictures() {
    return picturesFor != null;
  }

  /** What an item counts as, if this product's pictures stand for it. */
  int weight(IndexedProduct shown) {
    return picturesFor == null ? 1 : shown.picturesFor(picturesFor);
  }
}
