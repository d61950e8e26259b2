package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.util.Optional;
import vitrine.db.Tx;
import vitrine.text.Ids;

/** A link that sets a user's password. Only the hash of its secret is stored. */
@Entity(name = "PasswordLink")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class PasswordLinkRow {
  @Id private String id;
  private long accountId;
  private long expiresAt;

  protected PasswordLinkRow() {}

  PasswordLinkRow(Tx tx, String secret, long accountId, Duration life) {
    id = Ids.sha256(secret);
    this.accountId = accountId;
    expiresAt = tx.now() + life.toMillis();
  }

  /** The id of the user whom a link is for, while it is good. */
  static Optional<Long> holderOf(Tx tx, String secret) {
    return tx.find(PasswordLinkRow.class, Ids.sha256(secret))
        .filter(link -> link.expiresAt > tx.now())
        .map(link -> link.accountId);
  }

  static void endAll(Tx tx, long accountId) {
    tx.execute("DELETE FROM PasswordLink l WHERE l.accountId = ?1", accountId);
  }
}
