package vitrine.importing.source;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import vitrine.activity.Subject;
import vitrine.db.Tx;
import vitrine.outbound.WebClient;
import vitrine.problem.Problem;

/** The stored form of {@link Source}, with what it knows of the file that it read last. */
@Entity(name = "ImportSource")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class SourceRow {
  @Id private long id;
  private String settings;
  private boolean demo;

  /** 0 while it has no schedule that runs. */
  private long dueAt;

  private long checkedAt;
  private String etag = "";
  private String lastModified = "";
  private String lastFileHash = "";

  protected SourceRow() {}

  SourceRow(Tx tx, SourceSettings first, boolean demo) {
    id = tx.nextId(SourceRow.class);
    settings = first.toStored();
    this.demo = demo;
    planNextRun(tx);
  }

  static SourceRow get(Tx tx, long id) {
    return tx.find(SourceRow.class, id).orElseThrow(Problem::notFound);
  }

  long id() {
    return id;
  }

  SourceSettings settings() {
    return SourceSettings.read(settings);
  }

  void revise(Tx tx, SourceSettings next) {
    SourceSettings before = settings();
    settings = next.toStored();
    if (!next.readsLike(before)) {
      forgetFile();
    }
    boolean isStillDue =
        dueAt > 0
            && !next.paused()
            && !next.url().isEmpty()
            && next.schedule().equals(before.schedule());
    if (!isStillDue) {
      planNextRun(tx);
    }
  }

  final void planNextRun(Tx tx) {
    dueAt =
        settings()
            .nextRunAfter(Instant.ofEpochMilli(tx.now()), tx.zone())
            .map(Instant::toEpochMilli)
            .orElse(0L);
  }

  KnownFile lastFile() {
    return new KnownFile(lastFileHash, new WebClient.Stamp(etag, lastModified));
  }

  void remember(Tx tx, KnownFile file) {
    checkedAt = tx.now();
    set(file);
  }

  /** The next fetch then runs whatever it finds. */
  void forgetFile() {
    set(KnownFile.NONE);
  }

  private void set(KnownFile file) {
    lastFileHash = file.sha256();
    etag = file.stamp().etag();
    lastModified = file.stamp().lastModified();
  }

  Subject subject() {
    return new Subject("source", Long.toString(id), settings().name());
  }

  Source toRecord(Tx tx) {
    return new Source(
        id,
        settings(),
        dueAt == 0 ? null : Instant.ofEpochMilli(dueAt),
        checkedAt == 0 ? null : Instant.ofEpochMilli(checkedAt),
        RunRow.newest(tx, id, 1).stream().findFirst().map(run -> run.toRecord(tx)).orElse(null));
  }
}
