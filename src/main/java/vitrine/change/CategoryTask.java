package vitrine.change;

import jakarta.json.JsonObject;
import java.util.List;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.SpecSettings;
import vitrine.categorypage.CategoryPages;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.spec.Definitions;
import vitrine.spec.Layout;

/** Moves a category, with all below it, on the products that were in it. */
public record CategoryTask(String from, String to, Targets targets) implements Task {
  static final String NAME = "category";

  @Override
  public Change.Kind kind() {
    return Change.Kind.CATEGORY;
  }

  @Override
  public Message title() {
    return Message.of("change.title.set", from, to);
  }

  @Override
  public int size() {
    return targets.size();
  }

  /**
   * A category takes its page, its columns and its filters along. The old path keeps them too, for
   * an undo.
   */
  @Override
  public void begin(Tx tx, long changeId) {
    Definitions definitions = SpecSettings.stored(tx);
    for (Layout layout : definitions.layouts()) {
      String path = CategoryPaths.moved(layout.category(), from, to);
      boolean isOutdated =
          !path.equals(layout.category())
              && !Categories.isInUse(tx, path)
              && Categories.isInUse(tx, layout.category());
      if (definitions.ownLayoutOf(path).isBlank() || isOutdated) {
        SpecSettings.save(tx, layout.of(path));
      }
    }
    CategoryPages.move(tx, changeId, from, to, path -> Categories.isInUse(tx, path));
  }

  @Override
  public int advance(ChangeWriter writer, long changeId, int start) {
    List<Long> ids = targets.load(writer, start);
    for (long id : ids) {
      writer
          .products()
          .find(id)
          .filter(product -> !product.own().categories().isEmpty())
          .ifPresent(product -> writer.attempt(id, () -> move(writer, product)));
    }
    return ids.size();
  }

  private void move(ChangeWriter writer, Product product) {
    List<String> paths =
        product.own().categories().stream()
            .map(path -> CategoryPaths.moved(path, from, to))
            .toList();
    writer.revise(
        product.id(), product.own(), product.changedBy(ProductChange.NONE.withCategories(paths)));
  }

  @Override
  public JsonObject toJson() {
    return Jsons.object("task", NAME, "from", from, "to", to, "targets", targets.toJson());
  }

  static CategoryTask read(JsonObject json) {
    return new CategoryTask(
        json.getString("from"), json.getString("to"), Targets.read(json.getJsonObject("targets")));
  }
}
