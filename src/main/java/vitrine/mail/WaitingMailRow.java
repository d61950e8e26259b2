package vitrine.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import vitrine.db.Tx;

/** The stored form of {@link WaitingMail}, with its failures. */
@Entity(name = "WaitingMail")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class WaitingMailRow {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
  private static final Duration PAUSE_AFTER_REFUSAL = Duration.ofHours(6);

  @Id private long id;

  @Enumerated(EnumType.STRING)
  private WaitingMail.Kind kind;

  private String about;
  private long createdAt;
  private long dueAt;
  private int failures;
  private String failure = "";

  protected WaitingMailRow() {}

  WaitingMailRow(Tx tx, WaitingMail.Kind kind, String about) {
    id = tx.nextId(WaitingMailRow.class);
    this.kind = kind;
    this.about = about;
    createdAt = tx.now();
    dueAt = createdAt;
  }

  void putOff(Tx tx, MailFailure cause) {
    long usual =
        Math.min(LONGEST_PAUSE.toMillis(), FIRST_PAUSE.toMillis() << Math.min(failures++, 10));
    dueAt =
        tx.now()
            + (cause.reach() == MailFailure.Reach.REFUSED_FOR_GOOD
                ? PAUSE_AFTER_REFUSAL.toMillis()
                : usual);
    failure = cause.reason();
  }

  WaitingMail toRecord() {
    return new WaitingMail(id, kind, about);
  }
}
