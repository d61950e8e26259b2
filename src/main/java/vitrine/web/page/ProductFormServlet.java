package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.Product;
import vitrine.catalog.ProductEditor;
import vitrine.catalog.listing.FileSearch;
import vitrine.db.Paging;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.problem.Problem;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Form;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.Route;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** Creates and edits a product. Its files wait as pending until the form is saved. */
@SuppressWarnings("serial")
public final class ProductFormServlet extends RoutedServlet {
  private static final String PATH = ProductTableServlet.PATH;
  private static final int SUGGESTIONS = 200;

  public ProductFormServlet(App app) {
    super(app, PATH + "/*");
    route(
        "GET",
        PATH + "/new",
        Access.STAFF,
        x -> form(x, ProductDraft.blank(), Optional.empty()).show());
    route("POST", PATH + "/new", Access.STAFF, posted(x -> Optional.empty()));
    route(
        "GET",
        PATH + "/{id}",
        Access.STAFF,
        x ->
            form(
                    x,
                    ProductDraft.of(app.shelves.listing(x.actor(), product(x))),
                    Optional.of(product(x)))
                .show());
    route(
        "POST",
        PATH + "/{id}",
        Access.STAFF,
        posted(x -> Optional.of(app.catalog.get(x.number("id")))));
    route(
        "GET",
        PATH + "/{id}/delete",
        Access.STAFF,
        x ->
            new View(x, "admin/delete")
                .with("product", product(x))
                .with("trashDays", app.settings.uploads().trashTime().toDays())
                .show());
    route(
        "POST",
        PATH + "/{id}/duplicate",
        Access.STAFF,
        x ->
            Notice.of("this_is_the_copy_it_is")
                .showAt(x, PATH + "/" + app.catalog.duplicate(x.actor(), x.number("id")).id()));
  }

  private Route.Handler posted(Function<Exchange, Optional<Product>> stored) {
    return new Route.FormHandler(
        x -> submit(x, stored.apply(x)),
        x -> form(x, ProductDraft.posted(x.form().fields(), app.library), stored.apply(x)).show());
  }

  private Product product(Exchange exchange) {
    return app.catalog.visibleTo(exchange.actor(), exchange.number("id"));
  }

  private View form(Exchange exchange, ProductDraft draft, Optional<Product> product) {
    String search = Filters.text(draft.fields(), "find");
    return new View(exchange, "admin/product")
        .with("draft", draft)
        .with("form", draft.fields())
        .with("product", product.orElse(null))
        .with(
            "offered",
            app.files
                .page(FileSearch.Filter.matching(search, Optional.empty()), new Paging(1, 18))
                .items())
        .with("brands", app.facets.brands().stream().limit(SUGGESTIONS).toList())
        .with("categories", app.facets.categories().stream().limit(SUGGESTIONS).toList());
  }

  private void submit(Exchange exchange, Optional<Product> stored)
      throws IOException, ServletException {
    Params fields = exchange.form().fields();
    ProductDraft draft = ProductDraft.posted(fields, app.library);
    String action = fields.given("action").orElse("save");
    draft.rearrange(action);
    try {
      receiveFiles(exchange, draft);
      if (stored.filter(Product::trashed).isPresent()) {
        throw Problem.conflict("someone_has_moved_this_product_to");
      }
      if (action.equals("save")) {
        ProductEditor.Saved saved =
            app.productEditor.save(
                exchange.actor(),
                stored.map(Product::id),
                present -> {
                  present.ifPresent(
                      listing -> draft.mergeWith(listing.product()).requireNoClash(exchange));
                  return draft.submission(present);
                });
        Notice.of("is_saved", saved.product().name())
            .withPublic(saved.madePublic())
            .showAt(exchange, PATH + "/" + saved.product().id());
      } else {
        stored.ifPresent(product -> draft.mergeWith(product).requireNoClash(exchange));
        form(exchange, draft, stored)
            .with("unsaved", true)
            .with("picking", action.equals("find"))
            .show();
      }
    } catch (Problem e) {
      form(exchange, draft, stored).with("unsaved", true).showProblem(e);
    }
  }

  /** Keeps the files that are good even if others are refused. */
  private void receiveFiles(Exchange exchange, ProductDraft draft) throws IOException {
    List<Problem.Fault> refused = new ArrayList<>();
    try (Intake.Batch batch =
        app.intake.begin(exchange.actor(), Destination.of(Map.of("pending", "true")))) {
      for (Form.Upload part : exchange.form().files()) {
        try {
          Forms.add(batch, part);
        } catch (Problem e) {
          refused.add(new Problem.Fault("file", e.reason()));
        }
      }
      if (!batch.isEmpty()) {
        draft.add(batch.commit().files());
      }
    }
    if (!refused.isEmpty()) {
      throw Problem.fields(refused);
    }
  }

  @Override
  protected long maxFormFileBytes() {
    return app.settings.uploads().maxFileBytes();
  }
}
