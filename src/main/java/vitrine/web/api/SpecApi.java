package vitrine.web.api;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.SpecSettings;
import vitrine.change.Changes;
import vitrine.change.Task;
import vitrine.db.Paging;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.listing.SpecMerges;
import vitrine.listing.SpecReport;
import vitrine.listing.SpecReports;
import vitrine.search.ProductSearch;
import vitrine.spec.Definition;
import vitrine.spec.Layout;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;

/** The specifications in use: what has been inferred of them, what staff set, and merging them. */
@SuppressWarnings("serial")
public final class SpecApi extends RoutedServlet {
  private static final String PATH = "/api/specs";

  private final ProductSearch productSearch;
  private final SpecSettings settings;
  private final Changes changes;

  public SpecApi(ProductSearch productSearch, SpecSettings settings, Changes changes) {
    super(PATH + "/*");
    this.productSearch = productSearch;
    this.settings = settings;
    this.changes = changes;
    get(PATH, Access.STAFF, this::list);
    patch(PATH, Access.STAFF, this::define);
    post(PATH + "/merge", Access.STAFF, this::merge);
    get(
        PATH + "/layouts",
        Access.STAFF,
        x -> x.reply().sendItems(settings.current().layouts(), Layout::toJson));
    put(
        PATH + "/layouts",
        Access.STAFF,
        x -> {
          Layout wanted = Layout.read(x.body().json());
          x.reply().send(settings.lay(x.actor(), wanted.category(), present -> wanted).toJson());
        });
  }

  private SpecReports reports(Exchange exchange) {
    return new SpecReports(productSearch.columns(exchange.actor()));
  }

  private void list(Exchange exchange) throws IOException {
    Params query = exchange.query();
    Paging paging = query.has("size") ? query.sizedPaging() : query.paging(Paging.MAX_SIZE);
    exchange
        .reply()
        .send(
            ApiJson.page(
                reports(exchange).page(ListFilters.text(query, "q"), paging), SpecApi::json));
  }

  private void define(Exchange exchange) throws IOException {
    JsonValue patch = exchange.body().json();
    Definition defined =
        settings.define(exchange.actor(), Definition.nameIn(patch), present -> present.with(patch));
    exchange.reply().send(json(reports(exchange).of(defined.name())));
  }

  private void merge(Exchange exchange) throws IOException {
    JsonFields fields = JsonFields.of(exchange.body().json(), "name", "from", "to");
    // A running change may be about to give products these names.
    Supplier<Task> plan =
        () -> {
          changes.finishAll();
          SpecMerges merges = new SpecMerges(productSearch.columns(exchange.actor()));
          return fields
              .text("name")
              .map(name -> merges.ofValues(name, fields.texts("from"), fields.requiredText("to")))
              .orElseGet(() -> merges.ofNames(fields.texts("from"), fields.requiredText("to")));
        };
    ChangeApi.accepted(
        exchange, changes.start(exchange.actor(), ChangeApi.requestKey(exchange), plan));
  }

  private static JsonObject json(SpecReport report) {
    Definition definition = report.definition();
    return Jsons.object(
        "name",
        report.name(),
        "label",
        orNull(definition.label()),
        "kind",
        report.kind(),
        "unit",
        orNull(report.unit()),
        "group",
        orNull(definition.group()),
        "order",
        definition.order(),
        "aliases",
        report.aliases(),
        "audience",
        definition.audience(),
        "products",
        report.products(),
        "unread",
        report.unread(),
        "unreadValues",
        json(report.unreadValues()),
        "farValues",
        json(report.farValues()),
        "similar",
        report.similar());
  }

  private static List<JsonObject> json(List<SpecReport.Value> values) {
    return values.stream()
        .map(value -> Jsons.object("value", value.text(), "products", value.products()))
        .toList();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
