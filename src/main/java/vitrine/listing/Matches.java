package vitrine.listing;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.IntroSelector;

/**
 * The items that meet a query. They serve every page of it, and are sorted only as far as they are
 * read.
 */
public final class Matches {
  /** Most readers never get past so many items. */
  private static final int SORTED_AT_FIRST = 200;

  public final long total;
  public final Refinements refinements;
  public final List<Understood> understood;
  public final boolean near;
  final List<SearchedQuantity> quantities;

  private final ItemOrder order;
  private final FamilyFaces faces;
  private final long[] keys;
  private int sorted;

  Matches(
      Tally tally,
      ItemOrder order,
      List<SearchedQuantity> quantities,
      Refinements refinements,
      List<Understood> understood,
      boolean near) {
    this.order = order;
    this.quantities = quantities;
    this.refinements = refinements;
    this.understood = understood;
    this.near = near;
    total = tally.total;
    faces = tally.faces;
    keys = tally.keys();
  }

  /** It is 0 for a list that was only counted. */
  public int size() {
    return keys.length;
  }

  public synchronized int idAt(int place) {
    if (place >= sorted) {
      int end = place < SORTED_AT_FIRST ? Math.min(SORTED_AT_FIRST, keys.length) : keys.length;
      if (end < keys.length) {
        new Smallest(keys).select(0, keys.length, end);
      }
      Arrays.sort(keys, sorted, end);
      sorted = end;
    }
    return order.idOf(keys[place]);
  }

  /** The id of the product whose pictures show at a place. */
  public int picturedAt(int place) {
    return faces.picturedFor(idAt(place));
  }

  /**
   * Whether the product that is pictured at a place is a variant that the query has singled out.
   */
  public boolean isVariantAt(int place) {
    return faces.matchedVariantOf(idAt(place)) != 0;
  }

  /** Moves the smallest keys to the front. */
  private static final class Smallest extends IntroSelector {
    private final long[] keys;
    private long pivot;

    Smallest(long[] keys) {
      this.keys = keys;
    }

    @Override
    protected void setPivot(int at) {
      pivot = keys[at];
    }

    @Override
    protected int comparePivot(int at) {
      return Long.compare(pivot, keys[at]);
    }

    @Override
    protected void swap(int one, int other) {
      long kept = keys[one];
      keys[one] = keys[other];
      keys[other] = kept;
    }
  }
}
