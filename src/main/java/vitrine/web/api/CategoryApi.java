package vitrine.web.api;

import jakarta.json.JsonObject;
import java.util.List;
import vitrine.change.Categories;
import vitrine.change.Changes;
import vitrine.history.Change;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.listing.CategoryTree;
import vitrine.listing.ProductFilter;
import vitrine.listing.Refinements;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.translation.Translator;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** The tree of categories, and renaming, moving and merging them. */
@SuppressWarnings("serial")
public final class CategoryApi extends RoutedServlet {
  private final ProductSearch productSearch;

  public CategoryApi(ProductSearch productSearch, Categories categories, Changes changes) {
    super("/api/categories");
    this.productSearch = productSearch;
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
    Refinements all = productSearch.overview(ProductFilter.Scope.ALL.allowedTo(exchange.actor()));
    return json(CategoryTree.of(all.categories()), exchange.translator());
  }

  private static List<JsonObject> json(List<CategoryTree> trees, Translator translator) {
    return trees.stream()
        .map(
            tree ->
                Jsons.object(
                    "name",
                    tree.name(),
                    "label",
                    translator.word(tree.name()),
                    "path",
                    tree.path(),
                    "count",
                    tree.count(),
                    "children",
                    json(tree.children(), translator)))
        .toList();
  }
}
