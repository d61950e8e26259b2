package vitrine.operations;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import vitrine.db.Database;
import vitrine.job.JobRun;

/** Removes what has run out: first rows, then the blobs that those rows used. */
public final class Sweeper {
  public static final Duration INTERVAL = Duration.ofHours(1);

  private final Database database;
  private final Clock clock;
  private final List<Consumer<Instant>> localSweeps;
  private final List<Consumer<Instant>> sharedSweeps;

  public Sweeper(
      Database database,
      Clock clock,
      List<Consumer<Instant>> localSweeps,
      List<Consumer<Instant>> sharedSweeps) {
    this.database = database;
    this.clock = clock;
    this.localSweeps = localSweeps;
    this.sharedSweeps = sharedSweeps;
  }

  /** Cleans this node's own disk. */
  public void sweepLocal() {
    localSweeps.forEach(sweep -> sweep.accept(clock.instant()));
  }

  /**
   * The job that cleans what all nodes share. Each step may be repeated, so it starts at the first.
   */
  public void sweepShared(JobRun run) {
    for (int i = 0; i < sharedSweeps.size(); i++) {
      sharedSweeps.get(i).accept(clock.instant());
      int done = i + 1;
      database.change(tx -> run.progress(tx, done, sharedSweeps.size()));
    }
  }
}
