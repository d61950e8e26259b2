package vitrine.importing.shop;

import java.io.IOException;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.format.SheetRow;

/** How one shop writes its export. The planner sees only the plain rows that this gives. */
public interface Dialect {
  boolean recognises(Headers headers);

  /**
   * Corrects what a header means in this shop, where {@code resources/headers} cannot say it. A
   * column that it calls unused becomes no specification either.
   */
  default ColumnHeader read(ColumnHeader header, Headers all) {
    return header;
  }

  /**
   * Whether the shop has several columns for a meaning, of which a row's first filled one counts.
   */
  default boolean hasSeveralColumnsFor(ColumnMeaning meaning, Headers all) {
    return false;
  }

  /**
   * Whether a row adds a variant or a picture to a product of another row, and so repeats no
   * product.
   */
  default boolean continuesProduct(SheetRow row, Columns columns) {
    return false;
  }

  /** Turns the shop's rows into plain ones. It may read through them first. */
  Rows plain(Rows rows) throws IOException;
}
