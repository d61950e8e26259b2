package vitrine.web.admin;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductMedia;
import vitrine.change.ProductEditor;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.listing.ProductFilter;
import vitrine.listing.Refinements;
import vitrine.media.Library;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.web.form.FilePicker;
import vitrine.web.form.FormUploads;
import vitrine.web.form.ProductDraft;
import vitrine.web.form.SentOnce;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.Route;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** Creates and edits a product. Its files wait as pending until the form is saved. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class ProductFormServlet extends RoutedServlet {
  private static final String PATH = ProductTableServlet.PATH;
  private static final int SUGGESTIONS = 200;

  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final Library library;
  private final FilePicker picker;
  private final ProductSearch productSearch;

  private final ProductEditor productEditor;
  private final Intake intake;

  public ProductFormServlet(
      ProductMedia productMedia,
      Catalog catalog,
      Library library,
      FilePicker picker,
      ProductEditor productEditor,
      Intake intake,
      ProductSearch productSearch) {
    super(PATH + "/*");

    this.catalog = catalog;
    this.productMedia = productMedia;
    this.library = library;
    this.picker = picker;
    this.productSearch = productSearch;

    this.productEditor = productEditor;
    this.intake = intake;
    get(
        PATH + "/new",
        Access.STAFF,
        x -> form(x, ProductDraft.of(catalog.blank()), Optional.empty()).show());
    post(PATH + "/new", Access.STAFF, FormLimits.UPLOADS, posted(x -> Optional.empty()));
    get(
        PATH + "/{id}",
        Access.STAFF,
        x ->
            form(
                    x,
                    ProductDraft.of(productMedia.listing(x.actor(), product(x)).own()),
                    Optional.of(product(x)))
                .show());
    post(
        PATH + "/{id}",
        Access.STAFF,
        FormLimits.UPLOADS,
        posted(x -> catalog.find(x.number("id"))));
    get(
        PATH + "/{id}/delete",
        Access.STAFF,
        x ->
            new View(x, "admin/delete")
                .with("product", product(x))
                .with("trashDays", x.settings().uploads().trashTime().toDays())
                .show());
    post(
        PATH + "/{id}/duplicate",
        Access.STAFF,
        x ->
            Notice.of("product.copied")
                .showAt(
                    x,
                    PATH
                        + "/"
                        + productEditor.duplicate(
                            x.actor(),
                            x.number("id"),
                            SentOnce.keyOf(x, x.body().form().fields()))));
  }

  private Route.Handler posted(Function<Exchange, Optional<Product>> stored) {
    return new Route.FormHandler(
        x -> submit(x, stored.apply(x)), x -> showAgain(x, stored.apply(x)));
  }

  /** After a sign-in. What others have saved meanwhile is merged in, as it would be on saving. */
  private void showAgain(Exchange exchange, Optional<Product> stored)
      throws IOException, ServletException {
    ProductDraft draft = ProductDraft.posted(exchange.body().form().fields(), library);
    stored.ifPresent(product -> draft.mergeWith(product).offerClashes(exchange));
    if (isGone(exchange, stored)) {
      form(exchange, draft, stored).showProblem(gone());
    } else {
      form(exchange, draft, stored).show();
    }
  }

  private static boolean isGone(Exchange exchange, Optional<Product> stored) {
    return stored.isEmpty() && !exchange.segment("id").isEmpty();
  }

  /** The form comes back as that of a new product, with all that was typed. */
  private static Problem gone() {
    return Problem.of(Problem.Kind.NOT_FOUND, "product.deleted-meanwhile");
  }

  private Product product(Exchange exchange) {
    return catalog.visibleTo(exchange.actor(), exchange.number("id"));
  }

  private View form(Exchange exchange, ProductDraft draft, Optional<Product> product) {
    Refinements known = productSearch.overviewIfReady(ProductFilter.Scope.ALL);
    return new View(exchange, "admin/product")
        .with("draft", draft)
        .with("form", draft.fields())
        .with("product", product.orElse(null))
        .with(
            "fileAddresses",
            product
                .map(found -> productMedia.offered(exchange.actor(), found).addresses())
                .orElse(List.of()))
        .with(
            "stored",
            Params.of(ProductJson.write(product.map(Product::own).orElseGet(catalog::blank))))
        .with("inherited", product.map(ProductDraft::inheritedBy).orElse(Map.of()))
        .with("offer", picker.offer(exchange.actor(), draft.fields()))
        .with("brands", known.brands().stream().limit(SUGGESTIONS).toList())
        .with("categories", known.categories().stream().limit(SUGGESTIONS).toList());
  }

  private void submit(Exchange exchange, Optional<Product> stored)
      throws IOException, ServletException {
    Params fields = exchange.body().form().fields();
    Optional<String> requestKey = SentOnce.keyOf(exchange, fields);
    ProductDraft draft = ProductDraft.posted(fields, library);
    String action = fields.given("action").orElse("save");
    draft.rearrange(action);
    try {
      receiveFiles(exchange, draft);
      if (isGone(exchange, stored)) {
        throw gone();
      }
      if (stored.filter(Product::trashed).isPresent()) {
        throw Problem.conflict("product.trashed-meanwhile");
      }
      if (action.equals("save")) {
        ProductEditor.Saved saved =
            productEditor.save(
                exchange.actor(),
                stored.map(Product::id),
                requestKey,
                present -> {
                  present.ifPresent(
                      listing -> draft.mergeWith(listing.product()).requireNoClash(exchange));
                  return draft.submission(present, exchange.site());
                });
        Notice.of("form.saved", saved.product().name())
            .withPublic(saved.madePublic())
            .showAt(exchange, PATH + "/" + saved.product().id());
      } else {
        stored.ifPresent(product -> draft.mergeWith(product).requireNoClash(exchange));
        form(exchange, draft, stored)
            .with("unsaved", true)
            .with("picking", action.startsWith("find"))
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
        intake.begin(exchange.actor(), Destination.of(Map.of("pending", "true")))) {
      for (Form.Upload part : exchange.body().form().files()) {
        try {
          FormUploads.add(batch, part);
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
}
