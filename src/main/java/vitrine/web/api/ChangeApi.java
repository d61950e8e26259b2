package vitrine.web.api;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Catalog;
import vitrine.change.ChangeItem;
import vitrine.change.ChangeItems;
import vitrine.change.Changes;
import vitrine.db.Page;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.job.Job;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.search.ProductSearch;
import vitrine.web.filter.ChangeFilters;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** The changes to products: reading them, making one in bulk, and taking one back. */
@SuppressWarnings("serial")
public final class ChangeApi extends RoutedServlet {
  private static final String PATH = "/api/changes";

  private final History history;
  private final ChangeItems items;

  public ChangeApi(
      History history,
      Changes changes,
      ChangeItems items,
      Catalog catalog,
      ProductSearch productSearch) {
    super(PATH + "/*");
    this.history = history;
    this.items = items;
    BulkRequests requests = new BulkRequests(catalog, productSearch);
    get(
        PATH,
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        history.page(ChangeFilters.of(x.query(), catalog), x.query().sizedPaging()),
                        change -> json(x, change))));
    post(
        PATH,
        Access.STAFF,
        x -> {
          JsonValue body = x.body().json();
          accepted(
              x, changes.start(x.actor(), requestKey(x), () -> requests.read(x.actor(), body)));
        });
    get(PATH + "/{id}", Access.STAFF, x -> x.reply().send(json(x, history.get(x.number("id")))));
    get(PATH + "/{id}/items", Access.STAFF, this::sendItems);
    post(
        PATH + "/{id}/undo",
        Access.STAFF,
        x -> accepted(x, changes.undo(x.actor(), x.number("id"), requestKey(x))));
    post(
        PATH + "/{id}/cancel",
        Access.STAFF,
        x -> x.reply().send(json(x, changes.cancel(x.number("id")))));
  }

  /** A key counts for its sender and its route alone. */
  static Optional<String> requestKey(Exchange exchange) {
    return exchange
        .header("Idempotency-Key")
        .filter(key -> !key.isBlank())
        .map(key -> History.requestKey(exchange.actor().name(), exchange.path() + " " + key));
  }

  static void accepted(Exchange exchange, Change change) throws IOException {
    exchange.header(
        "Location", exchange.links().published(exchange.links().root() + PATH + "/" + change.id()));
    exchange.reply().send(202, json(exchange, change));
  }

  private static JsonObject json(Exchange exchange, Change change) {
    Optional<Job> job = Optional.ofNullable(change.job());
    return Jsons.object(
        "id",
        Long.toString(change.id()),
        "kind",
        change.kind(),
        "actor",
        change.actor(),
        "createdAt",
        change.createdAt(),
        "state",
        change.state(),
        "title",
        exchange.words().text(change.title()),
        "products",
        change.products(),
        "skipped",
        change.skipped(),
        "undoes",
        idOrNull(change.undoes()),
        "undoneBy",
        idOrNull(change.undoneBy()),
        "progress",
        job.filter(any -> change.running())
            .map(running -> Jsons.object("done", running.done(), "total", running.total()))
            .orElse(null),
        "failure",
        job.map(Job::failure).filter(text -> !text.isEmpty()).orElse(null));
  }

  private static @Nullable String idOrNull(long id) {
    return id == 0 ? null : Long.toString(id);
  }

  private void sendItems(Exchange exchange) throws IOException {
    Page<ChangeItem> page =
        items.page(history.get(exchange.number("id")), exchange.query().sizedPaging());
    exchange.reply().send(ApiJson.page(page, item -> json(exchange, item)));
  }

  private static JsonObject json(Exchange exchange, ChangeItem item) {
    JsonObject json =
        Jsons.object(
            "productId",
            item.productId(),
            "sku",
            item.sku().isEmpty() ? null : item.sku(),
            "field",
            item.field().isEmpty() ? null : item.field().strip(),
            "from",
            item.from(),
            "to",
            item.to());
    Message reason = item.reason();
    return reason == null
        ? json
        : Jsons.with(json, "reason", exchange.words().text(reason), "code", reason.code());
  }
}
