package vitrine.blob;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import vitrine.base.Database;
import vitrine.base.Ids;
import vitrine.base.Problem;
import vitrine.base.Scratch;
import vitrine.base.Threads;
import vitrine.base.Tx;

/**
 * Keeps rows and blobs in step. A writer claims its blobs, stores them, and then commits its rows
 * while dropping the claims. Freeing checks rows and claims and deletes within one write. So a blob
 * that an upload has found in the store can never vanish under it.
 */
public final class Blobs {
  private static final Logger LOG = Logger.getLogger(Blobs.class.getName());
  private static final Duration CLAIM_TIME = Duration.ofDays(1);

  /** An entity and its field that names a blob. */
  public record Use(String entity, String field) {}

  /** Work on a blob as a local file. */
  public interface FileWork<T> {
    T apply(Path file) throws IOException;
  }

  /** Work that needs every blob to stay. */
  public interface Work {
    void run() throws IOException;
  }

  private final Database database;
  private final BlobStore store;
  private final Scratch scratch;
  private final List<Use> uses;

  public Blobs(Database database, BlobStore store, Scratch scratch, List<Use> uses) {
    this.database = database;
    this.store = store;
    this.scratch = scratch;
    this.uses = uses;
  }

  public BlobStore store() {
    return store;
  }

  /**
   * Stores the bytes and then commits the rows that use them, leaving nothing behind on failure.
   */
  public <T> T keep(List<Staged> staged, Function<Tx, T> rows) {
    List<String> names = staged.stream().map(Staged::sha256).toList();
    String holder = claim(names);
    try {
      for (Staged bytes : staged) {
        ensure(bytes);
      }
      return database.write(
          tx -> {
            release(tx, holder);
            return rows.apply(tx);
          });
    } catch (IOException | RuntimeException e) {
      Threads.logged(
          () -> {
            database.writeQuietly(tx -> release(tx, holder));
            free(names);
          });
      throw e instanceof RuntimeException failure ? failure : away(e);
    }
  }

  /** Equal bytes are stored once. Uploading a file again repairs a stored copy that is damaged. */
  private void ensure(Staged bytes) throws IOException {
    if (store.exists(bytes.sha256())) {
      if (fault(bytes.sha256()).isEmpty()) {
        return;
      }
      store.delete(bytes.sha256());
    }
    store.put(bytes.sha256(), bytes.file());
  }

  /** Reads a blob through, and says whether it is {@code missing} or {@code damaged}. */
  public Optional<String> fault(String sha256) throws IOException {
    try (InputStream in = new BufferedInputStream(store.open(sha256, 0), 1 << 18)) {
      return Ids.sha256(in).equals(sha256) ? Optional.empty() : Optional.of("damaged");
    } catch (NoSuchFileException e) {
      return Optional.of("missing");
    }
  }

  public InputStream open(String sha256) {
    try {
      return store.open(sha256, 0);
    } catch (IOException e) {
      throw away(e);
    }
  }

  /** Runs work during which no blob is freed, on any node. */
  public void holdingAll(Work work) throws IOException {
    String holder = claim(List.of(BlobClaim.ALL));
    try {
      work.run();
    } finally {
      database.writeQuietly(tx -> release(tx, holder));
    }
  }

  private String claim(List<String> names) {
    String holder = Ids.random();
    database.writeQuietly(
        tx -> names.stream().map(name -> tx.add(new BlobClaim(holder, name))).toList());
    return holder;
  }

  private static int release(Tx tx, String holder) {
    return tx.execute("DELETE FROM BlobClaim c WHERE c.holder = ?1", holder);
  }

  /** Deletes those of the blobs that nothing uses or claims. */
  public void free(Collection<String> names) {
    for (String name : database.read(tx -> unused(tx, names))) {
      database.writeQuietly(
          tx -> {
            try {
              for (String still : unused(tx, List.of(name))) {
                store.delete(still);
              }
              return true;
            } catch (IOException e) {
              throw away(e);
            }
          });
    }
  }

  /** Those of the blobs that no row names and nobody has claimed. */
  public Set<String> unused(Tx tx, Collection<String> names) {
    Set<String> unused = new HashSet<>(names);
    if (tx.count("SELECT COUNT(c) FROM BlobClaim c WHERE c.sha256 = ?1", BlobClaim.ALL) > 0) {
      return Set.of();
    }
    tx.among(unused, String.class, "SELECT c.sha256 FROM BlobClaim c WHERE c.sha256 IN ?1")
        .forEach(unused::remove);
    for (Use use : uses) {
      tx.among(
              unused,
              String.class,
              "SELECT e.%2$s FROM %1$s e WHERE e.%2$s IN ?1".formatted(use.entity(), use.field()))
          .forEach(unused::remove);
    }
    return unused;
  }

  /** The blobs with this prefix that rows name. */
  public Set<String> used(Tx tx, String prefix) {
    Set<String> used = new TreeSet<>();
    for (Use use : uses) {
      used.addAll(
          tx.list(
              String.class,
              "SELECT e.%2$s FROM %1$s e WHERE e.%2$s >= ?1 AND e.%2$s < ?2"
                  .formatted(use.entity(), use.field()),
              prefix,
              prefix + "g"));
    }
    return used;
  }

  /** The 256 prefixes, by which any number of blobs is walked in bounded memory. */
  public static List<String> prefixes() {
    return IntStream.range(0, 256).mapToObj("%02x"::formatted).toList();
  }

  /** Frees every unused blob, those that a crash left claimed included. */
  public void sweep(Instant now) throws IOException {
    database.writeQuietly(
        tx ->
            tx.execute(
                "DELETE FROM BlobClaim c WHERE c.claimedAt < ?1",
                now.minus(CLAIM_TIME).toEpochMilli()));
    store.sweepUnfinished(now.minus(CLAIM_TIME));
    for (String prefix : prefixes()) {
      free(store.list(prefix));
    }
  }

  /** Lends a blob as a file, through a temporary copy where the store has none. */
  public <T> T asFile(String sha256, FileWork<T> work) throws IOException {
    Optional<Path> local = store.localFile(sha256);
    if (local.isPresent()) {
      if (!Files.exists(local.get())) {
        throw away(new NoSuchFileException(sha256));
      }
      return work.apply(local.get());
    }
    Path copy = scratch.newFile();
    try {
      copy(sha256, copy);
      return work.apply(copy);
    } finally {
      Scratch.discard(copy);
    }
  }

  private void copy(String sha256, Path target) {
    try (InputStream in = store.open(sha256, 0)) {
      Files.copy(in, target);
    } catch (IOException e) {
      throw away(e);
    }
  }

  /** Logs the cause for the operator, and gives the user's side of it. */
  public static Problem away(Exception cause) {
    LOG.warning("The file store failed: " + cause);
    return Problem.busy("the_file_store_does_not_answer");
  }
}
