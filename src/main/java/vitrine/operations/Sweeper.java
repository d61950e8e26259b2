package vitrine.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import vitrine.blob.BlobCollector;
import vitrine.db.Database;
import vitrine.text.Ids;

/** Removes what has run out: first rows, then the blobs that those rows used. */
public final class Sweeper {
  public static final Duration INTERVAL = Duration.ofHours(1);

  private final String node = Ids.random();
  private final Database database;
  private final BlobCollector collector;
  private final List<Consumer<Instant>> localSweeps;
  private final List<Consumer<Instant>> sharedSweeps;

  /** Local sweeps clean this node's disk; shared ones run on one node at a time. */
  public Sweeper(
      Database database,
      BlobCollector collector,
      List<Consumer<Instant>> localSweeps,
      List<Consumer<Instant>> sharedSweeps) {
    this.database = database;
    this.collector = collector;
    this.localSweeps = localSweeps;
    this.sharedSweeps = sharedSweeps;
  }

  /** Says whether this node had the turn for the shared sweeps. */
  public boolean sweep(Instant now) {
    localSweeps.forEach(sweep -> sweep.accept(now));
    if (!JobLease.take(database, "sweep", node, now, INTERVAL.multipliedBy(2))) {
      return false;
    }
    sharedSweeps.forEach(sweep -> sweep.accept(now));
    collector.sweep(now);
    return true;
  }
}
