package vitrine.listing;

import java.util.Arrays;

/**
 * The products that meet a query, and those that miss it by just one name's condition. Those of one
 * item stand together. All counts are made from these, and so cost by the matches.
 */
final class Candidates {
  /** Stands for the unmet condition of a product that meets all. */
  static final int NONE = -1;

  private static final int FIELDS = 4;

  private int[] packed;
  private int size;
  private int met;

  /** It has room for so many at first. */
  Candidates(int expected) {
    packed = new int[FIELDS * expected];
  }

  /**
   * Adds one.
   *
   * @param shown the product whose pictures would stand for the item
   * @param unmet the place of the condition that it misses
   */
  void add(int item, int member, int shown, int unmet) {
    int at = FIELDS * size++;
    if (at == packed.length) {
      packed = Arrays.copyOf(packed, at + FIELDS * (64 + size / 2));
    }
    packed[at] = item;
    packed[at + 1] = member;
    packed[at + 2] = shown;
    packed[at + 3] = unmet;
    met += unmet == NONE ? 1 : 0;
  }

  int size() {
    return size;
  }

  int item(int at) {
    return packed[FIELDS * at];
  }

  /** The places of those that meet the query, or would without the condition at a place. */
  int[] without(int condition) {
    int[] places = new int[(condition == NONE ? met : size) + 1];
    int taken = 0;
    for (int at = 0; at < size; at++) {
      places[taken] = at;
      taken += unmet(at) == NONE ? 1 : 0;
      taken += condition != NONE && unmet(at) == condition ? 1 : 0;
    }
    return Arrays.copyOf(places, taken);
  }

  int member(int at) {
    return packed[FIELDS * at + 1];
  }

  int shown(int at) {
    return packed[FIELDS * at + 2];
  }

  int unmet(int at) {
    return packed[FIELDS * at + 3];
  }

  /** The places of at most so many that meet the query, spread evenly over all of them. */
  int[] sample(int most) {
    int[] places = new int[Math.min(most, met)];
    for (int at = 0, seen = 0, taken = 0; taken < places.length; at++) {
      if (unmet(at) == NONE && (long) seen++ * places.length >= (long) taken * met) {
        places[taken++] = at;
      }
    }
    return places;
  }

  /**
   * How many more items the list has if a condition also lets through the products that have no
   * readable value for it.
   */
  int missing(int place, ConditionCheck condition) {
    int missing = 0;
    for (int at = 0; at < size; ) {
      boolean passed = false;
      boolean unreadable = false;
      for (int item = item(at); at < size && item(at) == item; at++) {
        if (!passed && (unmet(at) == NONE || unmet(at) == place)) {
          passed = unmet(at) == NONE && condition.isPassedBy(member(at));
          unreadable |= !passed && !condition.isReadableIn(member(at));
        }
      }
      missing += unreadable && !passed ? 1 : 0;
    }
    return missing;
  }
}
