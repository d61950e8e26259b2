package vitrine.web.api;

import java.io.IOException;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.navigation.MeantProducts;
import vitrine.oldaddress.MissedAddresses;
import vitrine.oldaddress.OldAddresses;
import vitrine.oldaddress.Redirect;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** The redirects from old addresses, and the addresses that were not found. */
@SuppressWarnings("serial")
public final class RedirectApi extends RoutedServlet {
  private static final String PATH = "/api/redirects";
  private static final int MISSES = 50;

  private final OldAddresses redirects;

  public RedirectApi(OldAddresses redirects, MissedAddresses missed, MeantProducts meant) {
    super(PATH + "/*");
    this.redirects = redirects;
    get(
        PATH,
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        redirects.page(ListFilters.text(x.query(), "q"), x.query().sizedPaging()),
                        Redirect::toJson)));
    post(PATH, Access.STAFF, this::create);
    get(
        PATH + "/missed",
        Access.STAFF,
        x ->
            x.reply()
                .sendItems(
                    missed.mostFrequent(MISSES, x.ownSite()),
                    miss ->
                        Jsons.object(
                            "address",
                            miss.address(),
                            "count",
                            miss.hits(),
                            "lastDay",
                            miss.lastDay().toString(),
                            "suggestion",
                            meant
                                .productFor(miss.address())
                                .map(x.links()::productPath)
                                .orElse(null))));
    get(PATH + "/{id}", Access.STAFF, x -> x.reply().send(redirects.get(x.number("id")).toJson()));
    patch(PATH + "/{id}", Access.STAFF, this::change);
    delete(
        PATH + "/{id}",
        Access.STAFF,
        x -> x.reply().noContentAfter(() -> redirects.delete(x.actor(), x.number("id"))));
  }

  private static JsonFields fieldsOf(Exchange exchange) throws IOException {
    return JsonFields.of(exchange.body().json(), "id", "from", "to");
  }

  private void create(Exchange exchange) throws IOException {
    JsonFields sent = fieldsOf(exchange);
    Redirect made =
        redirects.create(
            exchange.actor(),
            sent.requiredText("from"),
            sent.requiredText("to"),
            exchange.ownSite());
    exchange.header(
        "Location", exchange.links().published(exchange.links().page(PATH + "/" + made.id())));
    exchange.reply().send(201, made.toJson());
  }

  private void change(Exchange exchange) throws IOException {
    JsonFields sent = fieldsOf(exchange);
    exchange
        .reply()
        .send(
            redirects
                .change(
                    exchange.actor(),
                    exchange.number("id"),
                    sent.patchedText("from"),
                    sent.patchedText("to"),
                    exchange.ownSite())
                .toJson());
  }
}
