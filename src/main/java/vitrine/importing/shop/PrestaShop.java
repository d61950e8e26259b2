package vitrine.importing.shop;

import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.Headers;

/**
 * The export of PrestaShop's product list, from 1.7 on. Its "Status" is 1 for a product that is
 * sold out, and says nothing of what is published.
 */
final class PrestaShop implements Dialect {
  @Override
  public boolean recognises(Headers headers) {
    return headers.has("Product ID")
        && headers.hasListed("prestashop.stock")
        && headers.hasListed("prestashop-mark");
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    return header.readAs("prestashop");
  }

  @Override
  public Rows plain(Rows rows) {
    return rows;
  }
}
