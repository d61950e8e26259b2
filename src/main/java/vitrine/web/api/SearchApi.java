package vitrine.web.api;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import vitrine.catalog.Product;
import vitrine.json.Jsons;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.search.ProductSearch;
import vitrine.search.SearchLog;
import vitrine.search.SearchTuning;
import vitrine.site.Formats;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;

/** Suggestions while typing, the settings of the search, and what visitors have searched for. */
@SuppressWarnings("serial")
public final class SearchApi extends RoutedServlet {
  private static final int THUMBNAIL_WIDTH = 100;

  private final ProductSearch productSearch;

  public SearchApi(ProductSearch productSearch, SearchTuning tuning, SearchLog log) {
    super("/api/search/*");
    this.productSearch = productSearch;

    share("/api/search/suggestions", this::suggest);
    get("/api/search/settings", Access.STAFF, x -> x.reply().send(tuning.current().toJson()));
    patch(
        "/api/search/settings",
        Access.STAFF,
        x -> {
          JsonValue patch = x.body().json();
          x.reply().send(tuning.change(x.actor(), present -> present.with(patch)).toJson());
        });
    get(
        "/api/search/log",
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    Jsons.object(
                        "frequent",
                        entries(log.mostFrequent()),
                        "unanswered",
                        entries(log.unanswered()))));
  }

  private void suggest(Exchange exchange) throws IOException {
    ProductFilter.Scope scope =
        exchange
            .query()
            .choice("status", ProductFilter.Scope.class)
            .orElse(ProductFilter.Scope.PUBLISHED)
            .allowedTo(exchange.actor());
    exchange
        .reply()
        .sendItems(
            productSearch.suggestions(exchange.actor(), ListFilters.typed(exchange, scope)),
            listing -> suggestion(listing, exchange));
  }

  private JsonObject suggestion(Hit listing, Exchange exchange) {
    Product product = listing.target();
    Links links = exchange.links();
    Formats formats = exchange.formats();
    BigDecimal paid = product.leastPaid();
    MediaFile picture = listing.mainPicture();
    return Jsons.object(
        "id",
        product.id(),
        "name",
        exchange.translator().name(product),
        "url",
        links.published(links.product(product)),
        "thumbnailUrl",
        picture == null ? null : links.published(links.sized(picture, THUMBNAIL_WIDTH)),
        "priceText",
        paid == null
            ? exchange
                .words()
                .text(
                    Message.of(
                        exchange.seesPrices()
                            ? "label.price-on-request"
                            : "product.price-after-sign-in"))
            : product.family()
                ? exchange.words().text(Message.of("product.price-from", formats.money(paid)))
                : formats.money(paid));
  }

  private static List<JsonObject> entries(List<SearchLog.Entry> entries) {
    return entries.stream()
        .map(entry -> Jsons.object("search", entry.words(), "count", entry.count()))
        .toList();
  }
}
