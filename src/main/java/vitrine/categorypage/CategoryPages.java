package vitrine.categorypage;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.ProductField;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.media.Branding;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.textpage.Markdown;

/**
 * Reads and changes what staff have set for categories. A page outlasts its category, which may get
 * products again.
 */
public final class CategoryPages {
  private static final int MAX_PAGES = 10_000;
  private static final int MAX_MOVES = 2000;

  private final Database database;
  private final Library library;
  private final ReadCache<String, CategoryPage> pages;
  private final ReadCache<String, Map<String, Integer>> positions;
  private final ReadCache<String, Set<String>> paths;
  private final ReadCache<String, List<CategoryMove>> moves;

  public CategoryPages(Database database, EventLog events, Library library) {
    this.database = database;
    this.library = library;
    pages = events.cache(64, EventType.Topic.SITE);
    positions = events.cache(1, EventType.Topic.SITE);
    paths = events.cache(1, EventType.Topic.SITE);
    moves = events.cache(1, EventType.Topic.SITE);
  }

  /** A blank one if staff have set nothing. */
  public CategoryPage of(String path) {
    Set<String> ids =
        paths.get("", tx -> Set.copyOf(tx.list(String.class, "SELECT c.id FROM CategoryPage c")));
    return ids.contains(CategoryPageRow.idOf(path))
        ? pages.get(path, tx -> stored(tx, path))
        : CategoryPage.blank(path);
  }

  private static CategoryPage stored(Tx tx, String path) {
    return tx.find(CategoryPageRow.class, CategoryPageRow.idOf(path))
        .map(row -> row.toRecord().at(path))
        .orElse(CategoryPage.blank(path));
  }

  /** The positions that staff have given, by the keys of the paths. */
  public Map<String, Integer> positions() {
    return positions.get(
        "",
        tx ->
            tx
                .list(
                    Object[].class,
                    "SELECT c.category, c.ordinal FROM CategoryPage c WHERE c.ordinal IS NOT NULL")
                .stream()
                .collect(
                    Collectors.toMap(row -> Text.key((String) row[0]), row -> (Integer) row[1])));
  }

  /** The newest first. */
  public List<CategoryMove> moves() {
    return moves.get(
        "", tx -> tx.list(CategoryMove.class, "SELECT m FROM CategoryMove m ORDER BY m.id DESC"));
  }

  /**
   * The change is worked out from the present page, within the write. A new picture becomes public.
   * Gives its name if that is news.
   */
  public List<String> change(Actor by, String path, UnaryOperator<CategoryPage> change) {
    return database.write(
        tx -> {
          CategoryPage before = stored(tx, path);
          CategoryPage page = change.apply(before);
          page.texts().forEach(Markdown::check);
          List<String> madePublic = List.of();
          if (!page.imageId().isEmpty() && !page.imageId().equals(before.imageId())) {
            Branding.requireFit(library, "imageId", page.imageId());
            madePublic =
                library
                    .find(page.imageId())
                    .filter(MediaFile::turnsPublic)
                    .map(MediaFile::name)
                    .stream()
                    .toList();
            library.putToUse(by, page.imageId(), false);
          }
          save(tx, page);
          ActivityLog.recordChange(
              tx, by.name(), new Subject("category", "", path), before.flat(), page.flat());
          return madePublic;
        });
  }

  private static void save(Tx tx, CategoryPage page) {
    Optional<CategoryPageRow> row =
        tx.find(CategoryPageRow.class, CategoryPageRow.idOf(page.path()));
    if (page.isBlank()) {
      row.ifPresent(tx::remove);
    } else if (row.isEmpty() && tx.count("SELECT COUNT(c) FROM CategoryPage c") >= MAX_PAGES) {
      throw Problem.conflict("page.too-many", MAX_PAGES);
    } else {
      row.orElseGet(() -> tx.add(new CategoryPageRow(page.path()))).set(page);
    }
    EventLog.record(tx, EventType.SITE_UPDATED, "categories");
  }

  /**
   * Notes a move, and gives each new path the page of the old one. The old path keeps its page too,
   * for an undo.
   *
   * @param inUse whether a path has products before the move. Such a category keeps a page of its
   *     own
   */
  public static void move(Tx tx, String from, String to, Predicate<String> inUse) {
    UnaryOperator<String> moved = path -> CategoryPaths.moved(path, from, to);
    List<CategoryPage> moving =
        tx.list(String.class, "SELECT c.category FROM CategoryPage c").stream()
            .filter(path -> !moved.apply(path).equals(path) && inUse.test(path))
            .map(path -> stored(tx, path).at(moved.apply(path)))
            .filter(page -> page.path().length() <= ProductField.CATEGORY.limit())
            .toList();
    moving.stream()
        .filter(page -> !inUse.test(page.path()) || stored(tx, page.path()).isBlank())
        .forEach(page -> save(tx, page));
    long id = tx.nextId(CategoryMove.class);
    tx.add(new CategoryMove(id, from, Text.shorten(to, ProductField.CATEGORY.limit())));
    tx.execute("DELETE FROM CategoryMove m WHERE m.id <= ?1", id - MAX_MOVES);
    EventLog.record(tx, EventType.SITE_UPDATED, "categories");
  }

  /** What staff have set for the category stays. */
  public void addForDemo(Actor by, String path, JsonObject values) {
    database.change(
        tx -> {
          if (stored(tx, path).isBlank()) {
            change(by, path, blank -> blank.with(CategoryPage.fieldsOf(values)));
            tx.find(CategoryPageRow.class, CategoryPageRow.idOf(path))
                .ifPresent(CategoryPageRow::markDemo);
          }
        });
  }

  public void removeDemo() {
    database.change(
        tx ->
            tx.list(String.class, "SELECT c.category FROM CategoryPage c WHERE c.demo = TRUE")
                .forEach(path -> save(tx, CategoryPage.blank(path))));
  }
}
