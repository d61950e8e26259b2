package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.catalog.Listing;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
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
        List<String> madePublic = new ArrayList<>();
        Product saved =
            app.database.write(
                tx -> {
                  merge(exchange, draft, stored);
                  return save(exchange.actor(), draft, stored, madePublic);
                });
        Notice.of("is_saved", saved.name())
            .withPublic(madePublic)
            .showAt(exchange, PATH + "/" + saved.id());
      } else {
        merge(exchange, draft, stored);
        form(exchange, draft, stored)
            .with("unsaved", true)
            .with("picking", action.equals("find"))
            .show();
      }
    } catch (Problem e) {
      form(exchange, draft, stored).with("unsaved", true).showProblem(e);
    }
  }

  private void merge(Exchange exchange, ProductDraft draft, Optional<Product> stored) {
    stored.ifPresent(
        product -> draft.mergeWith(app.catalog.get(product.id())).requireNoClash(exchange));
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

  private Product save(
      Actor by, ProductDraft draft, Optional<Product> stored, List<String> madePublic) {
    Product product =
        stored.isPresent()
            ? app.catalog.patch(by, stored.get().id(), draft.patch())
            : app.catalog.create(by, draft.patch());
    Listing listing = app.shelves.listing(by, product);
    madePublic.addAll(
        app.shelves.arrange(
            by,
            product.id(),
            ProductFile.Shelf.GALLERY,
            draft.merged("knownGallery", draft.gallery(), listing.gallery())));
    madePublic.addAll(
        app.shelves.arrange(
            by,
            product.id(),
            ProductFile.Shelf.ATTACHMENTS,
            draft.merged("knownAttachments", draft.attachments(), listing.attachments())));
    return product;
  }

  @Override
  protected long maxFormFileBytes() {
    return app.settings.uploads().maxFileBytes();
  }
}
