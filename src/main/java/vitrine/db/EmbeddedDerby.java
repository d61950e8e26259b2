package vitrine.db;

import com.zaxxer.hikari.util.DriverDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

/**
 * Derby in the data folder. It shuts a database down when a write finds the disk full. So writes
 * stop just before that, and a database that has gone down all the same is opened again.
 */
final class EmbeddedDerby {
  private static final Logger LOG = Logger.getLogger(EmbeddedDerby.class.getName());

  /** More than a transaction and a checkpoint write. */
  private static final long LEAST_FREE_BYTES = 16L << 20;

  private final Path dataDir;
  private final DataSource existing;
  private final DataSource shutdown;
  private final AtomicBoolean full = new AtomicBoolean();
  private final ReentrantLock reopening = new ReentrantLock();
  private volatile boolean down;

  EmbeddedDerby(Path dataDir) {
    this.dataDir = dataDir;
    Properties system = System.getProperties();
    system.putIfAbsent("derby.stream.error.file", dataDir.resolve("derby.log").toString());
    // At most 16 MB, since the largest pages have 32 KB. The system's own cache holds the rest.
    system.putIfAbsent("derby.storage.pageCacheSize", "500");
    system.putIfAbsent("derby.language.statementCacheSize", "400");
    // A plan that scans a small table must not outlive the table's growth, as in an import.
    system.putIfAbsent("derby.language.stalePlanCheckInterval", "5");
    existing = address(dataDir.resolve("db").toString());
    shutdown = address(dataDir.resolve("db") + ";shutdown=true");
  }

  DataSource source() {
    return address(dataDir.resolve("db") + ";create=true");
  }

  private static DataSource address(String database) {
    return new DriverDataSource(
        "jdbc:derby:" + database,
        "org.apache.derby.jdbc.EmbeddedDriver",
        new Properties(),
        null,
        null);
  }

  /** Says so in the log when the answer changes. */
  boolean isDiskFull() {
    long free = dataDir.toFile().getUsableSpace();
    // A file system that does not tell its size reports no free space either.
    boolean now = free < LEAST_FREE_BYTES && dataDir.toFile().getTotalSpace() > 0;
    if (full.getAndSet(now) != now) {
      LOG.warning(
          "The disk of "
              + dataDir
              + (now
                  ? " is full, so nothing can be changed until space is freed."
                  : " has room again."));
    }
    return now;
  }

  void markDown() {
    down = true;
  }

  /**
   * Whether the database is up, or could be opened again now. Unlike the pool, this never waits.
   */
  boolean isUp(Runnable dropConnections) {
    if (down && reopening.tryLock()) {
      try {
        dropConnections.run();
        down = !opensForWriting();
      } finally {
        reopening.unlock();
      }
    }
    return !down;
  }

  /**
   * Where Derby cannot write its lock file, as on a full disk, it opens the database read-only and
   * without recovering it, and it stays so until it is shut down.
   */
  private boolean opensForWriting() {
    try (Connection connection = existing.getConnection()) {
      if (!connection.isReadOnly()) {
        return true;
      }
    } catch (SQLException e) {
      LOG.log(Level.FINE, "Derby cannot be opened yet", e);
    }
    shutDown();
    return false;
  }

  void shutDown() {
    expectRefusal(shutdown);
  }

  static void stopEngine() {
    expectRefusal(address(";shutdown=true"));
  }

  private static void expectRefusal(DataSource shutdown) {
    try {
      shutdown.getConnection().close();
    } catch (SQLException e) {
      LOG.log(Level.FINE, "Derby reports a completed shutdown as an exception", e);
    }
  }
}
