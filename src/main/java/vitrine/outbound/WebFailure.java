package vitrine.outbound;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import vitrine.problem.Message;

/** Why another host did not give what was asked for. */
@SuppressWarnings("serial")
public final class WebFailure extends Exception {
  private final Message reason;
  private final boolean passing;
  private final Optional<Duration> retryAfter;

  WebFailure(Message reason, boolean passing, Optional<Duration> retryAfter) {
    super(null, null, false, false);
    this.reason = reason;
    this.passing = passing;
    this.retryAfter = retryAfter;
  }

  static WebFailure lasting(String key, Object... values) {
    return new WebFailure(Message.of(key, values), false, Optional.empty());
  }

  static WebFailure passing(String key, Object... values) {
    return new WebFailure(Message.of(key, values), true, Optional.empty());
  }

  public Message reason() {
    return reason;
  }

  /** Whether a connection was made, and the answer itself is the failure. */
  public boolean hostAnswered() {
    return List.of("web.status", "web.too-large", "web.too-many-redirects").contains(reason.key());
  }

  /** Whether asking again may help. */
  public boolean isPassing() {
    return passing;
  }

  /** How long the host has asked to be left alone. */
  public Optional<Duration> retryAfter() {
    return retryAfter;
  }
}
