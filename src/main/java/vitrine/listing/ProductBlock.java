package vitrine.listing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The products of one run of ids, column by column. A pass over many products reads one short array
 * for each column, in place of a different part of the heap for each product. A table shares the
 * blocks that did not change with the next table.
 */
final class ProductBlock {
  static final int ID_BITS = 12;
  static final int SIZE = 1 << ID_BITS;

  /** More than one list uses. It bounds the heap that the arrays take. */
  private static final int MOST_COLUMNS = 32;

  private final Map<Integer, char[]> codesByColumn = new ConcurrentHashMap<>();

  /**
   * The {@linkplain ValueCodes codes} of the products from an id on. The array must not be changed.
   */
  char[] codes(ProductTable table, int firstId, int column) {
    char[] codes = codesByColumn.get(column);
    if (codes == null) {
      codes = new char[SIZE];
      for (int at = 0; at < SIZE; at++) {
        IndexedProduct product = table.get(firstId + at);
        codes[at] = product == null ? ValueCodes.NO_VALUE : ValueCodes.of(product, table, column);
      }
      if (codesByColumn.size() >= MOST_COLUMNS) {
        codesByColumn.keySet().stream()
            .skip(ThreadLocalRandom.current().nextInt(MOST_COLUMNS))
            .findFirst()
            .ifPresent(codesByColumn::remove);
      }
      codesByColumn.put(column, codes);
    }
    return codes;
  }
}
