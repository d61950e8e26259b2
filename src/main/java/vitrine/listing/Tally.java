package vitrine.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;

/**
 * Which products meet a query, and which nearly do. It works on sets of ids, visits only the
 * families one by one, and looks at a product itself as seldom as it can.
 */
final class Tally {
  final Candidates candidates;
  final FamilyFaces faces = new FamilyFaces();
  final ProductTable table;
  long total;

  private final Conditions conditions;
  private final @Nullable WordMatches words;
  private final @Nullable Actor picturesFor;
  private final ItemOrder order;
  private final IntUnaryOperator specRanks;

  /** The products that have the words, or whose parent has, and that meet the plain filters. */
  private final BitSet considered;

  /** The members of the family that is being visited. */
  private int[] members = new int[0];

  private int memberCount;

  /** The list's items, as their {@linkplain ItemOrder#keyOf keys}. */
  private final long[] keys;

  private int items;

  /** If a reader is given, it counts the pictures that they see, and not the items. */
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
    Actor reader =
        picturesFor.orElse(
            conditions.scope == ProductFilter.Scope.PUBLISHED ? Actor.VISITOR : Actor.SYSTEM);
    Roster roster =
        conditions.collapsed
            ? table.roster(new Roster.Key(conditions.scope, reader, showsPrices))
            : null;
    considered = IdSets.copyOf(table.idsIn(conditions.scope));
    if (words.isPresent()) {
      considered.and(words.get().ids);
      if (roster != null) {
        roster.addVariantsTo(considered);
      }
    }
    conditions.applyPlainFiltersTo(considered);
    specRanks = order.specRanksIn(table, considered.cardinality());
    BitSet singles = roster == null ? considered : IdSets.inBoth(considered, roster.singles);
    // Where pictures are counted, each product has a weight of its own, and so needs a place.
    int[] weighed = countsPictures() ? IdSets.toArray(singles) : new int[0];
    candidates =
        new Candidates(
            conditions.byName.stream()
                .map(each -> new ConditionCheck(each, table, considered))
                .toArray(ConditionCheck[]::new),
            countsPictures() ? new BitSet() : singles);
    int families = roster == null ? 0 : roster.parents.length;
    keys =
        new long[order.isWanted() ? candidates.metSingles.length + weighed.length + families : 0];
    listSingles(candidates.metSingles);
    listSingles(Arrays.stream(weighed).filter(id -> candidates.offer(id, id, id)).toArray());
    if (roster != null) {
      visitFamilies(roster);
    }
  }

  private void listSingles(int[] ids) {
    for (int id : ids) {
      list(id, id, id, scoreOf(id), specRanks.applyAsInt(id));
    }
  }

  private float scoreOf(int id) {
    return words == null ? 0 : words.scoreOf(id);
  }

  /** Of variants that are equal in this, the one that comes first in the roster wins. */
  private int compareVariants(int one, int other) {
    int bySpec = Integer.compare(specRanks.applyAsInt(one), specRanks.applyAsInt(other));
    return bySpec != 0 ? bySpec : Float.compare(scoreOf(other), scoreOf(one));
  }

  private void visitFamilies(Roster roster) {
    for (int family = 0; family < roster.parents.length; family++) {
      int parent = roster.parents[family];
      int listed = roster.starts[family + 1] - roster.starts[family];
      if (members.length <= listed) {
        members = new int[listed + 1];
      }
      memberCount = 0;
      if ((listed == 0 || conditions.looksUp) && considered.get(parent)) {
        members[memberCount++] = parent;
      }
      int firstVariant = memberCount;
      for (int at = roster.starts[family]; at < roster.starts[family + 1]; at++) {
        if (considered.get(roster.variants[at])) {
          members[memberCount++] = roster.variants[at];
        }
      }
      if (countsPictures()) {
        sortMembersFrom(firstVariant);
      }
      if (memberCount > 0) {
        visitFamily(parent, listed, roster.covers[family]);
      }
    }
  }

  /** Pictures are counted for the first member that has a value, so there the order matters. */
  private void sortMembersFrom(int first) {
    int[] sorted =
        Arrays.stream(members, first, memberCount)
            .boxed()
            .sorted(this::compareVariants)
            .mapToInt(id -> id)
            .toArray();
    System.arraycopy(sorted, 0, members, first, sorted.length);
  }

  /**
   * A family is found if one of its {@link #members} meets all filters at once. Words may be its
   * parent's.
   *
   * @param listed how many of its variants are in the scope
   * @param cover the member whose pictures stand for the family
   */
  private void visitFamily(int parent, int listed, int cover) {
    boolean parentFound = words == null || words.ids.get(parent);
    float parentScore = scoreOf(parent);
    int first = 0;
    int pictured = cover;
    int met = 0;
    int specRank = Integer.MAX_VALUE;
    for (int at = 0; at < memberCount; at++) {
      int member = members[at];
      boolean standsOut =
          member != parent
              && (conditions.picksVariants || !parentFound || scoreOf(member) > parentScore);
      if (candidates.offer(parent, member, standsOut ? member : cover)) {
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

  /** Puts an item on the list. The target is the product that it leads to. */
  private void list(int item, int target, int pictured, float score, int specRank) {
    int weight = weight(pictured);
    total += weight;
    if (weight > 0 && order.isWanted()) {
      keys[items++] = order.keyOf(item, target, score, specRank);
    }
  }

  /** The least keys, sorted. */
  long[] firstKeys(int wanted) {
    if (wanted >= items) {
      long[] all = Arrays.copyOf(keys, items);
      Arrays.sort(all);
      return all;
    }
    // The heap has its least value on top, so the keys are turned round.
    LongHeap least = new LongHeap(wanted);
    for (int at = 0; at < items; at++) {
      least.insertWithOverflow(~keys[at]);
    }
    long[] first = new long[wanted];
    for (int at = wanted - 1; at >= 0; at--) {
      first[at] = ~least.pop();
    }
    return first;
  }

  /**
   * How many more items the list has if the condition at a place lets through the products with no
   * readable value.
   */
  int missing(int place) {
    return countsPictures() ? 0 : candidates.missing(place);
  }

  boolean countsPictures() {
    return picturesFor != null;
  }

  /** What an item counts as, if this product's pictures stand for it. */
  int weight(int shown) {
    return picturesFor == null ? 1 : table.at(shown).picturesFor(picturesFor);
  }
}
