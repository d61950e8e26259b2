package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vitrine.catalog.CategoryPaths;
import vitrine.categorypage.CategoryPage;
import vitrine.categorypage.CategoryPages;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.language.Language;
import vitrine.language.Shown;
import vitrine.listing.Exhibit;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.media.MediaFile;
import vitrine.navigation.CategoryMap;
import vitrine.navigation.Showcase;
import vitrine.problem.Problem;
import vitrine.search.FilterLog;
import vitrine.search.ProductSearch;
import vitrine.search.SearchLog;
import vitrine.text.Text;
import vitrine.textpage.Markdown;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.FilterPanel;
import vitrine.web.form.ListPage;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.Prose;
import vitrine.web.view.View;

/** The list of products, as cards or as a table, and the gallery, with their search and filters. */
public final class ListRoutes extends RouteGroup {
  static final int PRODUCTS_PER_PAGE = 24;
  private static final int PICTURES_PER_PAGE = 48;

  /** More subcategories than this would push the products out of sight. */
  private static final int MAX_TILES = 12;

  private final ProductSearch productSearch;
  private final SearchLog searches;
  private final FilterLog filters;
  private final CategoryPages pages;
  private final Showcase showcase;

  public ListRoutes(
      ProductSearch productSearch,
      SearchLog searches,
      FilterLog filters,
      CategoryPages pages,
      Showcase showcase) {
    this.showcase = showcase;
    this.pages = pages;
    this.productSearch = productSearch;
    this.searches = searches;
    this.filters = filters;
    share("/products", this::showProducts);
    share("/gallery", x -> show(x, "gallery", view -> pictures(x)));
  }

  /** The list that the request's query asks for. */
  void showProducts(Exchange exchange) throws IOException, ServletException {
    show(exchange, "list", view -> products(exchange, view));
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
    CategoryPage page =
        pages.of(CategoryPaths.normal(ListFilters.text(exchange.query(), "category")));
    Optional<CategoryPage.View> look =
        exchange
            .query()
            .choice("view", CategoryPage.View.class)
            .or(() -> Optional.ofNullable(page.view()));
    String usualSort =
        exchange.query().only("sort q search").isEmpty()
            ? showcase.sortOf(exchange.actor(), page)
            : "";
    UnaryOperator<Params> ordered =
        query -> usualSort.isEmpty() ? query : query.setting("sort", usualSort);
    ListPage.Found<Hit> found =
        ListPage.find(
            exchange,
            query ->
                productSearch.products(
                    exchange.actor(),
                    ListFilters.publishedProducts(exchange, ordered.apply(query)),
                    query.paging(PRODUCTS_PER_PAGE),
                    ListFilters.soughtValues(query)));
    Results<Hit> results = found.results();
    if (!exchange.actor().staff()) {
      count(exchange.query(), results);
    }
    if (!results.refinements().category().isEmpty() && !page.path().isEmpty()) {
      describe(exchange, page, view);
    }

    view.with(
            "asTable",
            look.map(CategoryPage.View.TABLE::equals).orElse(results.refinements().tabular()))
        .with("usualSort", usualSort)
        .with(
            "bare",
            results.page().total() == 0
                && exchange.actor().staff()
                && productSearch.count(ProductQuery.of(ProductFilter.Scope.ALL, "")) == 0);
    return found;
  }

  /**
   * A category's text, picture and tiles stand only above its first page, and give way to any
   * filter.
   */
  private void describe(Exchange exchange, CategoryPage page, View view) {
    CategoryMap categories = exchange.links().categories();
    if (categories.find(page.path()).isEmpty()) {
      return;
    }
    Language language = exchange.translator().language();
    Params query = exchange.query();
    boolean isFiltered =
        query.fields().keySet().stream()
            .anyMatch(
                name ->
                    FilterPanel.isFilter(name)
                        && !name.equals("category")
                        && query.given(name).isPresent());
    Optional<MediaFile> picture = showcase.pictureOf(exchange.actor(), page);
    Shown text = page.textIn(language);
    view.with("categoryPath", page.path())
        .with("categoryPicture", picture.orElse(null))
        .with(
            "summary",
            page.descriptionIn(language).text().isEmpty()
                ? Markdown.summaryOf(text.text())
                : page.descriptionIn(language).text());
    if (!isFiltered && query.number("page", 1) == 1) {
      List<CategoryMap.Entry> below = categories.below(page.path());
      view.with("introduction", text.text().isEmpty() ? null : Prose.of(exchange, text))
          .with("opensCategory", true)
          .with("tiles", below.size() <= MAX_TILES ? showcase.tiles(below) : List.of());
    }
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
