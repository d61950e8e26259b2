package vitrine.importing.shop;

import java.util.List;
import java.util.Optional;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Headers;

/**
 * The export of PrestaShop's product list, from 1.7 on. Its "Status" is 1 for a product that is
 * sold out, and says nothing of what is published.
 */
final class PrestaShop implements Dialect {
  /** It translates all its headers but the first. */
  @Override
  public boolean recognises(Headers headers) {
    List<ColumnHeader> all = headers.all();
    return all.size() > 2
        && all.get(0).is("Product ID")
        && ColumnHeader.of(1, all.get(1).text()).field().equals(Optional.of(ColumnMeaning.IMAGES))
        && headers.hasListed("prestashop.stock");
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
