package vitrine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The products that meet a query, and those that miss it by just one name's condition. All counts
 * are made from these, and so cost by the matches.
 *
 * <p>A product that is an item by itself, and counts as one, is only a bit among the singles. Each
 * other has a place here, and those of one item stand together.
 */
final class Candidates {
  /** Stands for the unmet condition of a product that meets all. */
  static final int NONE = -1;

  private static final int FIELDS = 4;

  /** A product that meets the query, and the item that it belongs to. */
  record Member(int id, int item) {}

  /** The ids of the singles that meet the query. */
  final int[] metSingles;

  private final ConditionCheck[] checks;
  private final BitSet singles;
  private int[] packed = new int[0];
  private int size;

  /** The singles meet all of the query but its conditions by name. */
  Candidates(ConditionCheck[] checks, BitSet singles) {
    this.checks = checks;
    this.singles = singles;
    metSingles = IdSets.toArray(singlesWithout(NONE));
  }

  /**
   * Gives a member of an item a place if it misses at most one condition, and says whether it meets
   * all.
   *
   * @param shown the product whose pictures would stand for the item
   */
  boolean offer(int item, int member, int shown) {
    int unmet = NONE;
    for (int place = 0; place < checks.length; place++) {
      if (!checks[place].met.get(member)) {
        if (unmet != NONE) {
          return false;
        }
        unmet = place;
      }
    }
    int at = FIELDS * size++;
    if (at == packed.length) {
      packed = Arrays.copyOf(packed, Math.max(2 * at, 256 * FIELDS));
    }
    packed[at] = item;
    packed[at + 1] = member;
    packed[at + 2] = shown;
    packed[at + 3] = unmet;
    return unmet == NONE;
  }

  int item(int at) {
    return packed[FIELDS * at];
  }

  int member(int at) {
    return packed[FIELDS * at + 1];
  }

  int shown(int at) {
    return packed[FIELDS * at + 2];
  }

  private int unmet(int at) {
    return packed[FIELDS * at + 3];
  }

  /** The singles that meet the query, or would without the condition at a place. */
  BitSet singlesWithout(int condition) {
    BitSet ids = IdSets.copyOf(singles);
    for (int place = 0; place < checks.length; place++) {
      if (place != condition) {
        ids.and(checks[place].met);
      }
    }
    return ids;
  }

  /** The places of the others that meet the query, or would without the condition at a place. */
  int[] placesWithout(int condition) {
    int[] places = new int[size];
    int taken = 0;
    for (int at = 0; at < size; at++) {
      if (unmet(at) == NONE || unmet(at) == condition) {
        places[taken++] = at;
      }
    }
    return Arrays.copyOf(places, taken);
  }

  /** At most so many products that meet the query, spread evenly over all of them. */
  List<Member> sample(int most) {
    int[] places = placesWithout(NONE);
    int all = metSingles.length + places.length;
    int wanted = Math.min(most, all);
    List<Member> sample = new ArrayList<>(wanted);
    for (long taken = 0; taken < wanted; taken++) {
      int at = (int) (taken * all / wanted);
      sample.add(
          at < places.length
              ? new Member(member(places[at]), item(places[at]))
              : new Member(metSingles[at - places.length], metSingles[at - places.length]));
    }
    sample.sort(Comparator.comparingInt(Member::item));
    return sample;
  }

  /**
   * How many more items the list has if the condition at a place also lets through the products
   * that have no readable value for it.
   */
  int missing(int place) {
    ConditionCheck check = checks[place];
    if (check.unreadable.isEmpty()) {
      return 0;
    }
    int missing = IdSets.inBoth(singlesWithout(place), check.unreadable).cardinality();
    for (int at = 0; at < size; ) {
      boolean passed = false;
      boolean unreadable = false;
      for (int item = item(at); at < size && item(at) == item; at++) {
        if (unmet(at) == NONE || unmet(at) == place) {
          passed |= check.passed.get(member(at));
          unreadable |= check.unreadable.get(member(at));
        }
      }
      missing += unreadable && !passed ? 1 : 0;
    }
    return missing;
  }
}
