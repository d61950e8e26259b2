package vitrine.importing.shop;

import java.io.IOException;
import java.util.List;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.Headers;

/** The shops whose exports need more than their headers to be understood. */
public final class Dialects {
  /**
   * Shops borrow columns from each other, so a sheet can have several. They apply in this order.
   */
  private static final List<Dialect> ALL =
      List.of(
          new Shopify(),
          new Squarespace(),
          new BigCommerce(),
          new Wix(),
          new Shopware(),
          new PrestaShop(),
          new Odoo(),
          new Magento(),
          new UnoPim(),
          new Akeneo(),
          new WooCommerce());

  private Dialects() {}

  public static List<Dialect> of(Headers headers) {
    return ALL.stream().filter(dialect -> dialect.recognises(headers)).toList();
  }

  /** The headers, each as the dialects that recognise them all read it. */
  public static List<ColumnHeader> read(List<ColumnHeader> given, Headers all) {
    List<ColumnHeader> read = given;
    for (Dialect dialect : of(all)) {
      read = read.stream().map(header -> dialect.read(header, all)).toList();
    }
    return read;
  }

  /** The rows as every dialect that recognises them leaves them. */
  public static Rows plain(Rows rows) throws IOException {
    Rows plain = rows;
    for (Dialect dialect : of(rows.columns().headers())) {
      plain = dialect.plain(plain);
    }
    return plain;
  }
}
