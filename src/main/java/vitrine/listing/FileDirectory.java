package vitrine.listing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.catalog.ProductFile;
import vitrine.document.content.DocumentFacts;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;

/**
 * What a search needs to know of each file, in memory. It is read when it is first wanted, and
 * again after a change.
 */
public final class FileDirectory {
  private final ReadCache<String, KnownFiles> files;
  private final ReadCache<List<ProductFile.Shelf>, Map<String, int[]>> holders;

  public FileDirectory(EventLog events) {
    files = events.cache(1, EventType.Topic.FILE);
    holders = events.cache(2, EventType.Topic.PRODUCT);
  }

  /** The first 64 bits of a hash, which are enough to tell a site's blobs apart. */
  public static long keyOf(String sha256) {
    return Long.parseUnsignedLong(sha256, 0, 16, 16);
  }

  public KnownFiles files() {
    return files.get(
        "",
        tx ->
            new KnownFiles(
                tx
                    .list(
                        Object[].class,
                        "SELECT f.id, f.searchText, f.documentType, f.content.sha256 FROM MediaFile"
                            + " f")
                    .stream()
                    .map(
                        row ->
                            new KnownFiles.Entry(
                                (String) row[0],
                                (String) row[1],
                                DocumentFacts.read((String) row[2], "").type(),
                                keyOf((String) row[3])))
                    .toList()));
  }

  /** The ids of the products that have a file on one of these shelves, by the file's id. */
  public Map<String, int[]> holders(List<ProductFile.Shelf> shelves) {
    return holders.get(
        shelves,
        tx ->
            tx
                .list(
                    Object[].class,
                    "SELECT l.fileId, l.productId FROM ProductFile l WHERE l.shelf IN ?1",
                    shelves)
                .stream()
                .collect(
                    Collectors.groupingBy(
                        row -> (String) row[0],
                        Collectors.collectingAndThen(
                            Collectors.toList(),
                            rows ->
                                rows.stream()
                                    .mapToInt(row -> ((Long) row[1]).intValue())
                                    .toArray()))));
  }
}
