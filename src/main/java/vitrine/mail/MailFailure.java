package vitrine.mail;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.text.Text;

/** Says why a mail has not gone out. */
@SuppressWarnings("serial")
final class MailFailure extends Exception {
  private static final int MAX_REASON = 500;

  /** Whether other mail would fail too. */
  enum Reach {
    /** The server is away, or does not let this site in. */
    ALL_MAIL,
    THIS_MAIL,
    /** The server has said that trying this mail again is of no use. */
    REFUSED_FOR_GOOD
  }

  private final Reach reach;

  MailFailure(Reach reach, Exception cause) {
    super(cause);
    this.reach = reach;
  }

  Reach reach() {
    return reach;
  }

  /** The words of the server, or of the network, on one line. */
  String reason() {
    return Text.shorten(
        Stream.iterate(getCause(), Objects::nonNull, Throwable::getCause)
            .limit(4)
            .map(
                cause ->
                    Text.line(
                        requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())))
            .distinct()
            .collect(Collectors.joining(": ")),
        MAX_REASON);
  }
}
