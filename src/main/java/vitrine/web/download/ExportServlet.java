package vitrine.web.download;

import java.io.BufferedOutputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import vitrine.export.ExportTable;
import vitrine.export.Spreadsheets;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductRows;
import vitrine.operations.Backup;
import vitrine.search.ProductSearch;
import vitrine.site.Formats;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.RoutedServlet;

/** The product list as CSV and XLSX, and the backup. */
@SuppressWarnings("serial")
public final class ExportServlet extends RoutedServlet {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final GeneratedDownloads generated = new GeneratedDownloads(4);
  private final GeneratedDownloads backups = new GeneratedDownloads(2);

  private final ProductRows products;
  private final ProductSearch productSearch;

  public ExportServlet(Backup backup, ProductRows products, ProductSearch productSearch) {
    super("/export/*", "/api/backup");

    this.products = products;
    this.productSearch = productSearch;

    get(
        "/export/products.csv",
        Access.ANYONE,
        exchange ->
            generated.share(
                exchange,
                "products.csv",
                "text/csv;charset=utf-8",
                body ->
                    Spreadsheets.csv(
                        table(exchange, ListFilters.products(exchange, ProductFilter.Scope.ALL)),
                        Formats.of(exchange.site()).decimalMark(),
                        body.open())));
    get(
        "/export/products.xlsx",
        Access.ANYONE,
        exchange ->
            generated.share(
                exchange,
                "products.xlsx",
                XLSX,
                body ->
                    Spreadsheets.xlsx(
                        table(exchange, ListFilters.products(exchange, ProductFilter.Scope.ALL)),
                        body.open())));
    get(
        "/api/backup",
        Access.ADMIN,
        exchange ->
            backups.send(
                exchange,
                "vitrine-" + LocalDate.ofInstant(exchange.now(), ZoneOffset.UTC) + ".zip",
                "application/zip",
                body -> backup.write(new BufferedOutputStream(body.open(), 32 * 1024))));
  }

  private ExportTable table(Exchange exchange, ProductQuery query) {
    return new ExportTable(
        products,
        exchange.actor(),
        productSearch.outline(exchange.actor(), query),
        exchange.translator(),
        exchange.site().languages());
  }
}
