package vitrine.importing.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.account.Actor;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.importing.Imports;
import vitrine.job.Job;
import vitrine.job.JobRun;
import vitrine.job.Jobs;
import vitrine.outbound.WebClient;
import vitrine.outbound.WebFailure;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Fetches a source's file from its URL: when someone asks, and on its schedule. */
public final class SourceFetcher {
  public static final String JOB = "source";
  private static final WebClient.Limits LIMITS =
      new WebClient.Limits(Imports.MAX_SHEET_BYTES, Duration.ofMinutes(5));

  private final Database database;
  private final WebClient web;
  private final TempFolder tempFolder;
  private final SourceRuns runs;

  public SourceFetcher(Database database, WebClient web, TempFolder tempFolder, SourceRuns runs) {
    this.database = database;
    this.web = web;
    this.tempFolder = tempFolder;
    this.runs = runs;
  }

  /**
   * Someone who asks for a run wants even the same file read again, unless its last run is held or
   * still stands.
   */
  public SourceRuns.Outcome fetchNow(Actor by, long id, boolean dryRun) throws IOException {
    SourceRow source = database.read(tx -> SourceRow.get(tx, id));
    boolean isSettled =
        database.read(
            tx ->
                RunRow.newest(tx, id, 1).stream()
                    .map(run -> run.toRecord(tx))
                    .anyMatch(
                        run ->
                            !run.undone()
                                && List.of(Run.State.DONE, Run.State.RUNNING, Run.State.HELD)
                                    .contains(run.state())));
    return fetch(by, source, isSettled && !dryRun ? source.lastFile() : KnownFile.NONE, dryRun);
  }

  private SourceRuns.Outcome fetch(Actor by, SourceRow source, KnownFile known, boolean dryRun)
      throws IOException {
    SourceSettings settings = source.settings();
    URI address = settings.address().orElseThrow(() -> Problem.invalid("source.no-url"));
    tempFolder.requireRoom(0);
    Path file = tempFolder.newFile();
    try {
      Optional<WebClient.Stamp> stamp =
          web.downloadIfChanged(address, settings.authorization(), known.stamp(), file, LIMITS);
      if (stamp.isEmpty()) {
        return runs.sameFile(source.id(), known);
      }
      TempFile sheet;
      try (InputStream in = Files.newInputStream(file)) {
        sheet = new TempFile(file, Ids.sha256(in), Files.size(file));
      }
      if (sheet.sha256().equals(known.sha256())) {
        return runs.sameFile(source.id(), new KnownFile(sheet.sha256(), stamp.get()));
      }
      // While a slow host answered, another run may have brought a newer file.
      Predicate<SourceRow> isNewest =
          now ->
              now.settings().url().equals(settings.url())
                  && List.of(source.lastFile().sha256(), sheet.sha256(), "")
                      .contains(now.lastFile().sha256());
      return dryRun
          ? runs.preview(source.id(), file)
          : runs.run(by, source.id(), sheet, stamp.get(), isNewest);
    } catch (WebFailure e) {
      if (dryRun) {
        throw Problem.invalid("source.fetch.failed", e.reason());
      }
      return runs.fail(by, source.id(), Message.of("source.fetch.failed", e.reason()));
    } finally {
      TempFolder.discard(file);
    }
  }

  /**
   * Adds a job for each source whose time has come, and gives their ids. One write moves the time
   * on, so only one node adds each.
   */
  public List<String> request() {
    runs.settle();
    Function<Tx, List<SourceRow>> due =
        tx ->
            tx.list(
                SourceRow.class,
                "SELECT s FROM ImportSource s WHERE s.dueAt > 0 AND s.dueAt <= ?1",
                tx.now());
    return database.read(due).isEmpty()
        ? List.of()
        : database.write(tx -> due.apply(tx).stream().map(source -> addJob(tx, source)).toList());
  }

  private static String addJob(Tx tx, SourceRow source) {
    String id = JOB + "-" + source.id();
    source.planNextRun(tx);
    if (Jobs.find(tx, id).map(Job::ended).orElse(true)) {
      Jobs.addAgain(tx, JOB, id, source.settings().name(), 1);
    }
    return id;
  }

  /**
   * A file that was read before is left alone, so a schedule does not repeat what staff have undone
   * or dropped.
   */
  public void run(JobRun job) {
    long id = Long.parseLong(job.job().id().substring(JOB.length() + 1));
    Optional<SourceRow> source =
        database
            .read(tx -> tx.find(SourceRow.class, id))
            .filter(row -> !row.settings().paused() && !row.settings().url().isEmpty());
    try {
      if (source.isPresent()) {
        fetch(Actor.SYSTEM, source.get(), source.get().lastFile(), false);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database.change(tx -> job.progress(tx, 1, 1));
  }
}
