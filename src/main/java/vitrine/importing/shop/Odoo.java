package vitrine.importing.shop;

import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.Headers;

/** Odoo's categories have spaced slashes between their levels, below a root named All. */
final class Odoo implements Dialect {
  private static final CategoryText CATEGORIES =
      new CategoryText(
          false,
          false,
          (item, cell) ->
              CategoryText.withoutEscapes(item)
                  .replaceFirst("^(All|Alle|Tous|Todos)( / |$)", "")
                  .replace(" / ", ">"));

  @Override
  public boolean recognises(Headers headers) {
    return headers.hasListed("odoo-mark") || headers.has("Sales Price");
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    return all.hasListed("odoo-mark") ? header.readAs("odoo") : header;
  }

  @Override
  public Rows plain(Rows rows) {
    return rows.withCategories(CATEGORIES);
  }
}
