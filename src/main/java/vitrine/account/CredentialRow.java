package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.db.Tx;
import vitrine.text.Ids;

/** The stored form of {@link Credential}. */
@Entity(name = "Credential")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class CredentialRow {

  @Id private long id;
  private String secretHash;
  private long accountId;

  @Enumerated(EnumType.STRING)
  private Credential.Kind kind;

  private String name;
  private long createdAt;
  private long expiresAt;

  protected CredentialRow() {}

  CredentialRow(
      Tx tx, String secret, long accountId, Credential.Kind kind, String name, long expiresAt) {
    this.id = tx.nextId(CredentialRow.class);
    this.secretHash = Ids.sha256(secret);
    this.accountId = accountId;
    this.kind = kind;
    this.name = name;
    this.createdAt = tx.now();
    this.expiresAt = expiresAt;
  }

  long accountId() {
    return accountId;
  }

  long expiresAt() {
    return expiresAt;
  }

  Credential toRecord() {
    return new Credential(id, name, Instant.ofEpochMilli(createdAt));
  }
}
