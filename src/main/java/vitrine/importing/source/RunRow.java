package vitrine.importing.source;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vitrine.blob.BlobRelease;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.history.History;
import vitrine.importing.plan.Members;
import vitrine.job.Job;
import vitrine.job.Jobs;
import vitrine.mail.Outbox;
import vitrine.mail.WaitingMail;
import vitrine.problem.Message;
import vitrine.text.Text;

/** The stored form of {@link Run}, with the source's products as the run leaves them. */
@Entity(name = "SourceRun")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class RunRow {
  @Id private String id;
  private long sourceId;
  private long ordinal;

  @Enumerated(EnumType.STRING)
  private Run.State state = Run.State.RUNNING;

  private boolean needsALook;
  private String actor;
  private long createdAt;
  private long changeId;

  /** The sheet of a held run, and else empty. */
  private String sheetSha256 = "";

  private String findings = "";

  /** Empty for a run that never began. */
  private String members = "";

  protected RunRow() {}

  RunRow(Tx tx, long sourceId, String id, String actor) {
    this.id = id;
    this.sourceId = sourceId;
    this.actor = actor;
    ordinal = tx.nextId(RunRow.class);
    createdAt = tx.now();
  }

  static Optional<RunRow> find(Tx tx, String id) {
    return tx.find(RunRow.class, Text.shorten(id, 23));
  }

  static List<RunRow> newest(Tx tx, long sourceId, int limit) {
    return tx.top(
        limit,
        RunRow.class,
        "SELECT r FROM SourceRun r WHERE r.sourceId = ?1 ORDER BY r.ordinal DESC",
        sourceId);
  }

  /** Those that are held or have failed, and that nothing has settled since. */
  static List<RunRow> needingALook(Tx tx) {
    return tx.list(
        RunRow.class, "SELECT r FROM SourceRun r WHERE r.needsALook = TRUE ORDER BY r.ordinal");
  }

  String id() {
    return id;
  }

  long sourceId() {
    return sourceId;
  }

  String sheetSha256() {
    return sheetSha256;
  }

  void begin(Tx tx, Findings found, Members after, long itsChange) {
    putAside(tx);
    // An approved run takes effect after all that were made meanwhile.
    ordinal = tx.nextId(RunRow.class);
    state = Run.State.RUNNING;
    findings = found.toStored();
    members = after.toText();
    changeId = itsChange;
  }

  void hold(Tx tx, Findings found, String sheet) {
    state = Run.State.HELD;
    needsALook = true;
    findings = found.toStored();
    sheetSha256 = sheet;
    EventLog.record(tx, EventType.IMPORT_HELD, id);
    Outbox.add(tx, WaitingMail.Kind.IMPORT, id);
  }

  void fail(Tx tx, Findings found) {
    state = Run.State.FAILED;
    needsALook = true;
    findings = found.toStored();
    EventLog.record(tx, EventType.IMPORT_FAILED, id);
    Outbox.add(tx, WaitingMail.Kind.IMPORT, id);
  }

  /** Takes it off the staff's first page. A held run is dropped, and lets go of its sheet. */
  void putAside(Tx tx) {
    if (state == Run.State.HELD) {
      state = Run.State.DROPPED;
      BlobRelease.record(tx, List.of(sheetSha256));
      sheetSha256 = "";
    }
    needsALook = false;
  }

  void markDone() {
    state = Run.State.DONE;
  }

  /** Stores how its job has ended, since jobs are not kept for long. */
  void settle(Tx tx) {
    Run.State present = stateNow(tx);
    if (state == Run.State.RUNNING && present == Run.State.FAILED) {
      fail(
          tx,
          Findings.read(findings)
              .because(
                  Message.of("text.as-given", Jobs.find(tx, id).map(Job::failure).orElse(""))));
      SourceRow.get(tx, sourceId).forgetFile();
    }
    state = present;
  }

  /** A backup has no jobs, so a run that it caught halfway counts as cancelled. */
  Run.State stateNow(Tx tx) {
    if (state != Run.State.RUNNING) {
      return state;
    }
    return switch (Jobs.find(tx, id).map(Job::status).orElse(Job.Status.CANCELLED)) {
      case WAITING, RUNNING -> Run.State.RUNNING;
      case DONE -> Run.State.DONE;
      case FAILED -> Run.State.FAILED;
      case CANCELLED -> Run.State.CANCELLED;
    };
  }

  private boolean isUndone(Tx tx) {
    return History.find(tx, changeId).filter(change -> change.undoneBy() != 0).isPresent();
  }

  /** It is empty for a run that never began, or that has been undone. */
  Optional<Members> standingMembers(Tx tx) {
    return members.isEmpty() || isUndone(tx)
        ? Optional.empty()
        : Optional.of(Members.read(members));
  }

  Run toRecord(Tx tx) {
    return new Run(
        id,
        sourceId,
        SourceRow.get(tx, sourceId).settings().name(),
        stateNow(tx),
        actor,
        Instant.ofEpochMilli(createdAt),
        changeId,
        isUndone(tx),
        needsALook,
        Findings.read(findings));
  }
}
