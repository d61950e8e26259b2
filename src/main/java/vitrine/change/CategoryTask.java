package vitrine.change;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductRow;
import vitrine.catalog.SpecSettings;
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

  /** What becomes of any path. */
  static String moved(String path, String from, String to) {
    return ProductRow.categoryKey(path).startsWith(ProductRow.categoryKey(from))
        ? Stream.concat(
                Stream.of(to),
                CategoryLevel.trail(path).stream()
                    .skip(CategoryLevel.trail(from).size())
                    .map(CategoryLevel::name))
            .collect(Collectors.joining(CategoryPaths.LEVEL_SEPARATOR))
        : path;
  }

  /** A category takes its columns and filters along. The old path keeps them too, for an undo. */
  @Override
  public void begin(Tx tx, long changeId) {
    Definitions definitions = SpecSettings.stored(tx);
    for (Layout layout : definitions.layouts()) {
      String path = moved(layout.category(), from, to);
      if (definitions.ownLayoutOf(path).isBlank()) {
        SpecSettings.save(tx, layout.of(path));
      }
    }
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
        product.own().categories().stream().map(path -> moved(path, from, to)).toList();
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
