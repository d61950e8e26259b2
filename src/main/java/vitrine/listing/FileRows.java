package vitrine.listing;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vitrine.activity.Removal;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Where;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.media.FileKind;
import vitrine.media.Folders;
import vitrine.media.MediaFile;
import vitrine.media.MediaFileRow;
import vitrine.media.Visibility;
import vitrine.site.SiteLooks;

/**
 * Counts and pages the library's files in SQL. It is here because "unused" is a question about
 * products.
 */
public final class FileRows {
  /** Which files to list. With no folder, those of all folders. */
  public record Filter(
      String query,
      Optional<String> folder,
      boolean withSubfolders,
      Optional<FileKind> kind,
      Optional<Visibility> visibility,
      DocumentFilter documents,
      boolean unused,
      boolean trashed,
      Optional<ChangeCursor> updatedSince,
      Sort sort) {
    public static Filter matching(String query, Optional<FileKind> kind) {
      return new Filter(
          query,
          Optional.empty(),
          false,
          kind,
          Optional.empty(),
          DocumentFilter.ANY,
          false,
          false,
          Optional.empty(),
          Sort.NEWEST);
    }

    public Filter withoutQuery() {
      return new Filter(
          "",
          folder,
          withSubfolders,
          kind,
          visibility,
          documents,
          unused,
          trashed,
          updatedSince,
          sort);
    }
  }

  /** The orders, each with the index that holds it. */
  public enum Sort {
    NEWEST("f.ordinal DESC", "FileByAge"),
    NAME("f.nameKey, f.ordinal", "FileByName"),
    SIZE("f.byteCount DESC, f.ordinal", "FileBySize"),
    UPDATED("f.updatedAt, f.id", "FileByUpdate");

    private final String order;
    private final String index;

    Sort(String order, String index) {
      this.order = order;
      this.index = index;
    }
  }

  /** A file, and a product that has it. */
  public record Holding(String fileId, long productId) {
    static Holding of(Object[] row) {
      return new Holding((String) row[0], (Long) row[1]);
    }
  }

  private final Database database;
  private final ReadCache<List<Object>, List<String>> orders;
  private final ReadCache<List<Object>, Long> counts;

  public FileRows(Database database, EventLog events) {
    this.database = database;
    this.orders =
        events.cache(2, EventType.Topic.FILE, EventType.Topic.PRODUCT, EventType.Topic.SITE);
    this.counts =
        events.cache(200, EventType.Topic.FILE, EventType.Topic.PRODUCT, EventType.Topic.SITE);
  }

  /**
   * Finds the ids in an index first, and then loads the rows of one page. The index by age holds
   * every column that filters read.
   */
  public Page<MediaFile> page(Filter filter, Paging paging) {
    Where where = where(filter);
    String narrowest =
        filter.folder().isPresent() && !filter.withSubfolders()
            ? "FileByFolder"
            : Sort.NEWEST.index;
    long total =
        counts.get(
            where.cacheKey(),
            tx ->
                tx.numbers(
                        "SELECT COUNT(*)" + IndexedQuery.from("MediaFile f", narrowest, where),
                        where.values())
                    .get(0));
    return new Page<>(
        database.read(
            tx -> {
              List<?> ids =
                  IndexedQuery.page(
                      tx,
                      "SELECT f.id"
                          + IndexedQuery.from(
                              "MediaFile f",
                              total <= IndexedQuery.FEW ? narrowest : filter.sort().index,
                              where)
                          + " ORDER BY "
                          + filter.sort().order,
                      where,
                      paging.offset(),
                      Math.min(paging.size(), total - paging.offset()));
              return load(ids);
            }),
        total,
        paging);
  }

  /** Loads the files in the order of the given ids, those in the trash included. */
  public List<MediaFile> load(List<?> ids) {
    return database
        .read(tx -> tx.among(ids, MediaFileRow.class, "SELECT f FROM MediaFile f WHERE f.id IN ?1"))
        .stream()
        .map(MediaFileRow::toRecord)
        .sorted(Comparator.comparingInt(file -> ids.indexOf(file.id())))
        .toList();
  }

  /** Every file that meets the filter, in its order. */
  public List<String> ids(Filter filter) {
    Where where = where(filter);
    return orders.get(
        List.of(where.cacheKey(), filter.sort()),
        tx ->
            tx
                .column(
                    "SELECT f.id"
                        + IndexedQuery.from("MediaFile f", filter.sort().index, where)
                        + " ORDER BY "
                        + filter.sort().order,
                    where.values())
                .stream()
                .map(String::valueOf)
                .toList());
  }

  private Where where(Filter filter) {
    Where where =
        new Where()
            .and(filter.trashed() ? "f.trashedAt > 0" : "f.trashedAt = 0")
            .containsWords("f.searchText", filter.query());
    filter
        .folder()
        .map(folder -> database.<String>read(tx -> Folders.spelled(tx, folder)))
        .ifPresent(
            folder -> {
              if (!filter.withSubfolders()) {
                where.and("f.folder = ?", folder);
              } else if (!folder.equals(Folders.ROOT)) {
                where.and(
                    "(f.folder = ? OR f.folder LIKE ? ESCAPE '!')",
                    folder,
                    Where.literal(folder) + "/%");
              }
            });
    filter.documents().addTo(where);
    filter.kind().ifPresent(kind -> where.and("f.kind = ?", kind.name()));
    filter.visibility().ifPresent(visibility -> where.and("f.visibility = ?", visibility.name()));
    filter.updatedSince().ifPresent(since -> since.addTo(where, "f", id -> id));
    if (filter.unused()) {
      where.and(
          "NOT EXISTS (SELECT 1 FROM ProductFile l WHERE l.fileId = f.id) AND NOT EXISTS (SELECT 1"
              + " FROM MediaFile m WHERE m.logoId = f.id) AND NOT EXISTS (SELECT 1 FROM"
              + " CategoryPage c WHERE c.imageId = f.id) AND f.id <> ? AND f.id <> ? AND f.id <> ?",
          database.read(SiteLooks::stored).pictureIds().toArray());
    }
    return where;
  }

  public List<String> removedSince(Instant since) {
    return database.read(tx -> Removal.since(tx, Removal.From.FILES, since));
  }
}
