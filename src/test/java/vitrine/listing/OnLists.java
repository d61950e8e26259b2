package vitrine.listing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.db.Paging;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.support.OnProducts;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

/** Tests that ask for lists by their query strings. */
abstract class OnLists extends OnProducts {
  static final Actor CUSTOMER = new Actor(3, "buyer", Role.CUSTOMER);

  /** The query string is not encoded, and has no plus sign. */
  Results<Hit> list(Actor reader, String query) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> app.index.current().hasWords());
    Params params = new Params(new LinkedHashMap<>());
    Stream.of(query.split("&"))
        .filter(pair -> !pair.isEmpty())
        .forEach(pair -> params.add(pair.split("=", 2)[0], pair.split("=", 2)[1]));
    return app.productSearch.products(
        reader, ListFilters.ofChange(params, reader), new Paging(1, Paging.MAX_SIZE), true);
  }

  String skus(Actor reader, String query) {
    return list(reader, query).page().items().stream()
        .map(hit -> hit.target().sku())
        .collect(Collectors.joining(" "));
  }

  String skus(String query) {
    return skus(Actor.VISITOR, query);
  }

  Refinements.Facet facet(String query, String name) {
    return list(Actor.VISITOR, query).refinements().facets().stream()
        .filter(facet -> facet.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  void define(String name, Object... namesAndValues) {
    app.specs.define(STAFF, name, present -> present.with(Jsons.object(namesAndValues)));
  }

  @AfterEach
  void forgetTheSettings() {
    app.database.change(
        tx -> {
          tx.execute("DELETE FROM SpecSetting s");
          EventLog.record(tx, EventType.SITE_UPDATED, "specs");
        });
  }
}
