package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.listing.Exhibit;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.problem.Problem;
import vitrine.search.FilterLog;
import vitrine.search.ProductSearch;
import vitrine.search.SearchLog;
import vitrine.text.Text;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.ListPage;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.Prose;
import vitrine.web.view.View;

/** The list of products, as cards or as a table, and the gallery, with their search and filters. */
public final class ListRoutes extends RouteGroup {
  private static final int PRODUCTS_PER_PAGE = 24;
  private static final int PICTURES_PER_PAGE = 48;

  /** How the products are shown. */
  private enum Look {
    CARDS,
    TABLE
  }

  private final ProductSearch productSearch;
  private final SearchLog searches;
  private final FilterLog filters;
  private final TextPages pages;

  public ListRoutes(
      ProductSearch productSearch, SearchLog searches, FilterLog filters, TextPages pages) {
    this.pages = pages;
    this.productSearch = productSearch;
    this.searches = searches;
    this.filters = filters;
    share("/", x -> show(x, "list", view -> products(x, view)));
    share("/gallery", x -> show(x, "gallery", view -> pictures(x)));
  }

  private void show(Exchange exchange, String name, Function<View, ListPage.Found<?>> search)
      throws IOException, ServletException {
    if (ListPage.redirects(exchange)) {
      return;
    }
    View view = new View(exchange, name);
    ListPage.Found<?> found;
    try {
      found = search.apply(view);
    } catch (Problem e) {
      if (e.kind().status() >= 500) {
        throw e;
      }
      Page<Hit> none = new Page<>(List.of(), 0, new Paging(1, 1));
      ListPage.fill(view, exchange, new Results<>(none, Refinements.NONE, List.of(), false, false))
          .showProblem(e);
      return;
    }
    found.show(ListPage.fill(view, exchange, found.results()));
  }

  private ListPage.Found<Exhibit> pictures(Exchange exchange) {
    return ListPage.find(
        exchange,
        query ->
            productSearch.pictures(
                exchange.actor(),
                ListFilters.publishedProducts(exchange, query),
                query.paging(PICTURES_PER_PAGE),
                ListFilters.soughtValues(query)));
  }

  private ListPage.Found<Hit> products(Exchange exchange, View view) {
    Optional<Look> look = exchange.query().choice("view", Look.class);
    ListPage.Found<Hit> found =
        ListPage.find(
            exchange,
            query ->
                productSearch.products(
                    exchange.actor(),
                    ListFilters.publishedProducts(exchange, query),
                    query.paging(PRODUCTS_PER_PAGE),
                    ListFilters.soughtValues(query)));
    Results<Hit> results = found.results();
    if (!exchange.actor().staff()) {
      count(exchange.query(), results);
    }
    if (exchange.query().fields().isEmpty()) {
      pages
          .at(TextPage.INTRODUCTION)
          .ifPresent(
              page ->
                  view.with(
                      "introduction",
                      Prose.of(exchange, page.bodyIn(exchange.translator().language()))));
    }
    view.with("asTable", look.map(Look.TABLE::equals).orElse(results.refinements().tabular()))
        .with(
            "bare",
            results.page().total() == 0
                && exchange.actor().staff()
                && productSearch.count(ProductQuery.of(ProductFilter.Scope.ALL, "")) == 0);
    return found;
  }

  /**
   * Paging and narrowing a search are not searches of their own, and paging or sorting uses no
   * filter anew.
   */
  private void count(Params query, Results<Hit> results) {
    if (!results.plainSearch()
        && query.only("q search").equals(query.setting("view", "").with("page", ""))) {
      searches.record(
          Text.line(query.given("search").orElse(query.get("q"))),
          results.page().total() > 0 && !results.near());
    }
    if (results.page().total() > 0 && query.only("page sort").isEmpty()) {
      filters.record(results.refinements());
    }
  }
}
