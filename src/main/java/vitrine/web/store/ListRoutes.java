package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.search.SearchLog;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.Prose;
import vitrine.web.view.View;

/** The list of products and the gallery, with their search and filters. */
public final class ListRoutes extends RouteGroup {
  private static final int PRODUCTS_PER_PAGE = 24;
  private static final int PICTURES_PER_PAGE = 48;

  private final ProductSearch productSearch;
  private final SearchLog log;
  private final TextPages pages;

  public ListRoutes(ProductSearch productSearch, SearchLog log, TextPages pages) {
    this.pages = pages;
    this.productSearch = productSearch;
    this.log = log;
    share(
        "/",
        x ->
            show(
                x,
                "list",
                query ->
                    productSearch.products(
                        x.actor(),
                        query,
                        x.query().paging(PRODUCTS_PER_PAGE),
                        ListFilters.soughtValues(x.query()))));
    share(
        "/gallery",
        x ->
            show(
                x,
                "gallery",
                query ->
                    productSearch.pictures(
                        x.actor(),
                        query,
                        x.query().paging(PICTURES_PER_PAGE),
                        ListFilters.soughtValues(x.query()))));
  }

  private void show(Exchange exchange, String name, Function<ProductQuery, Results<?>> search)
      throws IOException, ServletException {
    View view = new View(exchange, name);
    Results<?> found;
    try {
      ProductQuery query = ListFilters.publishedProducts(exchange, exchange.query());
      found = search.apply(query);
      // Paging and narrowing a search are not searches of their own.
      if (name.equals("list")
          && !exchange.actor().staff()
          && !found.plainSearch()
          && exchange.query().only("q search").equals(exchange.query().with("page", ""))) {
        log.record(query.search(), found.page().total() > 0 && !found.near());
      }
    } catch (Problem e) {
      if (e.kind().status() >= 500) {
        throw e;
      }
      with(
              view,
              exchange,
              new Results<>(
                  new Page<>(List.of(), 0, new Paging(1, 1)),
                  Refinements.NONE,
                  List.of(),
                  false,
                  false))
          .showProblem(e);
      return;
    }
    boolean bare =
        found.page().total() == 0
            && exchange.actor().staff()
            && productSearch
                    .products(
                        exchange.actor(),
                        ProductQuery.of(ProductFilter.Scope.ALL, ""),
                        new Paging(1, 1),
                        false)
                    .page()
                    .total()
                == 0;
    if (name.equals("list") && exchange.query().fields().isEmpty()) {
      pages
          .at(TextPage.INTRODUCTION)
          .ifPresent(
              page ->
                  view.with(
                      "introduction",
                      Prose.of(exchange, page.bodyIn(exchange.translator().language()))));
    }
    with(view, exchange, found).with("bare", bare).show();
  }

  private static View with(View view, Exchange exchange, Results<?> found) {
    FilterPanel panel =
        FilterPanel.of(exchange.query(), found.refinements(), exchange.translator());
    return view.with("found", found)
        .with("results", found.page())
        .with("panel", panel)
        .with("trail", panel.trail());
  }
}
