package vitrine.web.view;

import java.util.Optional;
import vitrine.account.Actor;
import vitrine.catalog.listing.ChangeCursor;
import vitrine.catalog.listing.FileSearch;
import vitrine.catalog.listing.ProductFilter;
import vitrine.media.FileKind;
import vitrine.media.Visibility;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/** Reads the filters of the two lists, which pages, exports and the API all write the same way. */
public final class ListFilters {
  private static final int MAX_LENGTH = 260;

  private ListFilters() {}

  /** The public pages show staff what they show visitors. */
  public static ProductFilter publishedProducts(Exchange exchange) {
    return products(
        exchange.query(), Actor.VISITOR, ProductFilter.Scope.PUBLISHED, ProductFilter.Sort.NAME);
  }

  /** Staff may choose another scope than the usual one, with {@code status}. */
  public static ProductFilter products(
      Exchange exchange, ProductFilter.Scope usual, ProductFilter.Sort order) {
    return products(exchange.query(), exchange.actor(), usual, order);
  }

  private static ProductFilter products(
      Params query, Actor reader, ProductFilter.Scope usual, ProductFilter.Sort order) {
    Optional<ChangeCursor> since = since(query, "\\d{0,18}");

    return new ProductFilter(
        query.choice("status", ProductFilter.Scope.class).orElse(usual).allowedTo(reader),
        text(query, "q"),
        text(query, "sku"),
        text(query, "brand"),
        text(query, "category"),
        query.amount("minPrice"),
        query.amount("maxPrice"),
        reader.staff() && query.flag("noPhoto"),
        since,
        query
            .given("sort")
            .map(ProductFilter.Sort::of)
            .orElse(since.isPresent() ? ProductFilter.Sort.UPDATED : order));
  }

  public static FileSearch.Filter files(Params query) {
    Optional<ChangeCursor> since = since(query, "[\\w-]{0,22}");
    return new FileSearch.Filter(
        text(query, "q"),
        query.given("folder"),
        query.choice("kind", FileKind.class),
        query.choice("visibility", Visibility.class),
        query.flag("unused"),
        query.flag("trashed"),
        since,
        query
            .choice("sort", FileSearch.Sort.class)
            .orElse(since.isPresent() ? FileSearch.Sort.UPDATED : FileSearch.Sort.NEWEST));
  }

  /** Longer text matches nothing that can be stored, and Derby refuses to compare it. */
  public static String text(Params query, String name) {
    return Text.shorten(Text.line(query.get(name)), MAX_LENGTH);
  }

  private static Optional<ChangeCursor> since(Params query, String idPattern) {
    if (!query.get("afterId").matches(idPattern)) {
      throw Problem.malformed("value.not-an-id", "afterId").on("afterId");
    }
    return query.time("updatedSince").map(time -> new ChangeCursor(time, query.get("afterId")));
  }
}
