package vitrine.web.store;

import vitrine.catalog.Catalog;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.listing.PublishedMedia;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ListFilters;
import vitrine.web.view.View;
import vitrine.web.view.ZipDownloads;

/**
 * The downloads, and all files of a product. It also takes every address that no other servlet has.
 */
@SuppressWarnings("serial")
public final class StoreServlet extends RoutedServlet {

  private static final int FILES_PER_PAGE = 48;

  private final ProductMedia productMedia;
  private final Catalog catalog;

  public StoreServlet(
      PublishedMedia publishedMedia,
      ProductMedia productMedia,
      Catalog catalog,
      ZipDownloads zips) {
    super("/");

    this.productMedia = productMedia;
    this.catalog = catalog;
    get(
        "/downloads",
        Access.ANYONE,
        x ->
            new View(x, "downloads")
                .with(
                    "results",
                    publishedMedia.downloads(
                        x.actor(),
                        ListFilters.text(x.query(), "q"),
                        x.query().paging(FILES_PER_PAGE)))
                .show());
    get(
        "/products/{id}/files.zip",
        Access.ANYONE,
        x -> zips.send(x, listing(x).product().slug(), listing(x).attachments()));
  }

  @Override
  public void prepare(Exchange exchange) {
    exchange.header(
        "Cache-Control",
        exchange.cookie(Exchange.SIGN_IN_COOKIE).isPresent() ? "no-store" : "private, no-cache");
  }

  private ProductWithFiles listing(Exchange exchange) {
    return productMedia.listing(
        exchange.actor(), catalog.visibleTo(exchange.actor(), exchange.number("id")));
  }
}
