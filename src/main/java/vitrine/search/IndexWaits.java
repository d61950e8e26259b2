package vitrine.search;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import vitrine.problem.Problem;

/** How long readers wait for an index that is not ready, and how many of them. */
final class IndexWaits {
  /** A small catalogue is indexed in a moment, which every reader waits for. */
  static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final Duration PAUSE = Duration.ofMillis(10);
  private static final int MAX_WAITING_LONG = 8;

  /** Few readers may wait long, so that downloads and forms still find a thread. */
  private final Semaphore longWaits = new Semaphore(MAX_WAITING_LONG);

  private volatile long wantedSince = System.nanoTime();

  static Problem beingBuilt() {
    return Problem.busy("search.index.being-built");
  }

  /** Notes that an index is wanted from now on. */
  void begin() {
    wantedSince = System.nanoTime();
  }

  void awaitBriefly(BooleanSupplier ready) {
    while (!ready.getAsBoolean() && System.nanoTime() - wantedSince < PATIENCE.toNanos()) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /**
   * Asks until there is an answer. Throws a Problem if that takes too long, or too many are
   * waiting.
   */
  <T> T awaitLong(Supplier<Optional<T>> asking) {
    return amongTheFew(
        () -> {
          for (long start = System.nanoTime();
              System.nanoTime() - start < LONGEST_WAIT.toNanos();
              LockSupport.parkNanos(PAUSE.toNanos())) {
            Optional<T> answer = asking.get();
            if (answer.isPresent()) {
              return answer.get();
            }
          }
          throw beingBuilt();
        });
  }

  /** Does work that takes long, or throws a Problem if too many are waiting. */
  <T> T amongTheFew(Supplier<T> work) {
    if (!longWaits.tryAcquire()) {
      throw beingBuilt();
    }
    try {
      return work.get();
    } finally {
      longWaits.release();
    }
  }
}
