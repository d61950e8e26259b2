package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.db.Paging;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductRows;
import vitrine.listing.Results;
import vitrine.search.ProductSearch;
import vitrine.text.Text;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** Products, and the files on their two shelves. */
@SuppressWarnings("serial")
public final class ProductApi extends RoutedServlet {

  private final Catalog catalog;
  private final ProductRows products;
  private final ProductSearch productSearch;
  private final ProductMedia productMedia;
  private final ProductAnswers answers;

  public ProductApi(
      Catalog catalog,
      ProductRows products,
      ProductMedia productMedia,
      ProductSearch productSearch,
      ProductAnswers answers) {
    super("/api/products/*");
    this.answers = answers;
    this.catalog = catalog;
    this.products = products;
    this.productSearch = productSearch;
    this.productMedia = productMedia;
    share("/api/products", this::list);
    post(
        "/api/products",
        Access.STAFF,
        x -> created(x, catalog.create(x.actor(), ProductJson.read(x.body().json()))));
    share("/api/products/{id}", x -> send(x, catalog.visibleTo(x.actor(), x.number("id"))));
    patch(
        "/api/products/{id}",
        Access.STAFF,
        x ->
            send(
                x,
                catalog.patchAsShown(
                    x.actor(), x.number("id"), ProductJson.read(x.body().json()))));
    delete("/api/products/{id}", Access.STAFF, this::trash);
    post(
        "/api/products/{id}/restore",
        Access.STAFF,
        x -> send(x, catalog.setTrashed(x.actor(), x.number("id"), false)));
    post("/api/products/{id}/purge", Access.STAFF, this::purge);
    post(
        "/api/products/{id}/duplicate",
        Access.STAFF,
        x -> created(x, catalog.duplicate(x.actor(), x.number("id"))));
    put("/api/products/{id}/gallery", Access.STAFF, x -> arrange(x, ProductFile.Shelf.GALLERY));
    put(
        "/api/products/{id}/attachments",
        Access.STAFF,
        x -> arrange(x, ProductFile.Shelf.ATTACHMENTS));
  }

  /** A time from which a later request misses nothing, not even a change that is committing now. */
  static Instant syncPoint(Exchange exchange) {
    return exchange.now().minusSeconds(10).truncatedTo(ChronoUnit.SECONDS);
  }

  private void list(Exchange exchange) throws IOException {
    Instant next = syncPoint(exchange);
    ProductQuery query = ListFilters.products(exchange, ProductFilter.Scope.ALL);
    Paging paging = exchange.query().sizedPaging();
    boolean refined = exchange.query().flag("facets");
    Results<Hit> results =
        refined
            ? productSearch.products(
                exchange.actor(), query, paging, ListFilters.soughtValues(exchange.query()))
            : productSearch.products(exchange.actor(), query, paging, false);

    Function<ProductWithFiles, JsonObject> json =
        answers.many(exchange, results.page().items().stream().map(Hit::product).toList());
    JsonObject page =
        Jsons.join(
            ApiJson.page(
                results.page(),
                hit ->
                    hit.matchedVariant()
                        ? Jsons.with(
                            json.apply(hit.listing()), "matchedVariantId", hit.target().id())
                        : json.apply(hit.listing())),
            SearchJson.of(results, !query.search().isEmpty(), refined));
    exchange
        .reply()
        .send(
            query
                .filter()
                .updatedSince()
                .map(
                    since ->
                        Jsons.with(
                            page,
                            "deleted",
                            products.removedSince(exchange.actor(), since.time()),
                            "nextSince",
                            next))
                .orElse(page));
  }

  private void trash(Exchange exchange) {
    catalog.setTrashed(
        exchange.actor(), catalog.visibleTo(exchange.actor(), exchange.number("id")).id(), true);
    exchange.reply().noContent();
  }

  private void purge(Exchange exchange) {
    catalog.purge(exchange.actor(), exchange.number("id"));
    exchange.reply().noContent();
  }

  private void arrange(Exchange exchange, ProductFile.Shelf shelf) throws IOException {
    productMedia.arrangeAsShown(
        exchange.actor(),
        exchange.number("id"),
        shelf,
        JsonFields.texts(Text.label(shelf), exchange.body().json()));
    send(exchange, catalog.visibleTo(exchange.actor(), exchange.number("id")));
  }

  private void created(Exchange exchange, Product product) throws IOException {
    exchange.header(
        "Location",
        exchange.links().published(exchange.links().root() + "/api/products/" + product.id()));
    exchange.reply().send(201, json(exchange, product));
  }

  private void send(Exchange exchange, Product product) throws IOException {
    exchange.reply().send(json(exchange, product));
  }

  private JsonObject json(Exchange exchange, Product product) {
    return answers.one(exchange, productMedia.listing(exchange.actor(), product));
  }
}
