package vitrine.activity;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.text.Text;

/** Records changes in the transaction that makes them, so that neither exists without the other. */
public final class ActivityLog {
  private static final int MAX_VALUE_LENGTH = 500;

  private final Database database;

  public ActivityLog(Database database) {
    this.database = database;
  }

  public static void record(Tx tx, String actor, Subject subject, Verb verb) {
    tx.add(new ActivityRow(tx, actor, subject, verb, List.of()));
  }

  public static boolean happenedSince(Tx tx, String subjectKind, Verb verb, Instant time) {
    return tx.count(
            "SELECT COUNT(a) FROM Activity a WHERE a.subjectKind = ?1 AND a.verb = ?2 AND"
                + " a.happenedAt >= ?3",
            subjectKind,
            Text.label(verb),
            time.toEpochMilli())
        > 0;
  }

  /** What a thing was called when the log first spoke of it. */
  public static Optional<String> firstNameOf(Tx tx, Subject subject) {
    return tx.first(
        String.class,
        "SELECT a.subjectName FROM Activity a WHERE a.subjectId = ?1 AND a.subjectKind = ?2 ORDER"
            + " BY a.id",
        subject.id(),
        subject.kind());
  }

  /** Records the fields that differ, and says whether there were any. */
  public static boolean recordChange(
      Tx tx, String actor, Subject subject, JsonObject before, JsonObject after) {
    List<Activity.Change> changes = changes(before, after, MAX_VALUE_LENGTH);
    if (!changes.isEmpty()) {
      tx.add(new ActivityRow(tx, actor, subject, Verb.CHANGED, changes));
    }
    return !changes.isEmpty();
  }

  /** The fields that differ, with their values cut to a length. */
  public static List<Activity.Change> changes(JsonObject before, JsonObject after, int length) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(field -> !Objects.equals(before.get(field), after.get(field)))
        .map(
            field ->
                new Activity.Change(
                    field, shown(before.get(field), length), shown(after.get(field), length)))
        .toList();
  }

  private static String shown(@Nullable JsonValue value, int length) {
    String text =
        value == null || value.equals(JsonValue.NULL)
            ? ""
            : value instanceof JsonString string ? string.getString() : value.toString();
    return text.length() > length ? Text.shorten(text, length) + "…" : text;
  }

  /** Newest first. Changes to users, webhooks and sources are for admins only. */
  public Page<Activity> page(boolean withUsers, Paging paging) {
    Where where =
        withUsers
            ? new Where()
            : new Where().and("e.subjectKind NOT IN ?", List.of("user", "webhook", "source"));
    return database
        .read(tx -> tx.page(ActivityRow.class, where, "e.id DESC", paging))
        .map(ActivityRow::toRecord);
  }
}
