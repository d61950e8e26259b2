package vitrine.web.admin;

import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.util.List;
import vitrine.catalog.CategoryPaths;
import vitrine.categorypage.CategoryPage;
import vitrine.http.UrlText;
import vitrine.intake.Intake;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.navigation.CategoryEditor;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.FormMerge;
import vitrine.web.form.FormUploads;
import vitrine.web.form.LogoChoices;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.ListHeading;
import vitrine.web.view.Notice;
import vitrine.web.view.TextPictures;
import vitrine.web.view.View;

/** The form of a category's page. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class CategoryPageServlet extends RoutedServlet {
  private static final String PATH = "/admin/categories/page";
  private static final String[] FIELDS = CategoryPage.NAMES.toArray(String[]::new);

  private final CategoryEditor editor;
  private final LogoChoices choices;
  private final Intake intake;
  private final ProductSearch productSearch;

  public CategoryPageServlet(
      CategoryEditor editor, LogoChoices choices, Intake intake, ProductSearch productSearch) {
    super(PATH);
    this.productSearch = productSearch;
    this.editor = editor;
    this.choices = choices;
    this.intake = intake;
    get(PATH, Access.STAFF, x -> form(x, category(x)).show());
    post(
        PATH,
        Access.STAFF,
        FormLimits.UPLOADS,
        FormPosts.posted(x -> form(x, named(x)), x -> fields -> save(x, fields)));
  }

  private String category(Exchange exchange) {
    return editor.require(exchange.actor(), exchange.translator(), named(exchange)).path();
  }

  private static String named(Exchange exchange) {
    return CategoryPaths.normal(ListFilters.text(exchange.query(), "category"));
  }

  private View form(Exchange exchange, String category) {
    CategoryPage page = editor.pages().of(category);
    Params stored = Params.of(page.flat());
    return new View(exchange, "admin/category")
        .with("category", category)
        .with("picture", editor.showcase().pictureOf(exchange.actor(), page).orElse(null))
        .with("hiddenPictures", new TextPictures(exchange).hiddenIn(page.texts().values()))
        .with("logos", choices.including(page.imageId()))
        .with(
            "headings",
            ListHeading.of(productSearch.refinementsOf(category).columns(), exchange.translator()))
        .with("stored", stored)
        .with("form", stored);
  }

  private void save(Exchange exchange, Params fields) throws IOException {
    FormUploads.receivePending(intake, exchange, "file")
        .ifPresent(file -> fields.set("imageId", file.id()));
    String category;
    try {
      category = category(exchange);
    } catch (Problem gone) {
      // Someone has renamed it meanwhile. As a fault of the form, that keeps what was typed.
      throw Problem.conflict("category.unknown");
    }
    List<String> madePublic =
        editor.change(
            exchange.actor(),
            category,
            present -> {
              new FormMerge(fields, Params.of(present.flat()))
                  .texts(FIELDS)
                  .translations()
                  .requireNoClash(exchange);
              return CategoryPage.fieldsOf(
                  Jsons.with(
                      fields.toJson(FIELDS),
                      Translations.KEY,
                      Translations.patchOf(fields.translations())));
            });
    Notice.of("form.saved", category)
        .withPublic(madePublic)
        .showAt(exchange, PATH + "?category=" + UrlText.encode(category));
  }
}
