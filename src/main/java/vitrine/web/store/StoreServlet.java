package vitrine.web.store;

import java.util.List;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.PublishedMedia;
import vitrine.catalog.listing.Selection;
import vitrine.db.Paging;
import vitrine.search.Hit;
import vitrine.search.ProductFinder;
import vitrine.search.ProductQuery;
import vitrine.search.Results;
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
      ProductFinder finder,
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
                        namedInTranslation(x, finder),
                        x.query().paging(FILES_PER_PAGE)))
                .show());
    get(
        "/products/{id}/files.zip",
        Access.ANYONE,
        x -> zips.send(x, x.translator().slug(listing(x).product()), listing(x).attachments()));
  }

  @Override
  public boolean takesLanguagePrefix() {
    return true;
  }

  @Override
  public void prepare(Exchange exchange) {
    exchange.header(
        "Cache-Control",
        exchange.cookie(Exchange.SIGN_IN_COOKIE).isPresent()
                || exchange.path().matches("/(login|logout|account)(/.*)?")
            ? "no-store"
            : "private, no-cache");
  }

  /** The database has only the main language's words. */
  private static List<Long> namedInTranslation(Exchange exchange, ProductFinder finder) {
    ProductQuery query =
        ProductQuery.of(ProductFilter.Scope.PUBLISHED, ListFilters.text(exchange.query(), "q"))
            .with(Selection.ANY)
            .in(exchange.translator().language());
    if (query.language().isEmpty() || query.search().isEmpty()) {
      return List.of();
    }
    Results<Hit> found =
        finder.products(Actor.VISITOR, query, new Paging(1, Paging.MAX_SIZE), false);
    return found.near()
        ? List.of()
        : found.page().items().stream().map(hit -> hit.product().id()).toList();
  }

  private ProductWithFiles listing(Exchange exchange) {
    return productMedia.listing(
        exchange.actor(), catalog.visibleTo(exchange.actor(), exchange.number("id")));
  }
}
