package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import vitrine.catalog.Catalog;
import vitrine.catalog.Description;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.listing.Facets;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.ProductSearch;
import vitrine.catalog.listing.PublishedMedia;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.http.UrlText;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ListFilters;
import vitrine.web.view.View;
import vitrine.web.view.ZipDownloads;

/** What visitors browse: the list, a product, the gallery and the downloads. */
@SuppressWarnings("serial")
public final class StoreServlet extends RoutedServlet {
  private static final int PRODUCTS_PER_PAGE = 24;
  private static final int FILES_PER_PAGE = 48;
  private static final int MAX_FACETS = 200;

  private final ProductSearch products;

  private final Facets facets;
  private final ProductMedia productMedia;
  private final Catalog catalog;

  public StoreServlet(
      ProductSearch products,
      PublishedMedia publishedMedia,
      Facets facets,
      ProductMedia productMedia,
      Catalog catalog,
      ZipDownloads zips) {
    super("/");
    this.products = products;

    this.facets = facets;
    this.productMedia = productMedia;
    this.catalog = catalog;
    get(
        "/",
        Access.ANYONE,
        x ->
            filtered(
                x,
                "list",
                filter -> products.page(x.actor(), filter, x.query().paging(PRODUCTS_PER_PAGE))));
    get(
        "/gallery",
        Access.ANYONE,
        x ->
            filtered(
                x,
                "gallery",
                filter ->
                    publishedMedia.pictures(x.actor(), filter, x.query().paging(FILES_PER_PAGE))));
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

  private void filtered(Exchange exchange, String name, Function<ProductFilter, Page<?>> search)
      throws IOException, ServletException {
    List<Facets.Facet> trail = Facets.trail(ListFilters.text(exchange.query(), "category"));
    String parent =
        trail.isEmpty()
            ? ""
            : Text.key(trail.get(trail.size() - 1).value()) + ProductDetails.LEVEL_SEPARATOR;
    View view =
        new View(exchange, name)
            .with("trail", trail)
            .with(
                "brands",
                facets.brands().stream()
                    .sorted(Comparator.comparingLong(Facets.Facet::count).reversed())
                    .limit(MAX_FACETS)
                    .sorted(Comparator.comparing(brand -> Text.fold(brand.name())))
                    .toList())
            .with(
                "categories",
                facets.categories().stream()
                    .filter(
                        facet ->
                            facet.depth() == trail.size()
                                && Text.key(facet.value()).startsWith(parent))
                    .limit(MAX_FACETS)
                    .toList());
    ProductFilter filter;
    try {
      filter = ListFilters.publishedProducts(exchange);
    } catch (Problem e) {
      view.with("results", new Page<>(List.of(), 0, new Paging(1, 1))).showProblem(e);
      return;
    }
    Page<?> page = search.apply(filter);
    view.with("results", page)
        .with(
            "bare",
            page.total() == 0
                && products.count(
                        ProductFilter.of(ProductFilter.Scope.ALL.allowedTo(exchange.actor())))
                    == 0)
        .show();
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
