package vitrine.change;

import jakarta.json.JsonObject;
import java.util.Optional;
import java.util.function.Supplier;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.catalog.SpecSettings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.history.Journal;
import vitrine.job.Job;
import vitrine.job.JobInput;
import vitrine.job.JobRun;
import vitrine.job.JobRunner;
import vitrine.job.Jobs;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/**
 * Starts, runs and cancels changes. One that fits a single write is done at once. A longer one is a
 * job, which notes its progress in the same write as each batch, so no product is changed twice.
 */
public final class Changes {
  private final Database database;
  private final History history;
  private final ChangeWriter.Source writers;
  private final JobRunner runner;
  private final Runnable betweenBatches;

  /** What runs between two batches may wait, or throw a Problem that puts the job off. */
  public Changes(
      Database database,
      History history,
      ChangeWriter.Source writers,
      JobRunner runner,
      Runnable betweenBatches) {
    this.database = database;
    this.history = history;
    this.writers = writers;
    this.runner = runner;
    this.betweenBatches = betweenBatches;
  }

  /**
   * If the request has made a change before, this gives that one, and does not ask for the task.
   *
   * @param listing is called outside any transaction
   */
  public Change start(Actor by, Optional<String> requestKey, Supplier<Task> listing) {
    return history
        .answering(requestKey)
        .orElseGet(
            () -> {
              Task task = listing.get();
              return launch(history.once(requestKey, tx -> begin(tx, by, task)));
            });
  }

  private long begin(Tx tx, Actor by, Task task) {
    Journal journal = Journal.of(tx);
    long id = journal.begin(by.name(), task.kind(), task.title());
    task.begin(tx, id);
    // An undo that overtook a running change would find values that are about to go.
    boolean waits =
        task.size() > Task.BATCH
            || (task.kind() == Change.Kind.UNDO && !history.running().isEmpty());
    int done = task.size() == 0 || waits ? 0 : advance(tx, by, task, id, 0);
    if (done < task.size()) {
      String jobId = Ids.random();
      Jobs.add(tx, Job.CHANGE, jobId, "#" + id, task.size());
      JobInput.put(tx, jobId, Jsons.with(task.toJson(), "changeId", id, "done", done));
      journal.handTo(jobId);
    }
    return id;
  }

  private Change launch(Change change) {
    jobOf(change).ifPresent(runner::startDue);
    return change;
  }

  private static Optional<String> jobOf(Change change) {
    return Optional.ofNullable(change.job()).filter(job -> !job.ended()).map(Job::id);
  }

  private int advance(Tx tx, Actor by, Task task, long changeId, int from) {
    return writers.write(tx, by, writer -> task.advance(writer, changeId, from));
  }

  /** The work of the job. Long changes run in the order in which they were asked for. */
  public void run(JobRun run) {
    JsonObject input = database.read(tx -> JobInput.of(tx, run.job().id()));
    long id = input.getJsonNumber("changeId").longValue();
    Task task = Task.read(input);
    Actor by = new Actor(0, history.get(id).actor(), Role.EDITOR);
    history.running().stream().filter(other -> other.id() < id).forEach(this::finish);
    int done = Math.max(input.getInt("done"), (int) run.job().done());
    while (done < task.size()) {
      betweenBatches.run();
      int from = done;
      done =
          database.write(
              tx -> {
                run.requireHeld(tx);
                Journal.of(tx).resume(id);
                int reached = from + advance(tx, by, task, id, from);
                run.progress(tx, reached, task.size());
                return reached;
              });
    }
  }

  /** For a change that must find its products as the running ones leave them. */
  public void finishAll() {
    history.running().forEach(this::finish);
  }

  /** Waits until a change has ended, and gives it as it then is. */
  public Change finish(Change change) {
    jobOf(change).ifPresent(runner::finish);
    return history.get(change.id());
  }

  /** What it has done so far stays, and can be undone. */
  public Change cancel(long id) {
    database.change(
        tx ->
            new Jobs(database)
                .cancel(
                    jobOf(history.get(id)).orElseThrow(() -> Problem.conflict("job.not-running"))));
    return history.get(id);
  }

  public Change undo(Actor by, long id, Optional<String> requestKey) {
    return launch(
        history.once(
            requestKey,
            tx -> {
              Change change = history.get(id);
              requireUndoable(change);
              long undo = begin(tx, by, new UndoTask(id, change.entries(), change.repeats()));
              Journal.of(tx).takeBack(id);
              turnAliases(tx, change, false);
              return undo;
            }));
  }

  /** The aliases of a merge rest once it is undone, and count again once that undo is. */
  private void turnAliases(Tx tx, Change undone, boolean inForce) {
    if (undone.kind() == Change.Kind.SPECS) {
      SpecSettings.putAliasesInForce(tx, undone.id(), inForce);
    } else if (undone.kind() == Change.Kind.UNDO) {
      history.find(undone.undoes()).ifPresent(earlier -> turnAliases(tx, earlier, !inForce));
    }
  }

  private static void requireUndoable(Change change) {
    if (change.running()) {
      throw Problem.conflict("change.still-running");
    }
    if (!change.undoable()) {
      throw change.undoneBy() == 0
          ? Problem.conflict("change.nothing-to-undo")
          : Problem.conflict("change.undone-by", Long.toString(change.undoneBy()));
    }
  }
}
