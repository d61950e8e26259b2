package vitrine.listing;

/**
 * Gives each product a small number for what it has in one column. Products with the same code have
 * the same values there, so work on one of them serves all. A code is the ordinal of the product's
 * only value, plus one. For the categories, that is the last level of its only path.
 */
final class ValueCodes {
  static final char NO_VALUE = 0;

  /** The product itself must be looked at, as when it has several values. */
  static final char UNKNOWN = Character.MAX_VALUE;

  /** A pass over fewer than one product in so many gains nothing by codes. */
  private static final int SPARSE = 64;

  private final char[][] blocks;

  /** Every code but {@link #UNKNOWN} is less than this. */
  final int limit;

  /** For a pass over so many products. */
  ValueCodes(ProductTable table, int column, int products) {
    boolean wanted = products > table.size() / SPARSE;
    blocks = wanted ? table.codesOf(column) : new char[0][];
    limit = wanted ? Math.min(UNKNOWN, table.usesOf(column).values.size + 1) : 0;
  }

  static char of(IndexedProduct product, ProductTable table, int column) {
    Shape shape = product.shape;
    int ordinal = -1;
    for (int at = shape.firstPlaceOf(column); at != Shape.NOWHERE; at = shape.placeAfter(at)) {
      int next = product.valueAt(at);
      if (ordinal >= 0
          && !(column == Traits.CATEGORY && table.usesOf(column).values.isBelow(next, ordinal))) {
        return UNKNOWN;
      }
      ordinal = next;
    }
    return (char) Math.min(UNKNOWN, ordinal + 1);
  }

  int of(int id) {
    return limit == 0 ? UNKNOWN : blocks[id >>> ProductBlock.ID_BITS][id & (ProductBlock.SIZE - 1)];
  }
}
