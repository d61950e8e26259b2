package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.editing.BulkProducts;
import vitrine.db.Page;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.search.ProductFinder;
import vitrine.search.Results;
import vitrine.site.Formats;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.ListFilters;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The staff's table of products, and what can be done to many at once. */
@SuppressWarnings("serial")
public final class ProductTableServlet extends RoutedServlet {
  static final String PATH = "/admin/products";

  private final ProductFinder finder;
  private final Catalog catalog;
  private final BulkProducts bulkProducts;
  private final Formats formats;

  public ProductTableServlet(
      ProductFinder finder, Catalog catalog, BulkProducts bulkProducts, Formats formats) {
    super(PATH, PATH + "/bulk");
    this.finder = finder;
    this.catalog = catalog;
    this.bulkProducts = bulkProducts;
    this.formats = formats;
    get(PATH, Access.STAFF, x -> table(x).show());
    post(
        PATH + "/bulk",
        Access.STAFF,
        FormPosts.posted(this::table, x -> fields -> bulk(BulkForm.of(x, PATH))));
  }

  private View table(Exchange exchange) {
    Results<ProductWithFiles> found =
        finder.products(
            exchange.actor(),
            ListFilters.staffProducts(exchange),
            exchange.query().paging(50),
            false);
    Page<ProductWithFiles> page = found.page();
    return new View(exchange, "admin/products")
        .with("results", page)
        .with("found", found)
        .with("demo", catalog.hasDemo())
        .with("trashDays", exchange.settings().uploads().trashTime().toDays())
        .with(
            "bare",
            page.total() == 0
                && !exchange.query().get("status").equals("trash")
                && catalog.isEmpty());
  }

  private void bulk(BulkForm form) throws IOException, ServletException {
    if (form.undoneBy(bulkProducts::undo)) {
      return;
    }
    if (!form.ids().stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw Problem.notFound();
    }
    List<Long> ids = form.ids().stream().map(Long::valueOf).toList();
    BulkProducts.Action action = form.action(BulkProducts.Action.class);
    boolean removing = action.takesValue() && form.value().replaceAll("[>%\\s]", "").isEmpty();
    if (form.mustAsk(removing)) {
      form.ask(
          question(action, removing, form.value()),
          Message.of("bulk.product-count", ids.size()),
          ids.stream().map(id -> item(catalog.get(id), action)).toList());
      return;
    }
    String changeId = bulkProducts.apply(form.exchange().actor(), action, form.value(), ids);
    form.done(
        switch (action) {
          case TRASH -> Notice.of("bulk.products.trashed", ids.size());
          case RESTORE -> Notice.of("bulk.products.restored", ids.size());
          case PURGE -> Notice.of("bulk.products.purged", ids.size());
          default -> Notice.of("bulk.products.changed", ids.size());
        },
        changeId);
  }

  private static Message question(BulkProducts.Action action, boolean removing, String value) {
    return Message.of(
        switch (action) {
          case PUBLISH -> "bulk.ask.publish";
          case UNPUBLISH -> "bulk.ask.unpublish";
          case DISCOUNT -> removing ? "bulk.ask.remove-discount" : "bulk.ask.set-discount";
          case CATEGORY -> removing ? "bulk.ask.remove-category" : "bulk.ask.set-category";
          case BRAND -> removing ? "bulk.ask.remove-brand" : "bulk.ask.set-brand";
          case TRASH -> "bulk.ask.trash";
          case RESTORE -> "bulk.ask.restore";
          case PURGE -> "bulk.ask.purge";
        },
        action == BulkProducts.Action.DISCOUNT ? value.replace("%", "").strip() : value);
  }

  /** With the value that it would lose. */
  private BulkForm.Item item(Product product, BulkProducts.Action action) {
    String now =
        switch (action) {
          case CATEGORY -> product.category();
          case BRAND -> product.brand();
          case DISCOUNT ->
              Optional.ofNullable(product.pricing().discountPercent())
                  .map(formats::percent)
                  .orElse("");
          default -> "";
        };
    return new BulkForm.Item(
        Long.toString(product.id()),
        product.name(),
        now.isEmpty() ? null : Message.of("bulk.present-value", now));
  }
}
