package vitrine.listing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductRow;
import vitrine.db.Database;
import vitrine.db.Where;
import vitrine.document.content.DocumentFacts;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.media.MediaFile;
import vitrine.media.Visibility;

/** The attachments of published products that a reader may have. */
public final class PublishedDownloads {
  private static final String FROM = " FROM Product p, ProductFile l, MediaFile f";

  /** Which of them are asked for. The category is empty for any. */
  public record Filter(Actor reader, DocumentFilter documents, String category) {
    private Where where() {
      Where where =
          documents.addTo(
              MediaFile.downloadableBy(reader)
                  .and(
                      "l.productId = p.id AND f.id = l.fileId AND l.shelf = ?",
                      ProductFile.Shelf.ATTACHMENTS)
                  .and(ProductFilter.Scope.PUBLISHED.condition));
      String path = ProductRow.categoryKey(category);
      // The question mark is the character after the mark that ends a level.
      return path.isEmpty()
          ? where
          : where.and(
              "((p.categoryKey >= ? AND p.categoryKey < ?) OR p.moreCategoryKeys LIKE ? ESCAPE"
                  + " '!')",
              path,
              path.substring(0, path.length() - 1) + "?",
              "%\n" + Where.literal(path) + "%");
    }
  }

  private final Database database;
  private final Catalog catalog;
  private final ReadCache<List<Object>, List<String>> lists;

  public PublishedDownloads(Database database, EventLog events, Catalog catalog) {
    this.database = database;
    this.catalog = catalog;
    this.lists = events.cache(10, EventType.Topic.FILE, EventType.Topic.PRODUCT);
  }

  /**
   * The files' ids in the order of their names. A file that several products share is there once.
   */
  public List<String> ids(Filter filter) {
    Where where = filter.where();
    return lists.get(
        where.cacheKey(),
        tx ->
            tx
                .list(
                    Object[].class,
                    "SELECT DISTINCT f.nameKey, f.id"
                        + FROM
                        + where.clause()
                        + " ORDER BY f.nameKey, f.id",
                    where.values())
                .stream()
                .map(row -> (String) row[1])
                .toList());
  }

  /** The languages that any of them is in, without regions. */
  public List<String> languages(Actor reader) {
    Where where = new Filter(reader, DocumentFilter.ANY, "").where();
    return lists.get(
        List.of("languages", where.cacheKey()),
        tx ->
            tx
                .list(
                    String.class,
                    "SELECT DISTINCT f.languages" + FROM + where.clause(),
                    where.values())
                .stream()
                .flatMap(stored -> DocumentFacts.read("", stored).languages().stream())
                .map(tag -> Locale.forLanguageTag(tag).getLanguage())
                .distinct()
                .sorted()
                .toList());
  }

  /** Whether any of them is only for customers. */
  public boolean someAreForCustomers() {
    Where where =
        new Filter(Actor.SYSTEM, DocumentFilter.ANY, "")
            .where()
            .and("f.visibility = ? AND f.withdrawn = FALSE", Visibility.CUSTOMERS);
    return !lists
        .get(
            where.cacheKey(),
            tx -> tx.top(1, String.class, "SELECT f.id" + FROM + where.clause(), where.values()))
        .isEmpty();
  }

  /** The product to show beside each file: the first of the preferred ones, or else of all. */
  public Map<String, Product> owners(Filter filter, List<String> fileIds, Set<Long> preferred) {
    if (fileIds.isEmpty()) {
      return Map.of();
    }
    Where where = filter.where().and("f.id IN ?", fileIds);
    Map<String, Long> owners =
        database
            .read(
                tx ->
                    tx.list(
                        Object[].class,
                        "SELECT f.id, p.id" + FROM + where.clause() + " ORDER BY l.id",
                        where.values()))
            .stream()
            .map(FileRows.Holding::of)
            .collect(
                Collectors.toMap(
                    FileRows.Holding::fileId,
                    FileRows.Holding::productId,
                    (first, later) ->
                        preferred.contains(later) && !preferred.contains(first) ? later : first));
    Map<Long, Product> products = catalog.byId(owners.values());
    Map<String, Product> found = new HashMap<>();
    owners.forEach(
        (fileId, id) ->
            Optional.ofNullable(products.get(id))
                .ifPresent(product -> found.put(fileId, catalog.cutFor(filter.reader(), product))));
    return found;
  }
}
