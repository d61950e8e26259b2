package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.base.Ids;

/** Keeps the sweep off a blob between its arrival in the store and the commit of its row. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class BlobClaim {
  /** Claims every blob, for as long as a backup or a restore runs. */
  static final String ALL = "*";

  @Id private String id;
  private String holder;
  private String sha256;
  private long claimedAt;

  protected BlobClaim() {}

  BlobClaim(String holder, String sha256) {
    this.id = Ids.random();
    this.holder = holder;
    this.sha256 = sha256;
    this.claimedAt = System.currentTimeMillis();
  }
}
