package vitrine.db;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;
import vitrine.problem.Problem;

/**
 * Lets one transaction write at a time. Writers queue on their node, and on PostgreSQL the first of
 * each node then takes an advisory lock. A holder that falls silent loses its session, and with it
 * the lock and its chance to commit.
 */
final class WriterLock {
  private static final Logger LOG = Logger.getLogger(WriterLock.class.getName());
  private static final long KEY = 0x76697472696e65L;
  private static final String LOCK_NOT_AVAILABLE = "55P03";

  /** Writers give up on a holder that has begun no statement for this long. */
  private static final Duration STALLED = Duration.ofSeconds(3);

  /** A holder that has been silent for this long is ended. */
  private static final Duration SILENT = Duration.ofSeconds(20);

  /** The longest wait behind writers that are at work. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final String TAKE =
      "SET LOCAL idle_in_transaction_session_timeout = "
          + SILENT.toMillis()
          + "; SET LOCAL lock_timeout = 1000; SELECT pg_advisory_xact_lock("
          + KEY
          + "); SET LOCAL lock_timeout = DEFAULT";
  private static final String HOLDER =
      "SELECT a.pid, EXTRACT(EPOCH FROM clock_timestamp() - a.state_change) * 1000,"
          + " a.wait_event_type = 'Client' FROM pg_locks l JOIN pg_stat_activity a ON a.pid = l.pid"
          + " WHERE l.locktype = 'advisory' AND l.granted AND a.datname = current_database()"
          + " AND l.classid = "
          + (KEY >>> 32)
          + " AND l.objid = "
          + (KEY & 0xffffffffL);

  /** The session that has the lock, the time since its last statement, and whose turn it is. */
  private record Holder(int process, Duration quiet, boolean awaitsItsNode) {
    boolean isSilentFor(Duration time) {
      return awaitsItsNode && quiet.compareTo(time) >= 0;
    }
  }

  private final Connections connections;
  private final ReentrantLock queue = new ReentrantLock(true);
  private volatile long stalledAt = System.nanoTime() - PATIENCE.toNanos();

  WriterLock(Connections connections) {
    this.connections = connections;
  }

  /** Waits for this node's turn. When the writer in front has given up, so do those behind it. */
  void enterQueue() {
    if (connections.isDerby()) {
      queue.lock();
      return;
    }
    long start = System.nanoTime();
    try {
      while (!queue.tryLock(500, TimeUnit.MILLISECONDS)) {
        connections.requireReachable();
        if (stalledAt - start > 0 || isPast(start, PATIENCE)) {
          throw stalled();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stalled();
    }
    if (stalledAt - start > 0) {
      queue.unlock();
      throw stalled();
    }
  }

  void leaveQueue() {
    queue.unlock();
  }

  boolean isHeldByThisThread() {
    return queue.isHeldByCurrentThread();
  }

  /** Takes the lock across nodes, as the first step of a transaction on PostgreSQL. */
  void take(Connection connection) throws SQLException {
    long start = System.nanoTime();
    while (!tryToTake(connection)) {
      boolean stuck =
          holder(connection).filter(found -> found.quiet().compareTo(STALLED) >= 0).isPresent();
      connection.rollback();
      if (stuck || isPast(start, PATIENCE)) {
        stalledAt = System.nanoTime();
        throw stalled();
      }
    }
  }

  private static boolean tryToTake(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(TAKE);
      return true;
    } catch (SQLException e) {
      if (!LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
        throw e;
      }
      connection.rollback();
      return false;
    }
  }

  /** Throws a Problem while a silent node keeps all others from writing. */
  void requireNoSilentHolder(Connection connection) throws SQLException {
    if (holder(connection).filter(found -> found.isSilentFor(STALLED)).isPresent()) {
      throw stalled();
    }
  }

  private static Optional<Holder> holder(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(HOLDER)) {
      if (!rows.next()) {
        return Optional.empty();
      }
      // PostgreSQL hides what another user's session is doing.
      Holder holder =
          new Holder(
              rows.getInt(1),
              rows.getObject(2) == null ? STALLED : Duration.ofMillis(rows.getLong(2)),
              rows.getBoolean(3));
      // PostgreSQL's own timeout misses a node that froze in the middle of a message.
      if (holder.isSilentFor(SILENT)) {
        LOG.warning(
            "Ending the database session "
                + holder.process()
                + ", which holds the writer's lock and is silent.");
        statement.execute("SELECT pg_terminate_backend(" + holder.process() + ")");
      }
      return Optional.of(holder);
    }
  }

  private static boolean isPast(long start, Duration time) {
    return System.nanoTime() - start > time.toNanos();
  }

  private static Problem stalled() {
    return Problem.busy("server.database.stalled");
  }
}
