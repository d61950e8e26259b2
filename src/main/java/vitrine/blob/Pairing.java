package vitrine.blob;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import vitrine.blob.store.BlobStore;
import vitrine.blob.store.TempFolder;
import vitrine.config.SettingException;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/**
 * Keeps a database and a store from being used with any but each other. Both carry the id of their
 * installation. Where one has none yet, they are a pair if the store holds the database's files.
 */
public final class Pairing {
  private static final String MARK = "installation-id";

  /**
   * In the mark of a store that was paired on purpose. Its earlier database cannot adopt the id.
   */
  private static final String TAKEN_OVER = "taken over";

  private static final int SAMPLE = 20;
  private static final Duration TRUSTED_FOR = Duration.ofSeconds(2);
  private static final String COMMAND = "\"java -jar vitrine.jar pair\"";

  /** What the database knows of its files. */
  public interface Records {
    /** The hashes of a few files, such as no other installation is likely to have. */
    List<String> typical(Tx tx, int limit);

    boolean everHadAny(Tx tx);

    /** Whether files were purged since the last sweep, so that the store may still hold them. */
    boolean purgedLately(Tx tx);
  }

  /** How the store stands to the database. */
  public enum State {
    SOUND,
    /** It has the right id, but none of the files. */
    EMPTIED,
    /** It is some empty place, and the files are elsewhere. */
    MISSING,
    /** It holds files that are not this database's. */
    FOREIGN
  }

  private final Database database;
  private final BlobStore store;
  private final TempFolder tempFolder;

  private final Records records;
  private volatile State state = State.SOUND;
  private volatile long examinedAt = System.nanoTime() - TRUSTED_FOR.toNanos();

  public Pairing(Database database, BlobStore store, TempFolder tempFolder, Records records) {
    this.database = database;
    this.store = store;
    this.tempFolder = tempFolder;

    this.records = records;
  }

  /** Looks at both, and gives them their id if they belong together and lack it. */
  public State examine() throws IOException {
    state = judge();
    examinedAt = System.nanoTime();
    return state;
  }

  private State judge() throws IOException {
    if (isPaired()) {
      List<String> newest = database.read(tx -> records.typical(tx, 1));
      return newest.isEmpty() || store.exists(newest.get(0)) || !store.isEmpty()
          ? State.SOUND
          : State.EMPTIED;
    }
    // In this order, another node that pairs them and uploads meanwhile cannot mislead this one.
    boolean empty = store.isEmpty();
    Optional<String> theirs = storeId();
    Optional<String> ours = databaseId();
    List<String> files = database.read(tx -> records.typical(tx, SAMPLE));
    if (theirs.isPresent() && theirs.equals(ours)) {
      return State.SOUND;
    }
    if (empty && !files.isEmpty()) {
      return State.MISSING;
    }
    if (!empty && !belongTogether(ours, theirs, files)) {
      return State.FOREIGN;
    }
    mark(theirs.filter(id -> !empty).orElseGet(Ids::random), "");
    return State.SOUND;
  }

  private boolean belongTogether(Optional<String> ours, Optional<String> theirs, List<String> files)
      throws IOException {
    if (theirs.isPresent() && (ours.isPresent() || markLines().contains(TAKEN_OVER))) {
      return false;
    }
    if (!files.isEmpty()) {
      return holdsMostOf(files);
    }
    // Before there were ids, purged files stayed in the store until the next sweep.
    return holdsMostOf(database.read(tx -> BlobUses.some(tx, SAMPLE)))
        || (ours.isEmpty() && theirs.isEmpty() && database.read(records::purgedLately));
  }

  private boolean holdsMostOf(List<String> hashes) throws IOException {
    int found = 0;
    for (String sha256 : hashes) {
      found += store.exists(sha256) ? 1 : 0;
    }
    return found > 0 && 2 * found >= hashes.size();
  }

  private boolean isPaired() throws IOException {
    Optional<String> theirs = storeId();
    return theirs.isPresent() && theirs.equals(databaseId());
  }

  public Optional<String> databaseId() {
    return database.read(Installation::id);
  }

  private Optional<String> storeId() throws IOException {
    return markLines().stream().findFirst().filter(id -> id.matches("[\\w-]{22}"));
  }

  private List<String> markLines() throws IOException {
    if (!store.exists(MARK)) {
      return List.of();
    }
    try (InputStream in = store.open(MARK, 0)) {
      return new String(in.readNBytes(100), UTF_8).strip().lines().toList();
    }
  }

  private void mark(String idIfNone, String note) throws IOException {
    String id = database.write(tx -> Installation.idOr(tx, idIfNone));
    Path file = Files.writeString(tempFolder.newFile(), id + "\n" + note);
    try {
      store.put(MARK, file);
    } finally {
      TempFolder.discard(file);
    }
  }

  /** Gives the store to this database. The one that had it before can then no longer change it. */
  public void pair() throws IOException {
    mark(Ids.random(), store.isEmpty() ? "" : TAKEN_OVER);
    examine();
  }

  /**
   * Refuses a store with the files of some third installation. An empty one is paired now, so that
   * a restore which breaks off can be run again; any other only once the restore has worked.
   */
  public void prepareRestore(String backupId, List<String> backupBlobs) throws IOException {
    if (!isPaired()
        && !store.isEmpty()
        && !storeId().equals(Optional.of(backupId))
        && !holdsMostOf(backupBlobs.stream().limit(SAMPLE).toList())) {
      throw new SettingException(
          describeStore()
              + " holds files that are not this backup's. Nothing was changed. Check VITRINE_STORE"
              + " and VITRINE_DATA_DIR. To take the store over for "
              + describeDatabase()
              + ", run "
              + COMMAND
              + " and restore again.");
    }
    if (store.isEmpty()) {
      pair();
    }
  }

  /** Throws a Problem unless blobs may be added to this store and deleted from it. */
  public void requireOwnStore() {
    try {
      State found =
          state == State.SOUND && System.nanoTime() - examinedAt < TRUSTED_FOR.toNanos()
              ? state
              : examine();
      if (found == State.MISSING || found == State.FOREIGN) {
        throw problem(found);
      }
    } catch (IOException e) {
      throw Blobs.away(e);
    }
  }

  /** Throws a Problem unless the store answers and is the one with this database's files. */
  public void requireHealthy() {
    try {
      if (examine() != State.SOUND) {
        throw problem(state);
      }
    } catch (IOException e) {
      throw Blobs.away(e);
    }
  }

  /** What was wrong at the last look, for staff. */
  public Optional<Problem> trouble() {
    return Optional.of(state).filter(found -> found != State.SOUND).map(Pairing::problem);
  }

  private static Problem problem(State found) {
    return found == State.FOREIGN
        ? Problem.busy("server.store.foreign")
        : Problem.busy("server.store.empty");
  }

  /** What is wrong, its likely cause and the way out, for the operator. */
  public String advice(State found) throws IOException {
    if (found != State.FOREIGN) {
      return describeStore()
          + " is empty or missing, but "
          + describeDatabase()
          + " has files. Most likely a volume is not mounted, or VITRINE_STORE, VITRINE_S3_ENDPOINT"
          + " or VITRINE_DATA_DIR is wrong. If the files are lost, restore a backup, or run "
          + COMMAND
          + " and upload them again.";
    }
    return describeStore()
        + " holds files, but "
        + describeDatabase()
        + (database.read(records::everHadAny) ? " belongs to another installation." : " is empty.")
        + " Most likely VITRINE_DB_URL, VITRINE_STORE or VITRINE_DATA_DIR is wrong, or the"
        + " database's volume is not mounted. No file was changed. To pair the two on purpose, run "
        + COMMAND
        + " with the same settings.";
  }

  private String describeStore() throws IOException {
    return "The store in " + store.location() + describeId(storeId());
  }

  private String describeDatabase() {
    return "the database " + database.connections().location() + describeId(databaseId());
  }

  private static String describeId(Optional<String> id) {
    return id.map(known -> " (installation " + known + ")").orElse(" (no installation id)");
  }
}
