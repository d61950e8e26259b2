package vitrine.listing;

import java.util.Arrays;

/** The candidates that a filter's values are counted among. */
final class CountedItems {
  /** The ids of the products that are items by themselves. */
  final int[] singles;

  /** The places of all other candidates, and their ids. */
  final int[] places;

  final int[] members;

  /** Where each of their items begins among those, and then where the last ends. */
  final int[] starts;

  /** For the filter with the condition at a place, or for all that have {@link Candidates#NONE}. */
  CountedItems(Candidates candidates, int condition) {
    singles =
        condition == Candidates.NONE
            ? candidates.metSingles
            : IdSets.toArray(candidates.singlesWithout(condition));
    places = candidates.placesWithout(condition);
    members = new int[places.length];
    int[] begins = new int[places.length + 1];
    int items = 0;
    for (int at = 0; at < places.length; at++) {
      members[at] = candidates.member(places[at]);
      if (at == 0 || candidates.item(places[at]) != candidates.item(places[at - 1])) {
        begins[items++] = at;
      }
    }
    begins[items] = places.length;
    starts = Arrays.copyOf(begins, items + 1);
  }
}
