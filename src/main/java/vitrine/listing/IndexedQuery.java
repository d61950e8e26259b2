package vitrine.listing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vitrine.db.Tx;
import vitrine.db.Where;

/**
 * SQL that pages ids out of one index. Derby is told which, in a comment that PostgreSQL passes
 * over, because left alone it sorts everything rather than stop early.
 */
final class IndexedQuery {
  /** Up to this many matches are quicker to sort than to find by walking a list in its order. */
  static final int FEW = 1500;

  private IndexedQuery() {}

  static String from(String table, String index, Where where) {
    return " FROM " + table + " --DERBY-PROPERTIES index=" + index + "\n" + where.clause();
  }

  /** Asking for no more rows than are left lets the last page stop early too. */
  static List<?> page(Tx tx, String sql, Where where, int offset, long limit) {
    int bound = where.values().length;
    Object[] values =
        Stream.concat(Arrays.stream(where.values()), Stream.of(offset, limit)).toArray();
    return limit <= 0
        ? List.of()
        : tx.column(
            sql + " OFFSET ?" + (bound + 1) + " ROWS FETCH NEXT ?" + (bound + 2) + " ROWS ONLY",
            values);
  }
}
