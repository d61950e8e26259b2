package vitrine.change;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductRow;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Plans the renaming, moving and merging of categories, which exist only as the paths on products.
 */
public final class Categories {
  private static final String WITHIN =
      " FROM Product p WHERE (p.categoryKey LIKE ?1 ESCAPE '!' OR p.moreCategoryKeys LIKE ?2 ESCAPE"
          + " '!')";

  private final Database database;

  public Categories(Database database) {
    this.database = database;
  }

  /**
   * The task that moves a category, also for products in the trash. It is refused if a path would
   * grow too long.
   */
  public CategoryTask move(String from, String to) {
    String source = CategoryPaths.normal(Text.shorten(from, 260));
    String target = CategoryPaths.normal(to);
    if (source.isEmpty() || target.isEmpty()) {
      throw Problem.field(source.isEmpty() ? "from" : "to", "category.missing");
    }
    return database.read(
        tx -> {
          for (Object[] paths :
              tx.list(
                  Object[].class,
                  "SELECT DISTINCT p.category, p.moreCategories" + WITHIN,
                  patterns(source))) {
            if ((paths[0] + "\n" + paths[1])
                .lines()
                .map(path -> CategoryPaths.moved(path, source, target))
                .anyMatch(path -> path.length() > ProductField.CATEGORY.limit())) {
              throw Problem.field("to", "product.category.too-long", ProductField.CATEGORY.limit());
            }
          }
          List<Long> ids = tx.list(Long.class, "SELECT p.id" + WITHIN, patterns(source));
          if (ids.isEmpty()) {
            throw Problem.of(Problem.Kind.NOT_FOUND, "category.unknown").on("from");
          }
          return new CategoryTask(source, target, Targets.families(ids));
        });
  }

  /**
   * Whether the move would mix two categories, as against giving one a new path or another
   * spelling.
   */
  public boolean isMerge(CategoryTask move) {
    return !ProductRow.categoryKey(move.from()).equals(ProductRow.categoryKey(move.to()))
        && database.read(tx -> isInUse(tx, move.to()));
  }

  /** Whether a product outside the trash is in the category. */
  static boolean isInUse(Tx tx, String path) {
    return tx.first(
            Long.class,
            "SELECT p.id" + WITHIN + " AND p.stage < ?3",
            Stream.concat(Arrays.stream(patterns(path)), Stream.of(ProductRow.TRASHED)).toArray())
        .isPresent();
  }

  private static Object[] patterns(String path) {
    String key = Where.literal(ProductRow.categoryKey(path));
    return new Object[] {key + "%", "%\n" + key + "%"};
  }
}
