package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.details.Description;
import vitrine.catalog.listing.Facets;
import vitrine.catalog.listing.PublishedMedia;
import vitrine.http.UrlText;
import vitrine.text.Text;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ListFilters;
import vitrine.web.view.View;
import vitrine.web.view.ZipDownloads;

/** A product's page and the downloads. It also takes every address that no other servlet has. */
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
    get("/products/{id}/{slug*}", Access.ANYONE, this::product);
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

  private void product(Exchange exchange) throws IOException, ServletException {
    ProductWithFiles listing = listing(exchange);
    Product product = listing.product();
    if (!UrlText.decode(exchange.segment("slug")).equals(product.slug())) {
      exchange.redirect(
          301, Links.productPath(product) + exchange.target().substring(exchange.path().length()));
      return;
    }
    new View(exchange, "product")
        .with("listing", listing)
        .with("product", product)
        .with("trail", Facets.trail(product.category()))
        .with("blocks", Description.blocks(product.description()))
        .with("summary", Text.shorten(Text.line(product.description()), 200))
        .with(
            "structuredData",
            StructuredData.of(listing, exchange.links(), exchange.settings().site()))
        .show();
  }
}
