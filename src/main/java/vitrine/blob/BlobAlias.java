package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.text.Ids;

/**
 * The name in the store of a blob that arrived again while a delete of its own name was under way.
 * Every other blob is stored under its hash.
 */
@Entity
public class BlobAlias {
  @Id private String sha256;
  private String name;

  protected BlobAlias() {}

  private BlobAlias(String sha256) {
    this.sha256 = sha256;
    this.name = Ids.sha256(Ids.random());
  }

  /** Names by hash. There are few, if any. */
  static Map<String, String> all(Tx tx) {
    return tx.list(BlobAlias.class, "SELECT a FROM BlobAlias a").stream()
        .collect(Collectors.toMap(alias -> alias.sha256, alias -> alias.name));
  }

  /** Like {@link #all}, once each of these blobs has a name that no delete can take. */
  static Map<String, String> forWriting(Tx tx, Collection<String> hashes) {
    Map<String, String> names = new HashMap<>(all(tx));
    for (String sha256 :
        tx.among(hashes, String.class, "SELECT d.name FROM BlobDeletion d WHERE d.name IN ?1")) {
      names.computeIfAbsent(
          sha256,
          doomed -> {
            EventLog.record(tx, EventType.BLOB_UPDATED, doomed);
            return tx.add(new BlobAlias(doomed)).name;
          });
    }
    return names;
  }

  /** Forgets where a blob is, and gives that name. */
  static String drop(Tx tx, String sha256) {
    Optional<BlobAlias> alias = tx.find(BlobAlias.class, sha256);
    alias.ifPresent(
        found -> {
          tx.remove(found);
          EventLog.record(tx, EventType.BLOB_UPDATED, sha256);
        });
    return alias.map(found -> found.name).orElse(sha256);
  }
}
