package vitrine.webhook;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.db.Tx;
import vitrine.event.ChangeFeed;
import vitrine.event.EventType;
import vitrine.mail.Outbox;
import vitrine.mail.WaitingMail;

/** The stored form of {@link Webhook}, with its secrets. */
@Entity(name = "Webhook")
public class WebhookRow {
  /** The seconds before each retry. Together they come to a day. */
  private static final List<Integer> PAUSES =
      List.of(2, 5, 15, 60, 300, 1800, 7200, 18_000, 28_800, 32_400);

  private static final Duration LONGEST_ASKED_PAUSE = Duration.ofDays(1);
  private static final Duration FORMER_SECRET_TIME = Duration.ofDays(1);

  private static final int MAX_FORMER = 5;

  @Id private long id;
  private String url = "";
  private String eventTypes = "";
  private String secret;
  private String formerSecrets = "";
  private long formerUntil;

  @Enumerated(EnumType.STRING)
  private Webhook.State state = Webhook.State.ACTIVE;

  private long sentUpTo;
  private int failures;
  private long dueAt;
  private long createdAt;

  protected WebhookRow() {}

  WebhookRow(Tx tx) {
    id = tx.nextId(WebhookRow.class);
    secret = Signatures.newSecret();
    sentUpTo = ChangeFeed.last(tx);
    createdAt = tx.now();
  }

  void aimAt(URI address) {
    url = address.toString();
    tryAtOnce();
  }

  void want(List<EventType> types) {
    eventTypes = types.stream().map(EventType::name).collect(Collectors.joining(" "));
  }

  void setState(Webhook.State next) {
    state = next;
    tryAtOnce();
  }

  void moveTo(long sequence) {
    sentUpTo = sequence;
    tryAtOnce();
  }

  private void tryAtOnce() {
    failures = 0;
    dueAt = 0;
  }

  /**
   * A receiver that says it is gone for good is not tried again. One that asks for a longer pause
   * gets it, up to a day.
   */
  void fail(Tx tx, boolean gone, Duration asked) {
    if (gone || failures >= PAUSES.size()) {
      state = Webhook.State.FAILING;
      Outbox.add(tx, WaitingMail.Kind.WEBHOOK, id);
    } else {
      long usual = Duration.ofSeconds(PAUSES.get(failures)).toMillis();
      dueAt =
          tx.now() + Math.max(usual, Math.min(asked.toMillis(), LONGEST_ASKED_PAUSE.toMillis()));
    }
    failures++;
  }

  void rotate(Tx tx) {
    // A form that is sent twice must not end the secret that the receiver has.
    formerSecrets = secrets(tx).stream().limit(MAX_FORMER).collect(Collectors.joining(" "));
    formerUntil = tx.now() + FORMER_SECRET_TIME.toMillis();
    secret = Signatures.newSecret();
  }

  /** The present one first. */
  List<String> secrets(Tx tx) {
    return List.of((formerUntil > tx.now() ? secret + " " + formerSecrets : secret).split(" ", -1));
  }

  Webhook toRecord() {
    return new Webhook(
        id,
        URI.create(url),
        Stream.of(eventTypes.split(" ", -1))
            .filter(name -> !name.isEmpty())
            .map(EventType::valueOf)
            .toList(),
        state,
        sentUpTo,
        failures,
        Instant.ofEpochMilli(dueAt),
        Instant.ofEpochMilli(createdAt));
  }
}
