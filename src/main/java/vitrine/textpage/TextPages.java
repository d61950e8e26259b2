package vitrine.textpage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.problem.Problem;
import vitrine.site.MenuLink;
import vitrine.site.SiteLooks;

/** Reads and changes the text pages. */
public final class TextPages {
  private static final int MAX_PAGES = 50;

  private final Database database;
  private final EventLog events;
  private final ReadCache<String, List<TextPage>> headings;
  private final ReadCache<Long, Optional<TextPage>> pages;

  public TextPages(Database database, EventLog events) {
    this.database = database;
    this.events = events;
    headings = events.cache(1, EventType.Topic.SITE);
    pages = events.cache(8, EventType.Topic.SITE);
  }

  /** Every page without its bodies, the oldest first. */
  public List<TextPage> headings() {
    events.catchUp();
    return known();
  }

  private List<TextPage> known() {
    return headings.get(
        "",
        tx ->
            tx.list(TextPageRow.class, "SELECT p FROM TextPage p ORDER BY p.id").stream()
                .map(row -> row.toRecord().heading())
                .toList());
  }

  /** The headings of those that the footer and the sitemap lead to. */
  public List<TextPage> linked() {
    return known().stream().filter(page -> !page.slug().equals(TextPage.INTRODUCTION)).toList();
  }

  public Optional<TextPage> find(long id) {
    return pages.get(id, tx -> tx.find(TextPageRow.class, id).map(TextPageRow::toRecord));
  }

  public TextPage get(long id) {
    events.catchUp();
    return find(id).orElseThrow(Problem::notFound);
  }

  public Optional<TextPage> at(String slug) {
    return known().stream()
        .filter(page -> page.slug().equals(slug))
        .findAny()
        .flatMap(page -> find(page.id()));
  }

  public TextPage create(Actor by, TextPage.Change change) {
    TextPage page = TextPage.BLANK.with(change);
    return database.write(
        tx -> {
          if (tx.count("SELECT COUNT(p) FROM TextPage p") >= MAX_PAGES) {
            throw Problem.conflict("page.too-many", MAX_PAGES);
          }
          requireFreeSlug(tx, page);
          TextPageRow row = tx.add(new TextPageRow(tx.nextId(TextPageRow.class)));
          row.set(page);
          ActivityLog.record(tx, by.name(), announce(tx, row.toRecord()), Verb.CREATED);
          return row.toRecord();
        });
  }

  /** The change is worked out from the present page, within the write. */
  public TextPage change(Actor by, long id, Function<TextPage, TextPage.Change> change) {
    return database.write(
        tx -> {
          TextPage before = get(id);
          TextPage page = before.with(change.apply(before));
          requireFreeSlug(tx, page);
          row(tx, id).set(page);
          if (!page.slug().equals(before.slug())) {
            SiteLooks.changeMenu(
                tx,
                link ->
                    before.isTargetOf(link)
                        ? new MenuLink(link.label(), "/pages/" + page.slug())
                        : link);
          }
          ActivityLog.recordChange(tx, by.name(), announce(tx, page), before.flat(), page.flat());
          return page;
        });
  }

  public void delete(Actor by, long id) {
    database.change(
        tx -> {
          ActivityLog.record(tx, by.name(), announce(tx, get(id)), Verb.DELETED);
          tx.remove(row(tx, id));
        });
  }

  private static TextPageRow row(Tx tx, long id) {
    return tx.find(TextPageRow.class, id).orElseThrow(Problem::notFound);
  }

  private static Subject announce(Tx tx, TextPage page) {
    EventLog.record(tx, EventType.SITE_UPDATED, "pages");
    return new Subject("page", Long.toString(page.id()), page.title());
  }

  private static void requireFreeSlug(Tx tx, TextPage page) {
    if (tx.count(
            "SELECT COUNT(p) FROM TextPage p WHERE p.slug = ?1 AND p.id <> ?2",
            page.slug(),
            page.id())
        > 0) {
      throw Problem.conflict("page.slug.taken", page.slug()).on("slug");
    }
  }

  /** A site that has pages of its own gets none. */
  public void addForDemo(Actor by, TextPage.Change change) {
    database.change(
        tx -> {
          if (headings().isEmpty()) {
            row(tx, create(by, change).id()).markDemo();
          }
        });
  }

  public void removeDemo(Actor by) {
    database.change(
        tx ->
            tx.list(Long.class, "SELECT p.id FROM TextPage p WHERE p.demo = TRUE")
                .forEach(id -> delete(by, id)));
  }
}
