package vitrine.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sign-in or an API token. Only the hash of its secret is stored. */
public record Credential(
    long id, String name, Scope scope, Instant createdAt, @Nullable Instant expiresAt) {
  /** What a new token is to be. With no life, it lasts until it is revoked. */
  public record Terms(String name, Scope scope, Optional<Duration> life) {
    public static final Duration LONGEST_LIFE = Duration.ofDays(36_500);
  }

  /** Where the secret is presented: in the cookie, or as a bearer token. */
  public enum Kind {
    SIGN_IN,
    TOKEN
  }
}
