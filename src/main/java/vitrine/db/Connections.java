package vitrine.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import vitrine.config.SettingException;
import vitrine.config.Settings;
import vitrine.problem.Problem;

/** The pool of connections to embedded Derby, to PostgreSQL, or to the server's data source. */
public final class Connections implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Connections.class.getName());
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final DataSource source;
  private final boolean derby;
  private final String location;
  private final Runnable closer;
  private volatile long awayUntil = System.nanoTime();

  private Connections(DataSource source, Runnable closer) throws SQLException {
    this.source = source;
    this.closer = closer;
    try (Connection connection = source.getConnection()) {
      String product = connection.getMetaData().getDatabaseProductName();
      derby = product.contains("Derby");
      // What follows a question mark or a semicolon may hold a password.
      location = String.valueOf(connection.getMetaData().getURL()).replaceFirst("[?;].*", "");
      if (!derby && !product.contains("PostgreSQL")) {
        throw new SQLException("It is " + product + ", not PostgreSQL or Derby");
      }
    }
  }

  @SuppressWarnings("BanJNDI") // The name is the operator's setting, never a user's input.
  static Connections open(Settings settings) {
    Settings.Storage storage = settings.storage();
    String setting =
        !storage.dbJndi().isEmpty()
            ? "VITRINE_DB_JNDI"
            : storage.dbUrl().isEmpty() ? "VITRINE_DATA_DIR" : "VITRINE_DB_URL";
    try {
      if (!storage.dbJndi().isEmpty()) {
        return new Connections(InitialContext.<DataSource>doLookup(storage.dbJndi()), () -> {});
      }
      return storage.dbUrl().isEmpty() ? embedded(settings.dataDir()) : postgres(storage);
    } catch (SQLException | NamingException | RuntimeException e) {
      // The driver repeats a URL it cannot parse, and that may hold a password.
      String reason =
          e instanceof IllegalArgumentException ? "the URL is not valid" : e.getMessage();
      throw new SettingException(
          "The database named by " + setting + " cannot be opened: " + reason);
    }
  }

  private static Connections embedded(Path dataDir) throws SQLException {
    Properties system = System.getProperties();
    system.putIfAbsent("derby.stream.error.file", dataDir.resolve("derby.log").toString());
    system.putIfAbsent("derby.storage.pageCacheSize", "2000");
    system.putIfAbsent("derby.language.statementCacheSize", "400");
    // A plan that scans a small table must not outlive the table's growth, as in an import.
    system.putIfAbsent("derby.language.stalePlanCheckInterval", "5");
    Path folder = dataDir.resolve("db");
    HikariDataSource pool = pool(derby(folder + ";create=true"), 30_000);
    return new Connections(
        pool,
        () -> {
          pool.close();
          expectRefusal(derby(folder + ";shutdown=true"));
        });
  }

  private static DataSource derby(String database) {
    return new DriverDataSource(
        "jdbc:derby:" + database,
        "org.apache.derby.jdbc.EmbeddedDriver",
        new Properties(),
        null,
        null);
  }

  /** Stops Derby's threads. No database can be opened by this copy of the classes afterwards. */
  public static void stopEmbeddedEngine() {
    expectRefusal(derby(";shutdown=true"));
  }

  private static void expectRefusal(DataSource shutdown) {
    try {
      shutdown.getConnection().close();
    } catch (SQLException e) {
      LOG.log(Level.FINE, "Derby reports a completed shutdown as an exception", e);
    }
  }

  private static Connections postgres(Settings.Storage storage) throws SQLException {
    PostgresWatch watch = new PostgresWatch(postgres -> setUp(postgres, storage));
    HikariDataSource pool = pool(watch.source, 2000);
    watch.start(() -> pool.getHikariPoolMXBean().getActiveConnections() > 0);
    return new Connections(
        pool,
        () -> {
          watch.close();
          pool.close();
        });
  }

  private static void setUp(PGSimpleDataSource postgres, Settings.Storage storage) {
    postgres.setConnectTimeout(2);
    postgres.setSocketTimeout(60);
    postgres.setReWriteBatchedInserts(true);
    postgres.setUrl(storage.dbUrl());
    if (!storage.dbUser().isEmpty()) {
      postgres.setUser(storage.dbUser());
    }
    if (!storage.dbPassword().isEmpty()) {
      postgres.setPassword(storage.dbPassword());
    }
  }

  private static HikariDataSource pool(DataSource source, long waitMillis) {
    HikariConfig config = new HikariConfig();
    config.setPoolName("vitrine-db");
    config.setDataSource(source);
    config.setMaximumPoolSize(16);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(waitMillis);
    config.setValidationTimeout(1000);
    return new HikariDataSource(config);
  }

  public DataSource source() {
    return source;
  }

  /** Which database this is, for the operator. */
  public String location() {
    return location;
  }

  boolean isDerby() {
    return derby;
  }

  /** For a moment after a lost connection, work fails at once rather than queue up to wait. */
  void requireReachable() {
    if (System.nanoTime() - awayUntil < 0) {
      throw away();
    }
  }

  /** Turns a lost connection into a Problem, and leaves any other failure as it is. */
  public RuntimeException explain(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      // These SQL states are a lost connection, a server that is stopping or full, and a session
      // that was ended for its silence.
      if (cause instanceof SQLTransientConnectionException
          || (cause instanceof SQLException sql
              && String.valueOf(sql.getSQLState()).matches("(08|57).*|53300|25P03"))) {
        awayUntil = System.nanoTime() + PAUSE.toNanos();
        LOG.warning("The database does not answer: " + cause.getMessage());
        return away();
      }
    }
    return failure;
  }

  private static Problem away() {
    return Problem.busy("server.database.away");
  }

  @Override
  public void close() {
    closer.run();
  }
}
