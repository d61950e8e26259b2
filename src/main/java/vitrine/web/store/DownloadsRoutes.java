package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import vitrine.account.Actor;
import vitrine.catalog.CategoryPaths;
import vitrine.db.Paging;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.PublishedDownloads;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;
import vitrine.search.FileSearch;
import vitrine.search.ProductSearch;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.View;

/** The page of all downloads, and its search. */
public final class DownloadsRoutes extends RouteGroup {
  private static final int FILES_PER_PAGE = 48;

  private final FileSearch files;
  private final ProductSearch productSearch;

  public DownloadsRoutes(FileSearch files, ProductSearch productSearch) {
    this.files = files;
    this.productSearch = productSearch;
    share("/downloads", this::show);
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    Params query = exchange.query();
    PublishedDownloads.Filter filter =
        new PublishedDownloads.Filter(
            exchange.actor(), ListFilters.documents(query), ListFilters.text(query, "category"));
    new View(exchange, "downloads")
        .with(
            "results",
            files.downloads(
                filter,
                ListFilters.text(query, "q"),
                namedInTranslation(exchange),
                type -> exchange.words().word("document-type", type),
                query.paging(FILES_PER_PAGE)))
        .with("moreForCustomers", !exchange.actor().signedIn() && files.hasDownloadsForCustomers())
        .with("languages", files.languagesOfDownloads(exchange.actor()))
        .with(
            "categories",
            productSearch.overviewIfReady(ProductFilter.Scope.PUBLISHED).categories().stream()
                .map(Refinements.Count::value)
                .filter(
                    path ->
                        !path.contains(CategoryPaths.LEVEL_SEPARATOR)
                            || path.equals(filter.category()))
                .toList())
        .show();
  }

  /** The database has only the main language's words. */
  private List<Long> namedInTranslation(Exchange exchange) {
    ProductQuery query =
        ProductQuery.of(ProductFilter.Scope.PUBLISHED, ListFilters.text(exchange.query(), "q"))
            .with(Selection.ANY)
            .in(exchange.translator().language());
    if (query.language().isEmpty() || query.search().isEmpty()) {
      return List.of();
    }
    Results<Hit> found =
        productSearch.products(Actor.VISITOR, query, new Paging(1, Paging.MAX_SIZE), false);
    return found.near()
        ? List.of()
        : found.page().items().stream().map(hit -> hit.product().id()).toList();
  }
}
