package vitrine.listing;

import java.util.Arrays;

/**
 * Gives each product a small number for what it has in one column. Products with the same code have
 * the same values there, so work on one of them serves all. A code is the ordinal of the product's
 * only value, plus one. For the categories, that is the last level of its only path.
 */
final class ValueCodes {
  static final char NO_VALUE = 0;

  /** A pass over fewer than one product in so many gains nothing by codes. */
  private static final int SPARSE = 64;

  private static final char[] UNUSED_BLOCK = new char[ProductBlock.SIZE];

  private final char[][] blocks;

  /**
   * The highest code. It says that the product itself must be looked at, as when it has several
   * values. In a pass over few products, all have it.
   */
  final int unknown;

  /** For a pass over so many products. */
  ValueCodes(ProductTable table, int column, int products) {
    if (products > table.size() / SPARSE) {
      blocks = table.codesOf(column);
      unknown = Math.min(Character.MAX_VALUE, table.usesOf(column).values.size + 1);
    } else {
      blocks = new char[table.size() / ProductBlock.SIZE + 1][];
      Arrays.fill(blocks, UNUSED_BLOCK);
      unknown = 0;
    }
  }

  static char of(IndexedProduct product, ProductTable table, int column) {
    Shape shape = product.shape;
    int ordinal = -1;
    for (int at = shape.firstPlaceOf(column); at != Shape.NOWHERE; at = shape.placeAfter(at)) {
      int next = product.valueAt(at);
      if (ordinal >= 0
          && !(column == Traits.CATEGORY && table.usesOf(column).values.isBelow(next, ordinal))) {
        return Character.MAX_VALUE;
      }
      ordinal = next;
    }
    return (char) Math.min(Character.MAX_VALUE, ordinal + 1);
  }

  int of(int id) {
    return Math.min(unknown, blocks[id >>> ProductBlock.ID_BITS][id & (ProductBlock.SIZE - 1)]);
  }

  /** How many of some products have each code. */
  int[] count(int[] ids) {
    int[] counts = new int[unknown + 1];
    for (int id : ids) {
      counts[of(id)]++;
    }
    return counts;
  }
}
