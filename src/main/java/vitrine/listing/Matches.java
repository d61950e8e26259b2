package vitrine.listing;

import java.util.BitSet;
import java.util.List;

/** The items that meet a query, in order. They serve every page of it. */
public final class Matches {
  public final int[] ids;

  /** At each place, the id of the product whose pictures show. */
  public final int[] pictured;

  /** The places at which the pictured product is a variant that the query has singled out. */
  public final BitSet matchedVariants = new BitSet();

  public final long total;
  public final Refinements refinements;
  public final List<Understood> understood;
  public final boolean near;

  final List<SearchedQuantity> quantities;

  Matches(
      int[] ids,
      Tally tally,
      List<SearchedQuantity> quantities,
      Refinements refinements,
      List<Understood> understood,
      boolean near) {
    this.ids = ids;
    this.quantities = quantities;
    this.refinements = refinements;
    this.understood = understood;
    this.near = near;
    total = tally.total;
    pictured = new int[ids.length];
    for (int at = 0; at < ids.length; at++) {
      pictured[at] = tally.pictured[ids[at]];
      matchedVariants.set(at, tally.matchedVariant[ids[at]] != 0);
    }
  }
}
