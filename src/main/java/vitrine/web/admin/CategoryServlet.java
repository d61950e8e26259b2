package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Optional;
import vitrine.change.Categories;
import vitrine.change.CategoryTask;
import vitrine.change.Changes;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.listing.CategoryTree;
import vitrine.listing.ProductFilter;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.web.form.SentOnce;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The categories with their counts, and renaming, moving and merging them. */
@SuppressWarnings("serial")
public final class CategoryServlet extends RoutedServlet {
  private static final String PATH = "/admin/categories";

  private final ProductSearch productSearch;
  private final Categories categories;
  private final Changes changes;
  private final History history;

  public CategoryServlet(
      ProductSearch productSearch, Categories categories, Changes changes, History history) {
    super(PATH);
    this.productSearch = productSearch;
    this.categories = categories;
    this.changes = changes;
    this.history = history;
    get(PATH, Access.STAFF, x -> page(x).show());
    post(PATH, Access.STAFF, FormPosts.posted(this::page, x -> fields -> move(x, fields)));
  }

  private void move(Exchange exchange, Params fields) throws IOException, ServletException {
    Optional<String> key = SentOnce.keyOf(exchange, fields);
    Optional<Change> made = history.answering(key);
    if (made.isEmpty()) {
      // A running change may be about to put products into the category.
      if (!history.running().isEmpty()) {
        throw Problem.conflict("change.another-running");
      }
      CategoryTask move = plan(fields);
      if (!fields.flag("confirmed") && categories.isMerge(move)) {
        new View(exchange, "admin/category-merge").with("move", move).show();
        return;
      }
      made = Optional.of(changes.start(exchange.actor(), key, () -> move));
    }
    ChangeServlet.tell(
        exchange, made.get(), Notice.of("category.moved", made.get().products()), PATH);
  }

  /** A category that is gone by now is a fault of the form, which keeps what was typed. */
  private CategoryTask plan(Params fields) {
    try {
      return categories.move(fields.get("from"), fields.get("to"));
    } catch (Problem e) {
      throw e.kind() == Problem.Kind.NOT_FOUND ? Problem.fields(e.faults()) : e;
    }
  }

  private View page(Exchange exchange) {
    return new View(exchange, "admin/categories")
        .with(
            "categories",
            CategoryTree.of(productSearch.overview(ProductFilter.Scope.ALL).categories()).stream()
                .flatMap(CategoryTree::flattened)
                .toList());
  }
}
