package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Collection;
import vitrine.blob.store.BlobStore;
import vitrine.db.Tx;
import vitrine.text.Ids;

/** The record that a row or a claim has let go of a blob. No blob is freed without one. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class BlobRelease {
  @Id private String id;
  private String sha256;

  protected BlobRelease() {}

  private BlobRelease(String sha256) {
    this.id = Ids.random();
    this.sha256 = sha256;
  }

  /** Call it in the transaction that drops the rows. Blobs that other rows name will stay. */
  public static void record(Tx tx, Collection<String> hashes) {
    hashes.stream()
        .filter(BlobStore::isBlobName)
        .distinct()
        .forEach(sha256 -> tx.add(new BlobRelease(sha256)));
  }
}
