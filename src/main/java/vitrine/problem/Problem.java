package vitrine.problem;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Why a request cannot be done, as a kind and a message for the user. */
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
  public record Fault(String field, Message message) {}

  private static final Pattern FULL_DISK =
      Pattern.compile("No space left|Disk quota exceeded|not enough space on the disk");

  private final Kind kind;
  private final Message reason;
  private final List<Fault> faults;
  private final long retrySeconds;

  private Problem(Kind kind, Message reason, List<Fault> faults, long retrySeconds) {
    super(null, null, false, false);
    this.reason = reason;
    this.kind = kind;
    this.faults = List.copyOf(faults);
    this.retrySeconds = retrySeconds;
  }

  public static Problem of(Kind kind, String key, Object... values) {
    return new Problem(kind, Message.of(key, values), List.of(), 0);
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
    return of(Kind.NOT_FOUND, "request.not-found");
  }

  public static Problem busy(String key, Object... values) {
    return of(Kind.UNAVAILABLE, key, values).retryAfter(5);
  }

  /** The problem of a full disk, if that is what lies behind a failure. */
  public static Optional<Problem> ofFullDisk(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException
          && FULL_DISK.matcher(String.valueOf(cause.getMessage())).find()) {
        return Optional.of(of(Kind.DISK_FULL, "server.disk.full").retryAfter(30));
      }
    }
    return Optional.empty();
  }

  /** Whether it is the server's state that is in the way, so that trying again later may work. */
  public boolean isPassing() {
    return kind == Kind.UNAVAILABLE || kind == Kind.DISK_FULL;
  }

  public static Problem field(String field, String key, Object... values) {
    return invalid(key, values).on(field);
  }

  public static Problem fields(List<Fault> faults) {
    return new Problem(
        Kind.INVALID, Message.ofAll(faults.stream().map(Fault::message).toList()), faults, 0);
  }

  /** The same faults, as those of a query and not of a form. */
  public Problem asMalformed() {
    return new Problem(Kind.MALFORMED, reason, faults, retrySeconds);
  }

  /** The same problem, laid at the door of one field. */
  public Problem on(String field) {
    return new Problem(kind, reason, List.of(new Fault(field, reason)), retrySeconds);
  }

  /** The same problem, with the name of the thing it is about in front. */
  public Problem about(String name) {
    return new Problem(kind, Message.of("text.about-thing", name, reason), faults, retrySeconds);
  }

  public Problem retryAfter(long seconds) {
    return new Problem(kind, reason, faults, seconds);
  }

  /** In English, for logs and commands. */
  @Override
  public String getMessage() {
    return reason.toString();
  }

  public Message reason() {
    return reason;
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
