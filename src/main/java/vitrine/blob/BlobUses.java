package vitrine.blob;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vitrine.db.Tx;

/** The columns that name blobs, and what they say of a set of blobs. */
public record BlobUses(List<Use> uses) {
  /** An entity and its field that names a blob. */
  public record Use(String entity, String field) {
    private String select(String condition) {
      return ("SELECT e.%2$s FROM %1$s e WHERE " + condition).formatted(entity, field);
    }
  }

  /** Those of the blobs that no row names and nobody has claimed. */
  Set<String> unused(Tx tx, Collection<String> hashes) {
    Set<String> unused = new HashSet<>(hashes);
    tx.among(unused, String.class, "SELECT c.sha256 FROM BlobClaim c WHERE c.sha256 IN ?1")
        .forEach(unused::remove);
    for (Use use : uses) {
      tx.among(unused, String.class, use.select("e.%2$s IN ?1")).forEach(unused::remove);
    }
    return unused;
  }

  /** The blobs with this prefix that rows name. */
  Set<String> used(Tx tx, String prefix) {
    return uses.stream()
        .flatMap(
            use ->
                tx
                    .list(
                        String.class,
                        use.select("e.%2$s >= ?1 AND e.%2$s < ?2"),
                        prefix,
                        prefix + "g")
                    .stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A few of the blobs that rows name. */
  List<String> some(Tx tx, int limit) {
    return uses.stream()
        .flatMap(use -> tx.top(limit, String.class, use.select("e.%2$s <> ''")).stream())
        .limit(limit)
        .toList();
  }
}
