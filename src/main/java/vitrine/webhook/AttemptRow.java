package vitrine.webhook;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.db.Tx;
import vitrine.text.Text;

/** The stored form of {@link Attempt}. */
@Entity(name = "WebhookDelivery")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class AttemptRow {
  @Id private long id;
  private long webhookId;
  private String messageId;
  private String payload;
  private long sentAt;
  private long millis;
  private int status;
  private String failure;

  protected AttemptRow() {}

  AttemptRow(Tx tx, long webhookId, Attempt attempt) {
    this.id = tx.nextId(AttemptRow.class);
    this.webhookId = webhookId;
    messageId = attempt.messageId();
    payload = attempt.payload();
    sentAt = attempt.sentAt().toEpochMilli();
    millis = attempt.millis();
    status = attempt.status();
    failure = Text.shorten(attempt.failure(), 500);
  }

  Attempt toRecord() {
    return new Attempt(
        id, messageId, payload, Instant.ofEpochMilli(sentAt), millis, status, failure);
  }
}
