package vitrine.web.page;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import vitrine.account.Actor;
import vitrine.base.Jsons;
import vitrine.base.Page;
import vitrine.base.Problem;
import vitrine.catalog.Listing;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFilter;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** The staff's table of products, and what can be done to many at once. */
@SuppressWarnings("serial")
public final class ProductTableServlet extends RoutedServlet {
  static final String PATH = "/admin/products";

  public ProductTableServlet(App app) {
    super(app, PATH, PATH + "/bulk");
    route("GET", PATH, Access.STAFF, x -> table(x).show());
    route(
        "POST",
        PATH + "/bulk",
        Access.STAFF,
        Forms.posted(this::table, x -> fields -> bulk(x, fields)));
  }

  private View table(Exchange exchange) {
    Page<Listing> page =
        app.products.page(
            exchange.actor(),
            Filters.products(exchange, ProductFilter.Scope.ALL, ProductFilter.Sort.NEWEST),
            exchange.query().paging(50));
    return new View(exchange, "admin/products")
        .with("results", page)
        .with("demo", app.demo.isLoaded())
        .with("trashDays", app.settings.uploads().trashTime().toDays())
        .with(
            "bare",
            page.total() == 0
                && !exchange.query().get("status").equals("trash")
                && app.demo.isCatalogueEmpty());
  }

  private void bulk(Exchange exchange, Params fields) throws IOException {
    List<String> ids = Forms.selection(exchange);
    if (!ids.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw Problem.notFound();
    }
    String action = Forms.action(exchange);
    LongConsumer change = change(exchange.actor(), action, fields.get("value"));
    app.database.change(tx -> ids.stream().mapToLong(Long::parseLong).forEach(change));
    Notice notice =
        switch (action) {
          case "trash" ->
              Notice.of("products_moved_to_the_trash", ids.size())
                  .undoneBy(Forms.undoPath("products", ids));
          case "restore" -> Notice.of("products_restored", ids.size());
          case "purge" -> Notice.of("products_deleted_for_good", ids.size());
          default -> Notice.of("products_changed", ids.size());
        };
    notice.showAt(
        exchange,
        PATH
            + (exchange.query().has("action")
                ? ""
                : exchange.target().substring(exchange.path().length())));
  }

  private LongConsumer change(Actor by, String action, String value) {
    return switch (action) {
      case "trash", "restore" -> id -> app.catalog.setTrashed(by, id, action.equals("trash"));
      case "purge" -> id -> app.catalog.purge(by, id);
      case "publish", "unpublish" -> patch(by, Jsons.object("published", action.equals("publish")));
      case "category", "brand" -> patch(by, Jsons.object(action, value));
      case "discount" -> patch(by, Jsons.object("discountPercent", value.replace("%", "")));
      default -> throw Problem.invalid("choose_what_to_do_with_the");
    };
  }

  private LongConsumer patch(Actor by, JsonObject patch) {
    return id -> {
      Product product = app.catalog.visibleTo(by, id);
      try {
        app.catalog.patch(by, id, patch);
      } catch (Problem e) {
        throw e.about(product.name());
      }
    };
  }
}
