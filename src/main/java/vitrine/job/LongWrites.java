package vitrine.job;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Knows whether this node is writing products batch after batch, and whether anyone is reading
 * lists meanwhile.
 */
public final class LongWrites {
  private static final Duration READER_STAYS = Duration.ofSeconds(2);

  private final AtomicInteger running = new AtomicInteger();
  private volatile long readAt = System.nanoTime() - READER_STAYS.toNanos();

  /** The same work, which counts as a long write while it runs. */
  public Consumer<JobRun> counting(Consumer<JobRun> work) {
    return run -> {
      running.incrementAndGet();
      try {
        work.accept(run);
      } finally {
        running.decrementAndGet();
      }
    };
  }

  public boolean underWay() {
    return running.get() > 0;
  }

  public void noteReader() {
    readAt = System.nanoTime();
  }

  public boolean haveReaders() {
    return System.nanoTime() - readAt < READER_STAYS.toNanos();
  }
}
