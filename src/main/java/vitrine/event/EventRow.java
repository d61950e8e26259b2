package vitrine.event;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.db.Tx;

/** The stored form of an {@link Event}. */
@Entity(name = "Event")
public class EventRow {
  @Id private long id;

  @Enumerated(EnumType.STRING)
  private EventType eventType;

  private String subjectId;
  private long happenedAt;

  protected EventRow() {}

  EventRow(Tx tx, EventType type, String subjectId) {
    this.id = tx.nextId(EventRow.class);
    this.eventType = type;
    this.subjectId = subjectId;
    this.happenedAt = tx.now();
  }

  Event toRecord() {
    return new Event(id, eventType, Instant.ofEpochMilli(happenedAt), subjectId);
  }
}
