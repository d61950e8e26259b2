package vitrine.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;

/** Why a request cannot be done, as a kind and a sentence for the user. Keys name Messages. */
@SuppressWarnings("serial")
public final class Problem extends RuntimeException {
  /** The kinds of problem, each with the HTTP status that stands for it. */
  public enum Kind {
    MALFORMED(400),
    UNAUTHENTICATED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    WRONG_METHOD(405),
    CONFLICT(409),
    GONE(410),
    PRECONDITION(412),
    TOO_LARGE(413),
    WRONG_TYPE(415),
    INVALID(422),
    TOO_MANY(429),
    FAILED(500),
    UNAVAILABLE(503),
    DISK_FULL(507);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  /** What is wrong with one field. */
  public record Fault(String field, String message) {}

  private final Kind kind;
  private final List<Fault> faults;
  private final long retrySeconds;

  private Problem(Kind kind, String message, List<Fault> faults, long retrySeconds) {
    super(message, null, false, false);
    this.kind = kind;
    this.faults = List.copyOf(faults);
    this.retrySeconds = retrySeconds;
  }

  public static Problem of(Kind kind, String key, Object... values) {
    return new Problem(kind, Messages.text(key, values), List.of(), 0);
  }

  public static Problem malformed(String key, Object... values) {
    return of(Kind.MALFORMED, key, values);
  }

  public static Problem invalid(String key, Object... values) {
    return of(Kind.INVALID, key, values);
  }

  public static Problem conflict(String key, Object... values) {
    return of(Kind.CONFLICT, key, values);
  }

  public static Problem tooLarge(String key, Object... values) {
    return of(Kind.TOO_LARGE, key, values);
  }

  /** One answer for both the unknown and the hidden, so that nobody can tell them apart. */
  public static Problem notFound() {
    return of(Kind.NOT_FOUND, "there_is_nothing_at_this_address");
  }

  public static Problem busy(String key, Object... values) {
    return of(Kind.UNAVAILABLE, key, values).retryAfter(5);
  }

  public static Problem field(String field, String key, Object... values) {
    return invalid(key, values).on(field);
  }

  public static Problem fields(List<Fault> faults) {
    return new Problem(
        Kind.INVALID,
        faults.stream().map(Fault::message).collect(Collectors.joining(" ")),
        faults,
        0);
  }

  /** The same problem, laid at the door of one field. */
  public Problem on(String field) {
    return new Problem(kind, getMessage(), List.of(new Fault(field, getMessage())), retrySeconds);
  }

  /** The same problem, with the name of the thing it is about in front. */
  public Problem about(String name) {
    return new Problem(kind, Messages.text("text", name, getMessage()), faults, retrySeconds);
  }

  public Problem retryAfter(long seconds) {
    return new Problem(kind, getMessage(), faults, seconds);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  public Kind kind() {
    return kind;
  }

  public List<Fault> faults() {
    return faults;
  }

  public long retrySeconds() {
    return retrySeconds;
  }
}
