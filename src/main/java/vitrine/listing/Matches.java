package vitrine.listing;

import java.util.List;

/** The items that meet a query, in their order and as far as they were wanted. */
public final class Matches {
  public final long total;
  public final Refinements refinements;
  public final List<Understood> understood;
  public final boolean near;
  final List<SearchedQuantity> quantities;

  private final ItemOrder order;
  private final FamilyFaces faces;
  private final long[] keys;

  Matches(
      Tally tally,
      ItemOrder order,
      int wanted,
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
    keys = tally.firstKeys(wanted);
  }

  /** How many of the items it holds. */
  public int size() {
    return keys.length;
  }

  public int idAt(int place) {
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
}
