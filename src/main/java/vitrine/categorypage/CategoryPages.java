package vitrine.categorypage;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Those in force, the oldest first. */
  public List<CategoryMove> moves() {
    return moves.get(
        "",
        tx ->
            tx.list(
                CategoryMove.class,
                "SELECT m FROM CategoryMove m WHERE m.inForce = TRUE ORDER BY m.id"));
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
   * Notes a move before it begins, and gives each new path the page of the old one. A category that
   * has products already keeps its own page.
   *
   * @param inUse whether a path has products
   */
  public static void move(Tx tx, long changeId, String from, String to, Predicate<String> inUse) {
    UnaryOperator<String> moved = path -> CategoryPaths.moved(path, from, to);
    // A page that is left over at a new path gives way too, also to a blank one.
    List<CategoryPage> moving =
        tx.list(String.class, "SELECT c.category FROM CategoryPage c").stream()
            .flatMap(path -> Stream.of(path, CategoryPaths.moved(path, to, from)))
            .distinct()
            .filter(
                path ->
                    !moved.apply(path).equals(path)
                        && moved.apply(path).length() <= ProductField.CATEGORY.limit())
            .filter(path -> inUse.test(path) && !inUse.test(moved.apply(path)))
            .map(path -> stored(tx, path).at(moved.apply(path)))
            .toList();
    moving.forEach(page -> save(tx, page));
    long id = tx.nextId(CategoryMove.class);
    tx.add(
        new CategoryMove(
            id, from, Text.shorten(to, ProductField.CATEGORY.limit()), changeId, inUse.test(to)));
    tx.execute("DELETE FROM CategoryMove m WHERE m.id <= ?1", id - MAX_MOVES);
    EventLog.record(tx, EventType.SITE_UPDATED, "categories");
  }

  /** Notes the undo of any change before it begins. That of a rename is a rename of its own. */
  public static void undo(Tx tx, long undone, long undoId, Predicate<String> inUse) {
    for (CategoryMove move :
        tx.list(CategoryMove.class, "SELECT m FROM CategoryMove m WHERE m.changeId = ?1", undone)) {
      if (move.isMerge()) {
        move.turnBy(undoId);
        EventLog.record(tx, EventType.SITE_UPDATED, "categories");
      } else {
        move(tx, undoId, move.to(), move.from(), inUse);
      }
    }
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
