package vitrine.activity;

import jakarta.json.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** One change to a product, a file, a user or the site. */
@Entity
public class Activity {
  /** One field's value before and after. */
  public record Change(String field, String from, String to) {}

  @Id private long id;
  private long happenedAt;
  private String actor;
  private String subjectKind;
  private String subjectId;
  private String subjectName;
  private String verb;
  private String changes;

  protected Activity() {}

  Activity(long id, String actor, Subject subject, Verb verb, List<Change> changes) {
    this.id = id;
    this.happenedAt = System.currentTimeMillis();
    this.actor = actor;
    this.subjectKind = subject.kind();
    this.subjectId = subject.id();
    this.subjectName = Text.shorten(subject.name(), 255);
    this.verb = Text.label(verb);
    this.changes =
        Jsons.array(
                changes.stream()
                    .map(change -> List.of(change.field(), change.from(), change.to()))
                    .toList())
            .toString();
  }

  public Instant at() {
    return Instant.ofEpochMilli(happenedAt);
  }

  public String actor() {
    return actor;
  }

  public Subject subject() {
    return new Subject(subjectKind, subjectId, subjectName);
  }

  public String verb() {
    return verb;
  }

  public List<Change> changes() {
    return Jsons.parse(changes).asJsonArray().stream()
        .map(JsonValue::asJsonArray)
        .map(change -> new Change(change.getString(0), change.getString(1), change.getString(2)))
        .toList();
  }
}
