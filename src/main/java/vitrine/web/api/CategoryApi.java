package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import vitrine.catalog.CategoryPaths;
import vitrine.categorypage.CategoryPage;
import vitrine.change.Categories;
import vitrine.change.Changes;
import vitrine.history.Change;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.navigation.CategoryEditor;
import vitrine.navigation.CategoryMap;
import vitrine.navigation.Navigation;
import vitrine.problem.Problem;
import vitrine.translation.Translator;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.TextPictures;

/** The tree of categories, their pages, and renaming, moving and merging them. */
@SuppressWarnings("serial")
public final class CategoryApi extends RoutedServlet {
  private final Navigation navigation;
  private final CategoryEditor editor;

  public CategoryApi(
      Navigation navigation, Categories categories, Changes changes, CategoryEditor editor) {
    super("/api/categories/*");
    this.navigation = navigation;
    this.editor = editor;
    put("/api/categories/page", Access.STAFF, this::setPage);
    share("/api/categories", x -> x.reply().send(Jsons.object("items", tree(x))));
    patch(
        "/api/categories",
        Access.STAFF,
        x -> {
          JsonFields fields = JsonFields.of(x.body().json(), "from", "to");
          changes.finishAll();
          Change change =
              changes.finish(
                  changes.start(
                      x.actor(),
                      ChangeApi.requestKey(x),
                      () ->
                          categories.move(fields.requiredText("from"), fields.requiredText("to"))));
          if (change.state() != Change.State.DONE) {
            throw Problem.conflict("change.stopped", change.products());
          }
          x.reply()
              .send(
                  Jsons.object(
                      "changed", change.products(), "changeId", Long.toString(change.id())));
        });
  }

  private List<JsonObject> tree(Exchange exchange) {
    Translator translator = exchange.translator();
    CategoryMap tree =
        exchange.actor().staff()
            ? navigation.wholeMap(exchange.actor(), translator)
            : navigation.map(translator);
    return tree.below("").stream().map(category -> json(exchange, tree, category)).toList();
  }

  private JsonObject json(Exchange exchange, CategoryMap tree, CategoryMap.Entry category) {
    Links links = exchange.links();
    return Jsons.join(
        Jsons.object(
            "name", CategoryPaths.nameOf(category.path()),
            "label", category.name(),
            "path", category.path(),
            "count", category.count(),
            "url", links.published(links.category(category.path())),
            "children",
                tree.below(category.path()).stream()
                    .map(child -> json(exchange, tree, child))
                    .toList()),
        editor.toJson(exchange.actor(), exchange.translator().language(), category.path()));
  }

  /** Passes over the fields that only go out, so that a category can be sent back as it came. */
  private void setPage(Exchange exchange) throws IOException {
    JsonFields sent =
        CategoryPage.fieldsOf(
            exchange.body().json(),
            "path",
            "columns",
            "name",
            "label",
            "count",
            "url",
            "children",
            "warnings");
    CategoryMap.Entry category =
        editor.require(
            exchange.actor(),
            exchange.translator(),
            sent.text("path").orElse(exchange.query().get("path")));
    editor.change(exchange.actor(), category.path(), present -> sent);
    exchange
        .reply()
        .send(
            Jsons.with(
                json(
                    exchange,
                    navigation.wholeMap(exchange.actor(), exchange.translator()),
                    category),
                "warnings",
                new TextPictures(exchange)
                    .warningsOf(editor.pages().of(category.path()).texts().values())));
  }
}
