package vitrine.job;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import vitrine.problem.Problem;

/**
 * Costly work for those who are not signed in takes turns, so that a crawler leaves room for staff,
 * customers and downloads.
 */
public final class StrangersQueue {
  /** Far fewer than the server has threads. */
  private static final int MOST_WAITING = 64;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

  private final Semaphore turns;
  private final Semaphore places;

  /** With a turn for each core. */
  public StrangersQueue() {
    this(Runtime.getRuntime().availableProcessors(), MOST_WAITING);
  }

  StrangersQueue(int atOnce, int mostWaiting) {
    turns = new Semaphore(atOnce, true);
    places = new Semaphore(atOnce + mostWaiting);
  }

  /** Throws a Problem if a stranger finds the queue full, or waits too long. */
  public <T> T run(boolean signedIn, Supplier<T> work) {
    if (signedIn) {
      return work.get();
    }
    if (!places.tryAcquire()) {
      throw busy();
    }
    try {
      awaitTurn();
      try {
        return work.get();
      } finally {
        turns.release();
      }
    } finally {
      places.release();
    }
  }

  private void awaitTurn() {
    try {
      if (!turns.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
  }

  private static Problem busy() {
    return Problem.busy("server.too-many-visitors");
  }
}
