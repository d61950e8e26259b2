package vitrine.enquiry;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;
import vitrine.text.Text;

/** The staff's side of enquiries: finding, answering, noting and erasing them. */
public final class Inbox {
  private static final int MAX_NOTE = 5000;
  private static final int MAX_NOTES = 100;

  /**
   * Unset text is empty. The words are looked for in the reference, the name, the company and the
   * e-mail address.
   */
  public record Filter(Optional<Enquiry.State> state, String words, String email) {}

  private final Database database;
  private final SiteLooks looks;
  private final ReadCache<String, Long> unanswered;

  public Inbox(Database database, EventLog events, SiteLooks looks) {
    this.database = database;
    this.looks = looks;
    unanswered = events.cache(1, EventType.Topic.ENQUIRY);
  }

  public long countNew() {
    return unanswered.get(
        "", tx -> tx.count("SELECT COUNT(e) FROM Enquiry e WHERE e.state = ?1", Enquiry.State.NEW));
  }

  /** The newest first. */
  public Page<Enquiry> page(Filter filter, Paging paging) {
    Where where = new Where().containsWords("e.searchText", filter.words());
    filter.state().ifPresent(state -> where.and("e.state = ?", state));
    if (!filter.email().isEmpty()) {
      where.and("e.emailKey = ?", EnquiryRow.keyOf(filter.email()));
    }
    return database.read(
        tx -> tx.page(EnquiryRow.class, where, "e.id DESC", paging).map(EnquiryRow::toRecord));
  }

  public Enquiry get(long id) {
    return database.read(tx -> row(tx, id).toRecord());
  }

  public Optional<Enquiry> find(long id) {
    return database.read(tx -> tx.find(EnquiryRow.class, id).map(EnquiryRow::toRecord));
  }

  private static EnquiryRow row(Tx tx, long id) {
    return tx.find(EnquiryRow.class, id).orElseThrow(Problem::notFound);
  }

  /**
   * Sets the state if one is given, and adds the note unless it is empty or repeats the user's
   * last.
   */
  public Enquiry change(Actor by, long id, Optional<Enquiry.State> state, String typedNote) {
    String note = Text.block(typedNote);
    if (note.length() > MAX_NOTE) {
      throw Problem.field("note", "enquiry.too-long", MAX_NOTE);
    }
    return database.write(
        tx -> {
          EnquiryRow row = row(tx, id);
          Enquiry before = row.toRecord();
          List<Enquiry.Note> notes = new ArrayList<>(before.notes());
          boolean isRepeat =
              notes.stream()
                  .skip(Math.max(0, notes.size() - 1))
                  .anyMatch(last -> last.user().equals(by.name()) && last.text().equals(note));
          if (!note.isEmpty() && !isRepeat) {
            if (notes.size() >= MAX_NOTES) {
              throw Problem.field("note", "enquiry.too-many-notes", MAX_NOTES);
            }
            notes.add(new Enquiry.Note(by.name(), Instant.ofEpochMilli(tx.now()), note));
            row.setNotes(notes);
          }
          state.ifPresent(row::setState);
          Enquiry after = row.toRecord();
          ActivityLog.recordChange(
              tx,
              by.name(),
              after.subject(),
              Jsons.object("state", before.state()),
              Jsons.object("state", after.state()));
          EventLog.record(tx, EventType.ENQUIRY_UPDATED, id);
          return after;
        });
  }

  public void delete(Actor by, long id) {
    database.change(
        tx -> {
          EnquiryRow row = row(tx, id);
          ActivityLog.record(tx, by.name(), row.toRecord().subject(), Verb.DELETED);
          EventLog.record(tx, EventType.ENQUIRY_UPDATED, id);
          tx.remove(row);
        });
  }

  /** Deletes all enquiries from an e-mail address, and gives their number. */
  public int erase(Actor by, String email) {
    if (email.isBlank()) {
      throw Problem.field("email", "value.missing", "email");
    }
    return database.write(
        tx -> {
          List<Long> ids =
              tx.list(
                  Long.class,
                  "SELECT e.id FROM Enquiry e WHERE e.emailKey = ?1",
                  EnquiryRow.keyOf(email));
          ids.forEach(id -> delete(by, id));
          return ids.size();
        });
  }

  /**
   * Deletes those that are due, and forgets where any came from once that is no longer needed for
   * the limits.
   */
  public void sweep(Instant now) {
    database.change(
        tx -> {
          if (tx.execute(
                  "DELETE FROM Enquiry e WHERE e.createdAt < ?1",
                  now.minus(Duration.ofDays(looks.current().enquiryDays())).toEpochMilli())
              > 0) {
            EventLog.record(tx, EventType.ENQUIRY_UPDATED, 0);
          }
          tx.execute(
              "UPDATE Enquiry e SET e.senderHash = '', e.contentHash = '' WHERE e.createdAt < ?1"
                  + " AND e.contentHash <> ''",
              now.minus(EnquiryDesk.DAY).toEpochMilli());
        });
  }
}
