package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.text.Ids;

/** A sign-in or an API token. Only the hash of its secret is stored. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Credential {
  /** Where the secret is presented: in the cookie, or as a bearer token. */
  public enum Kind {
    SIGN_IN,
    TOKEN
  }

  @Id private long id;
  private String secretHash;
  private long accountId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private String name;
  private long createdAt;
  private long expiresAt;

  protected Credential() {}

  Credential(long id, String secret, long accountId, Kind kind, String name, long expiresAt) {
    this.id = id;
    this.secretHash = Ids.sha256(secret);
    this.accountId = accountId;
    this.kind = kind;
    this.name = name;
    this.createdAt = System.currentTimeMillis();
    this.expiresAt = expiresAt;
  }

  long accountId() {
    return accountId;
  }

  long expiresAt() {
    return expiresAt;
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Instant createdAt() {
    return Instant.ofEpochMilli(createdAt);
  }
}
