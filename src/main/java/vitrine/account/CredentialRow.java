package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.db.Tx;
import vitrine.problem.Require;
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

  @Enumerated(EnumType.STRING)
  private Scope tokenScope;

  private long createdAt;
  private long expiresAt;

  protected CredentialRow() {}

  CredentialRow(
      Tx tx, String secret, long accountId, Credential.Kind kind, Credential.Terms terms) {
    this.id = tx.nextId(CredentialRow.class);
    this.secretHash = Ids.sha256(secret);
    this.accountId = accountId;
    this.kind = kind;
    this.name = Require.line("name", terms.name(), 100);
    this.tokenScope = terms.scope();
    this.createdAt = tx.now();
    this.expiresAt = terms.life().map(life -> tx.now() + life.toMillis()).orElse(Long.MAX_VALUE);
  }

  long accountId() {
    return accountId;
  }

  Credential toRecord() {
    return new Credential(
        id,
        name,
        tokenScope,
        Instant.ofEpochMilli(createdAt),
        expiresAt == Long.MAX_VALUE ? null : Instant.ofEpochMilli(expiresAt));
  }
}
