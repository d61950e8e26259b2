package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.db.Tx;
import vitrine.text.Ids;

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

  BlobClaim(Tx tx, String holder, String sha256) {
    this.id = Ids.random();
    this.holder = holder;
    this.sha256 = sha256;
    this.claimedAt = tx.now();
  }

  static boolean coversAll(Tx tx) {
    return tx.count("SELECT COUNT(c) FROM BlobClaim c WHERE c.sha256 = ?1", ALL) > 0;
  }

  /** Gives the number of claims that the holder still had. */
  static int drop(Tx tx, String holder) {
    return tx.execute("DELETE FROM BlobClaim c WHERE c.holder = ?1", holder);
  }

  /** Lets go of what writers that crashed before a time have left. */
  static int expire(Tx tx, Instant before) {
    String old = " FROM BlobClaim c WHERE c.claimedAt < ?1";
    BlobRelease.record(tx, tx.list(String.class, "SELECT c.sha256" + old, before.toEpochMilli()));
    return tx.execute("DELETE" + old, before.toEpochMilli());
  }
}
