package vitrine.blob;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vitrine.db.Table;
import vitrine.db.Tx;

/** Finds out which blobs the rows of any table name. */
final class BlobUses {
  private BlobUses() {}

  /** A query for each field that names blobs. In the condition, {@code #} stands for the field. */
  private static List<String> queries(String condition) {
    return Table.ALL.stream()
        .flatMap(
            table ->
                table.blobFields().stream()
                    .map(
                        field ->
                            ("SELECT # FROM " + table.name() + " e WHERE " + condition)
                                .replace("#", "e." + field)))
        .toList();
  }

  /** Those of the blobs that no row names and nobody has claimed. */
  static Set<String> unused(Tx tx, Collection<String> hashes) {
    Set<String> unused = new HashSet<>(hashes);
    tx.among(unused, String.class, "SELECT c.sha256 FROM BlobClaim c WHERE c.sha256 IN ?1")
        .forEach(unused::remove);
    queries("# IN ?1")
        .forEach(query -> tx.among(unused, String.class, query).forEach(unused::remove));
    return unused;
  }

  /** The blobs with this prefix that rows name. */
  static Set<String> used(Tx tx, String prefix) {
    return queries("# >= ?1 AND # < ?2").stream()
        .flatMap(query -> tx.list(String.class, query, prefix, prefix + "g").stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A few of the blobs that rows name. */
  static List<String> some(Tx tx, int limit) {
    return queries("# <> ''").stream()
        .flatMap(query -> tx.top(limit, String.class, query).stream())
        .limit(limit)
        .toList();
  }
}
