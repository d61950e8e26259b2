package vitrine.account;

import java.time.Instant;

/** A sign-in or an API token. Only the hash of its secret is stored. */
public record Credential(long id, String name, Instant createdAt) {
  /** Where the secret is presented: in the cookie, or as a bearer token. */
  public enum Kind {
    SIGN_IN,
    TOKEN
  }
}
