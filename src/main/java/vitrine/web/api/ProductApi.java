package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductJson;
import vitrine.catalog.listing.ProductFilter;
import vitrine.db.Paging;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.text.Text;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;

/** Products, and the files on their two shelves. */
@SuppressWarnings("serial")
public final class ProductApi extends RoutedServlet {
  static final int PAGE_SIZE = 50;

  public ProductApi(App app) {
    super(app, "/api/products/*");
    route("GET", "/api/products", Access.ANYONE, this::list);
    route(
        "POST",
        "/api/products",
        Access.STAFF,
        x -> created(x, app.catalog.create(x.actor(), ProductJson.read(x.json()))));
    route(
        "GET",
        "/api/products/{id}",
        Access.ANYONE,
        x -> send(x, app.catalog.visibleTo(x.actor(), x.number("id"))));
    route(
        "PATCH",
        "/api/products/{id}",
        Access.STAFF,
        x -> send(x, app.catalog.patch(x.actor(), x.number("id"), ProductJson.read(x.json()))));
    route("DELETE", "/api/products/{id}", Access.STAFF, this::trash);
    route(
        "POST",
        "/api/products/{id}/restore",
        Access.STAFF,
        x -> send(x, app.catalog.setTrashed(x.actor(), x.number("id"), false)));
    route("POST", "/api/products/{id}/purge", Access.STAFF, this::purge);
    route(
        "POST",
        "/api/products/{id}/duplicate",
        Access.STAFF,
        x -> created(x, app.catalog.duplicate(x.actor(), x.number("id"))));
    route(
        "PUT",
        "/api/products/{id}/gallery",
        Access.STAFF,
        x -> arrange(x, ProductFile.Shelf.GALLERY));
    route(
        "PUT",
        "/api/products/{id}/attachments",
        Access.STAFF,
        x -> arrange(x, ProductFile.Shelf.ATTACHMENTS));
  }

  static Paging paging(Exchange exchange) {
    return exchange.query().sizedPaging(PAGE_SIZE);
  }

  /** A time from which a later request misses nothing, not even a change that is committing now. */
  static Instant syncPoint(Exchange exchange) {
    return exchange.now().minusSeconds(10).truncatedTo(ChronoUnit.SECONDS);
  }

  private void list(Exchange exchange) throws IOException {
    Instant next = syncPoint(exchange);
    ProductFilter filter =
        Filters.products(exchange, ProductFilter.Scope.ALL, ProductFilter.Sort.NAME);
    JsonObject page =
        Representations.page(
            app.products.page(exchange.actor(), filter, paging(exchange)),
            Representations.of(exchange)::product);
    exchange.send(
        filter
            .updatedSince()
            .map(
                since ->
                    Jsons.with(
                        page,
                        "deleted",
                        app.products.removedSince(exchange.actor(), since.time()),
                        "nextSince",
                        next))
            .orElse(page));
  }

  private void trash(Exchange exchange) {
    app.catalog.setTrashed(
        exchange.actor(),
        app.catalog.visibleTo(exchange.actor(), exchange.number("id")).id(),
        true);
    exchange.noContent();
  }

  private void purge(Exchange exchange) {
    app.catalog.purge(exchange.actor(), exchange.number("id"));
    exchange.noContent();
  }

  private void arrange(Exchange exchange, ProductFile.Shelf shelf) throws IOException {
    app.shelves.arrange(
        exchange.actor(),
        exchange.number("id"),
        shelf,
        JsonFields.texts(Text.label(shelf), exchange.json()));
    send(exchange, app.catalog.visibleTo(exchange.actor(), exchange.number("id")));
  }

  private void created(Exchange exchange, Product product) throws IOException {
    exchange.header(
        "Location",
        exchange.links().published(exchange.links().root() + "/api/products/" + product.id()));
    exchange.send(201, json(exchange, product));
  }

  private void send(Exchange exchange, Product product) throws IOException {
    exchange.send(json(exchange, product));
  }

  private JsonObject json(Exchange exchange, Product product) {
    return Representations.of(exchange).product(app.shelves.listing(exchange.actor(), product));
  }
}
