package vitrine.blob;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import vitrine.blob.store.BlobStore;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.job.Threads;

/**
 * Frees the blobs that this database has let go of. It decides in a short write, and asks the store
 * afterwards, so that a slow delete holds up nothing else.
 */
public final class BlobCollector implements AutoCloseable {
  private static final Duration CLAIM_TIME = Duration.ofDays(1);
  private static final int MAX_FAILURES = 3;

  private final Database database;
  private final BlobStore store;

  private final Pairing pairing;
  private final AtomicBoolean wanted = new AtomicBoolean();
  private final ExecutorService background =
      Executors.newSingleThreadExecutor(Threads.named("free"));

  public BlobCollector(Database database, BlobStore store, Pairing pairing) {
    this.database = database;
    this.store = store;

    this.pairing = pairing;
  }

  /** Frees in the background, so that no request waits for a delete. */
  public void collectSoon() {
    if (!background.isShutdown() && wanted.compareAndSet(false, true)) {
      background.execute(
          () -> {
            wanted.set(false);
            Threads.logged(this::collect);
          });
    }
  }

  /** Also frees what writers that crashed have left, and repeats the deletes that failed. */
  public synchronized void sweep(Instant now) {
    database.write(tx -> BlobClaim.expire(tx, now.minus(CLAIM_TIME)));
    store.sweepUnfinished(now.minus(CLAIM_TIME));
    List<String> failed = database.read(BlobDeletion::unfinished);
    collect();
    for (String name : failed) {
      pairing.requireOwnStore();
      Optional<String> still = database.write(tx -> BlobDeletion.retry(tx, name));
      if (still.isPresent() && !delete(name)) {
        return;
      }
    }
  }

  private synchronized void collect() {
    int failures = 0;
    while (failures < MAX_FAILURES
        && !background.isShutdown()
        && database.read(BlobCollector::next).isPresent()) {
      pairing.requireOwnStore();
      Optional<String> name = database.write(tx -> next(tx).flatMap(sha256 -> decide(tx, sha256)));
      failures += name.isEmpty() || delete(name.get()) ? 0 : 1;
    }
  }

  private static Optional<String> next(Tx tx) {
    return BlobClaim.coversAll(tx)
        ? Optional.empty()
        : tx.first(String.class, "SELECT r.sha256 FROM BlobRelease r");
  }

  /** Gives the name to delete. Whoever else has the blob records its release in their turn. */
  private Optional<String> decide(Tx tx, String sha256) {
    tx.execute("DELETE FROM BlobRelease r WHERE r.sha256 = ?1", sha256);
    return BlobUses.unused(tx, List.of(sha256)).stream()
        .findAny()
        .map(unused -> BlobDeletion.begin(tx, BlobAlias.drop(tx, unused)));
  }

  private boolean delete(String name) {
    try {
      store.delete(name);
    } catch (IOException e) {
      Logger.getLogger(BlobCollector.class.getName())
          .warning("The blob " + name + " is left to the next sweep: " + e);
      return false;
    }
    return database.write(tx -> BlobDeletion.confirm(tx, name));
  }

  /** The sizes of the stored blobs with this prefix of which the database has no record at all. */
  public Map<String, Long> orphans(String prefix) throws IOException {
    Map<String, Long> stored = new TreeMap<>(store.list(prefix));
    return database.read(
        tx -> {
          stored
              .keySet()
              .retainAll(BlobClaim.coversAll(tx) ? Set.of() : BlobUses.unused(tx, stored.keySet()));
          tx.among(
                  stored.keySet(),
                  String.class,
                  "SELECT r.sha256 FROM BlobRelease r WHERE r.sha256 IN ?1")
              .forEach(stored::remove);
          BlobDeletion.unfinished(tx).forEach(stored::remove);
          BlobAlias.all(tx).values().forEach(stored::remove);
          return stored;
        });
  }

  /** Frees these orphans, unless something has come to use them. */
  public void remove(Collection<String> orphans) {
    database.write(
        tx -> {
          BlobRelease.record(tx, orphans);
          return true;
        });
    collect();
  }

  /** How many blobs have been let go of and are not freed yet. */
  public long undeleted() {
    return database.read(
        tx ->
            BlobDeletion.unfinished(tx).size()
                + tx.count("SELECT COUNT(DISTINCT r.sha256) FROM BlobRelease r"));
  }

  @Override
  public void close() {
    Threads.stop(background);
  }
}
