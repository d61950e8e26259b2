package vitrine.activity;

import jakarta.json.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import vitrine.db.Tx;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** The stored form of {@link Activity}. */
@Entity(name = "Activity")
public class ActivityRow {

  private static final int MAX_LENGTH = 32_000;

  @Id private long id;
  private long happenedAt;
  private String actor;
  private String subjectKind;
  private String subjectId;
  private String subjectName;
  private String verb;
  private String changes;

  protected ActivityRow() {}

  ActivityRow(Tx tx, String actor, Subject subject, Verb verb, List<Activity.Change> changes) {
    this.id = tx.nextId(ActivityRow.class);
    this.happenedAt = tx.now();
    this.actor = actor;
    this.subjectKind = subject.kind();
    this.subjectId = subject.id();
    this.subjectName = Text.shorten(subject.name(), 255);
    this.verb = Text.label(verb);
    this.changes = write(changes);
    for (int kept = changes.size() - 1; this.changes.length() > MAX_LENGTH; kept--) {
      this.changes = write(changes.subList(0, kept));
    }
  }

  private static String write(List<Activity.Change> changes) {
    return changes.isEmpty()
        ? "[]"
        : Jsons.array(
                changes.stream()
                    .map(change -> List.of(change.field(), change.from(), change.to()))
                    .toList())
            .toString();
  }

  Activity toRecord() {
    return new Activity(
        Instant.ofEpochMilli(happenedAt),
        actor,
        new Subject(subjectKind, subjectId, subjectName),
        verb,
        Jsons.parse(changes).asJsonArray().stream()
            .map(JsonValue::asJsonArray)
            .map(
                change ->
                    new Activity.Change(
                        change.getString(0), change.getString(1), change.getString(2)))
            .toList());
  }
}
