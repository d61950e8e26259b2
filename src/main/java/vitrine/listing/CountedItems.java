package vitrine.listing;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * The candidates that a filter's values are counted among. Those that are their item's only one are
 * set apart.
 */
final class CountedItems {
  /** The ids of the products that stand alone for an item, which counts as one. */
  final int[] alone;

  /** The places of all other candidates, and their ids. */
  final int[] places;

  final int[] members;

  /** Where each of their items begins among those, and then where the last ends. */
  final int[] starts;

  /** For the filter with the condition at a place, or for all that have {@link Candidates#NONE}. */
  CountedItems(Tally tally, int condition) {
    Candidates candidates = tally.candidates;
    int[] all = candidates.without(condition);
    int[] ids = new int[all.length];
    int[] begins = new int[0];
    int lone = 0;
    int others = 0;
    int items = 0;
    for (int from = 0, to = 0; from < all.length; from = to) {
      int item = candidates.item(all[from]);
      while (to < all.length && candidates.item(all[to]) == item) {
        to++;
      }
      if (to - from == 1 && !tally.countsPictures()) {
        ids[lone++] = candidates.member(all[from]);
      } else {
        begins = ArrayUtil.grow(begins, items + 1);
        begins[items++] = others;
        System.arraycopy(all, from, all, others, to - from);
        others += to - from;
      }
    }
    alone = Arrays.copyOf(ids, lone);
    places = Arrays.copyOf(all, others);
    members = new int[others];
    Arrays.setAll(members, at -> candidates.member(places[at]));
    starts = Arrays.copyOf(begins, items + 1);
    starts[items] = others;
  }
}
