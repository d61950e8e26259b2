package vitrine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.config.Settings;
import vitrine.problem.Problem;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.Relay;

/** What a frozen node, and a database that is down or silent, do to the others. */
class PostgresFaultsIT {
  /** Far below the waits that these faults once caused, and far above what a busy machine adds. */
  private static final Duration SOON = Duration.ofSeconds(12);

  private final String url = Postgres.newDatabase();

  private static Database open(String url) {
    return new Database(Settings.from(Map.of("VITRINE_DB_URL", url)::get), Clock.systemUTC());
  }

  private static long count(Database database) {
    return database.write(tx -> tx.nextId(PostgresFaultsIT.class));
  }

  private static int borrowed(Database database) {
    return ((HikariDataSource) database.connections().source())
        .getHikariPoolMXBean()
        .getActiveConnections();
  }

  private static void assertPutOff(Runnable work) {
    assertThat(CompletableFuture.runAsync(work, task -> new Thread(task).start()))
        .failsWithin(SOON)
        .withThrowableOfType(ExecutionException.class)
        .havingCause()
        .isInstanceOfSatisfying(
            Problem.class,
            problem -> {
              assertThat(problem.kind()).isEqualTo(Problem.Kind.UNAVAILABLE);
              assertThat(problem.retrySeconds()).isPositive();
            });
  }

  @Test
  void aSilentHolderPutsWritersOffThenLosesTheLockAndCannotCommit() {
    CompletableFuture<Boolean> holding = new CompletableFuture<>();
    CompletableFuture<Boolean> thawed = new CompletableFuture<>();
    try (Database frozen = open(url);
        Database other = open(url)) {
      CompletableFuture<Void> late =
          CompletableFuture.runAsync(
              () ->
                  frozen.change(
                      tx -> {
                        tx.add(new Counter("late"));
                        tx.count("SELECT COUNT(c) FROM Counter c");
                        holding.complete(true);
                        thawed.join();
                      }));
      holding.join();
      Programs.together(
          20,
          i -> {
            assertPutOff(() -> count(other));
            return true;
          });
      assertPutOff(other::requireHealthy);
      assertThat(other.<Long>read(tx -> tx.count("SELECT COUNT(c) FROM Counter c"))).isZero();

      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreException(Problem.class)
          .until(() -> count(other) > 0);
      other.requireHealthy();
      thawed.complete(true);
      assertPutOff(
          () -> {
            try {
              late.join();
            } catch (CompletionException e) {
              throw (RuntimeException) e.getCause();
            }
          });
      assertThat(other.<Optional<Counter>>read(tx -> tx.find(Counter.class, "late"))).isEmpty();
      assertThat(List.of(borrowed(frozen), borrowed(other))).containsOnly(0);
    }
  }

  @Test
  void aWriterWaitsForOneThatIsAtWork() {
    CompletableFuture<Boolean> holding = new CompletableFuture<>();
    try (Database busy = open(url);
        Database other = open(url)) {
      CompletableFuture<Void> work =
          CompletableFuture.runAsync(
              () ->
                  busy.change(
                      tx -> {
                        holding.complete(true);
                        IntStream.range(0, 25)
                            .forEach(i -> tx.column("SELECT 1 FROM pg_sleep(0.2)"));
                        count(busy);
                      }));
      holding.join();
      assertThat(count(other)).isEqualTo(2);
      work.join();
    }
  }

  @Test
  void aBackupSeesOneStateWhileOthersWrite() {
    try (Database reading = open(url);
        Database other = open(url)) {
      count(other);
      reading.readFrozen(
          tx -> {
            String last = "SELECT lastNumber FROM Counter";
            assertThat(tx.numbers(last)).containsExactly(1L);
            assertThat(count(other)).isEqualTo(2);
            assertThat(tx.numbers(last)).containsExactly(1L);
          });
    }
  }

  /**
   * The pool lends a connection unchecked for half a second, and after that finds that it has none.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  void theFirstRequestAfterTheDatabaseStopsIsPutOffSoon(int idleMillis)
      throws InterruptedException {
    try (Database database = open(url)) {
      count(database);
      Postgres.stop();
      try {
        Thread.sleep(idleMillis);
        assertPutOff(() -> database.read(tx -> tx.find(Counter.class, "a")));
        assertPutOff(() -> count(database));
      } finally {
        Postgres.start();
      }
      await().ignoreException(Problem.class).until(() -> count(database) == 2);
      assertThat(borrowed(database)).isZero();
    }
  }

  @Test
  void workThatIsUnderWayWhenTheDatabaseFallsSilentIsPutOffSoon() throws IOException {
    int port = URI.create(url.substring("jdbc:".length())).getPort();
    try (Relay link = new Relay(port);
        Database database = open(url.replace(":" + port, ":" + link.port()))) {
      assertPutOff(
          () ->
              database.change(
                  tx -> {
                    link.freeze(true);
                    count(database);
                  }));
      link.freeze(false);
      await().ignoreException(Problem.class).until(() -> count(database) == 1);
      assertThat(borrowed(database)).isZero();
    }
  }
}
