package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/**
 * The products that meet a query, and those that miss it by just one name's condition. Those of one
 * item stand together. All counts are made from these, and so cost by the matches.
 */
final class Candidates {
  /** Stands for the unmet condition of a product that meets all. */
  static final int NONE = -1;

  private static final int FIELDS = 4;

  private final ProductTable table;
  private int[] packed;
  private int size;
  private int met;

  /** It has room for so many at first. */
  Candidates(ProductTable table, int expected) {
    packed = new int[FIELDS * expected];
    this.table = table;
  }

  /**
   * Adds one.
   *
   * @param shown the product whose pictures would stand for the item
   * @param unmet the place of the condition that it misses
   */
  void add(IndexedProduct item, IndexedProduct member, IndexedProduct shown, int unmet) {
    int at = FIELDS * size++;
    if (at == packed.length) {
      packed = Arrays.copyOf(packed, at + FIELDS * (64 + size / 2));
    }
    packed[at] = item.id;
    packed[at + 1] = member.id;
    packed[at + 2] = shown.id;
    packed[at + 3] = unmet;
    met += unmet == NONE ? 1 : 0;
  }

  int size() {
    return size;
  }

  int item(int at) {
    return packed[FIELDS * at];
  }

  /** Whether it is its item's only candidate. */
  boolean standsAlone(int at) {
    return (at == 0 || item(at - 1) != item(at)) && (at + 1 == size || item(at + 1) != item(at));
  }

  IndexedProduct member(int at) {
    return requireNonNull(table.get(packed[FIELDS * at + 1]));
  }

  IndexedProduct shown(int at) {
    return requireNonNull(table.get(packed[FIELDS * at + 2]));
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
  int missing(int place, Condition condition) {
    int missing = 0;
    for (int at = 0; at < size; ) {
      boolean passed = false;
      boolean unreadable = false;
      for (int item = item(at); at < size && item(at) == item; at++) {
        if (!passed && (unmet(at) == NONE || unmet(at) == place)) {
          passed =
              unmet(at) == NONE && (!condition.orMissing() || condition.isPassedBy(member(at)));
          unreadable |= !passed && !condition.isReadableIn(member(at));
        }
      }
      missing += unreadable && !passed ? 1 : 0;
    }
    return missing;
  }
}
