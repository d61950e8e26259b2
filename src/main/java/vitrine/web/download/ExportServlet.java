package vitrine.web.download;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import vitrine.catalog.listing.ProductFilter;
import vitrine.sheet.export.ExportTable;
import vitrine.sheet.export.PriceList;
import vitrine.sheet.export.Spreadsheets;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Generated;
import vitrine.web.RoutedServlet;

/** The product list as CSV, XLSX and PDF, and the backup. */
@SuppressWarnings("serial")
public final class ExportServlet extends RoutedServlet {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final Generated generated = new Generated(4);
  private final Generated backups = new Generated(2);

  public ExportServlet(App app) {
    super(app, "/export/*", "/api/backup");
    route(
        "GET",
        "/export/products.csv",
        Access.ANYONE,
        exchange ->
            generated.send(
                exchange,
                "products.csv",
                "text/csv;charset=utf-8",
                body ->
                    Spreadsheets.csv(
                        table(exchange, ProductFilter.Scope.ALL),
                        app.formats.decimalMark(),
                        body.open())));
    route(
        "GET",
        "/export/products.xlsx",
        Access.ANYONE,
        exchange ->
            generated.send(
                exchange,
                "products.xlsx",
                XLSX,
                body -> Spreadsheets.xlsx(table(exchange, ProductFilter.Scope.ALL), body.open())));
    route(
        "GET",
        "/export/products.pdf",
        Access.ANYONE,
        exchange ->
            generated.send(
                exchange, "products.pdf", "application/pdf", body -> priceList(exchange, body)));
    route(
        "GET",
        "/api/backup",
        Access.ADMIN,
        exchange ->
            backups.send(
                exchange,
                "vitrine-" + LocalDate.ofInstant(exchange.now(), ZoneOffset.UTC) + ".zip",
                "application/zip",
                body -> app.backup.write(new BufferedOutputStream(body.open(), 32 * 1024))));
  }

  private ExportTable table(Exchange exchange, ProductFilter.Scope usual) {
    return new ExportTable(
        app.products, exchange.actor(), Filters.products(exchange, usual, ProductFilter.Sort.NAME));
  }

  /** It is for customers, so it has no drafts unless staff ask for them. */
  private void priceList(Exchange exchange, Generated.Opener body) throws IOException {
    try (PriceList list = new PriceList(app.formats, app.words, app.renditions)) {
      list.fill(
          table(exchange, ProductFilter.Scope.PUBLISHED),
          app.settings.site().title(),
          exchange.now());
      list.writeTo(body.open());
    }
  }
}
