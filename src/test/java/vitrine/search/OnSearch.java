package vitrine.search;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.db.Paging;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Results;
import vitrine.support.InProcess;

/** Tests that search a catalogue. */
abstract class OnSearch extends InProcess {
  /** A product from its name, and then the names and values of further fields. */
  Product add(String name, Object... fields) {
    return app.catalog.create(
        STAFF, change(Stream.concat(Stream.of("name", name), Arrays.stream(fields)).toArray()));
  }

  Results<Hit> find(ProductQuery query) {
    await().pollDelay(Duration.ZERO).until(() -> app.index.current().hasWords());
    return app.productSearch.products(Actor.VISITOR, query, new Paging(1, 200), true);
  }

  Results<Hit> find(String search) {
    return find(ProductQuery.of(ProductFilter.Scope.PUBLISHED, search));
  }

  static String names(Results<Hit> results) {
    return results.page().items().stream()
        .map(listing -> listing.product().name())
        .collect(Collectors.joining("; "));
  }
}
