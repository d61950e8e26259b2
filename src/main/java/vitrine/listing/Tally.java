package vitrine.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;

/**
 * One pass over the products: which meet a query, and which nearly do. With words, it visits only
 * the products that have them. It goes by ids, and looks at a product itself as seldom as it can.
 */
final class Tally {
  final Candidates candidates;
  final FamilyFaces faces = new FamilyFaces();
  final ProductTable table;
  long total;

  private final Conditions conditions;
  private final ConditionCheck[] checks;
  private final @Nullable WordMatches words;
  private final @Nullable Actor picturesFor;
  private final ItemOrder order;
  private final IntUnaryOperator specRanks;
  private final boolean showsPrices;

  /** The members of the family that is being visited. */
  private int[] members = new int[0];

  private int memberCount;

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
    checks =
        conditions.byName.stream()
            .map(each -> new ConditionCheck(each, table, most))
            .toArray(ConditionCheck[]::new);
    specRanks = order.specRanksIn(table, most);
    candidates = new Candidates(most);
    keys = new long[order.isWanted() ? most : 0];
    for (int id = next(only, 0); id >= 0 && id < table.size(); id = next(only, id + 1)) {
      if (table.covers(conditions.scope, id) && itemOf(id) == id) {
        visit(id);
      }
    }
  }

  private BitSet itemsWith(WordMatches found) {
    BitSet ids = (BitSet) found.ids.clone();
    BitSet variants = table.variantsAmong(ids);
    ids.andNot(variants);
    for (int id = variants.nextSetBit(0); id >= 0; id = variants.nextSetBit(id + 1)) {
      ids.set(itemOf(id));
    }
    return ids;
  }

  private static int next(@Nullable BitSet only, int from) {
    return only == null ? from : only.nextSetBit(from);
  }

  /** A variant stands alone where its parent is not listed, as in the trash. */
  private int itemOf(int id) {
    if (!conditions.collapsed || !table.isVariant(id)) {
      return id;
    }
    int parent = table.at(id).parentId;
    return table.covers(conditions.scope, parent) ? parent : id;
  }

  private boolean hasWords(int id) {
    return words == null || words.ids.get(id);
  }

  private float scoreOf(int id) {
    return words == null ? 0 : words.scoreOf(id);
  }

  private int compareVariants(int one, int other) {
    int first = Integer.compare(specRanks.applyAsInt(one), specRanks.applyAsInt(other));
    first = first != 0 ? first : Float.compare(scoreOf(other), scoreOf(one));
    return first != 0 || !showsPrices
        ? first
        : Long.compare(table.at(one).priceKey, table.at(other).priceKey);
  }

  private void visit(int item) {
    if (conditions.collapsed && table.variantsOf(item).length > 0) {
      visitFamily(item);
    } else if (conditions.othersAreMetBy(item) && take(item, item, item)) {
      list(item, item, item, scoreOf(item), specRanks.applyAsInt(item));
    }
  }

  /**
   * Puts the variants that have the words and meet the plain filters into {@link #members}, and
   * gives the one whose pictures stand for the family.
   */
  private int gatherVariants(int parent) {
    Actor reader =
        picturesFor != null
            ? picturesFor
            : conditions.scope == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM;
    int cover = table.at(parent).picturesFor(reader) > 0 ? parent : 0;
    int[] variants = table.variantsOf(parent);
    members = ArrayUtil.grow(members, variants.length + 1);
    memberCount = 0;
    for (int id : variants) {
      if (table.covers(conditions.scope, id)) {
        cover = cover == 0 && table.at(id).picturesFor(reader) > 0 ? id : cover;
        if ((hasWords(parent) || hasWords(id)) && conditions.othersAreMetBy(id)) {
          members[memberCount++] = id;
        }
      }
    }
    if (picturesFor != null) {
      sortMembers();
    }
    return cover == 0 ? parent : cover;
  }

  /** Pictures are counted for the first member that has a value, so there the order matters. */
  private void sortMembers() {
    int[] sorted =
        Arrays.stream(members, 0, memberCount)
            .boxed()
            .sorted(this::compareVariants)
            .mapToInt(id -> id)
            .toArray();
    System.arraycopy(sorted, 0, members, 0, memberCount);
  }

  private int listedVariantsOf(int parent) {
    int listed = 0;
    for (int id : table.variantsOf(parent)) {
      listed += table.covers(conditions.scope, id) ? 1 : 0;
    }
    return listed;
  }

  /** A family is found if one variant meets all filters at once. Words may be its parent's. */
  private void visitFamily(int parent) {
    boolean parentFound = hasWords(parent);
    float parentScore = scoreOf(parent);
    int listed = listedVariantsOf(parent);
    int cover = gatherVariants(parent);
    if (parentFound && (listed == 0 || conditions.looksUp) && conditions.othersAreMetBy(parent)) {
      System.arraycopy(members, 0, members, 1, memberCount++);
      members[0] = parent;
    }
    int first = 0;
    int pictured = cover;
    int met = 0;
    int specRank = Integer.MAX_VALUE;
    for (int at = 0; at < memberCount; at++) {
      int member = members[at];
      boolean standsOut =
          member != parent
              && (conditions.picksVariants || !parentFound || scoreOf(member) > parentScore);
      if (take(parent, member, standsOut ? member : cover)) {
        specRank = Math.min(specRank, specRanks.applyAsInt(member));
        if (met++ == 0 || (first != parent && compareVariants(member, first) < 0)) {
          first = member;
          pictured = standsOut ? member : cover;
        }
      }
    }
    if (met == 0) {
      return;
    }
    boolean singled =
        !parentFound
            || scoreOf(first) > parentScore
            || (conditions.picksVariants && met < listed)
            || (picturesFor == null && met < memberCount);
    boolean matched = first != parent && singled && (met < listed || listed == 1 || parentFound);
    if (picturesFor == null && first != parent) {
      pictured = matched ? first : cover;
    }
    faces.add(parent, pictured, matched ? first : 0);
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
  private boolean take(int item, int member, int shown) {
    int unmet = Candidates.NONE;
    for (int place = 0; place < checks.length; place++) {
      if (!checks[place].isMetBy(member)) {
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
  private void list(int item, int target, int pictured, float score, int specRank) {
    int weight = weight(pictured);
    total += weight;
    if (weight > 0 && order.isWanted()) {
      keys[items++] = order.keyOf(item, target, score, specRank);
    }
  }

  /** They are not sorted. */
  long[] keys() {
    return items == keys.length ? keys : Arrays.copyOf(keys, items);
  }

  /**
   * How many more items the list has if the condition at a place lets through the products with no
   * readable value.
   */
  int missing(int place) {
    return countsPictures() || !checks[place].anyUnreadable()
        ? 0
        : candidates.missing(place, checks[place]);
  }

  boolean countsPictures() {
    return picturesFor != null;
  }

  /** What an item counts as, if this product's pictures stand for it. */
  int weight(int shown) {
    return picturesFor == null ? 1 : table.at(shown).picturesFor(picturesFor);
  }
}
