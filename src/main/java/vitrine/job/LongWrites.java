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

  /** Longer than a list may lag, with time for the index to take the write in. */
  private static final Duration OTHER_WRITE_SHOWS = Duration.ofSeconds(5);

  private final ThreadLocal<Boolean> onLongWrite = ThreadLocal.withInitial(() -> false);
  private volatile long otherWriteAt = System.nanoTime() - OTHER_WRITE_SHOWS.toNanos();
  private final AtomicInteger running = new AtomicInteger();
  private volatile long readAt = System.nanoTime() - READER_STAYS.toNanos();

  /** The same work, which counts as a long write while it runs. */
  public Consumer<JobRun> counting(Consumer<JobRun> work) {
    return run -> {
      running.incrementAndGet();
      onLongWrite.set(true);
      try {
        work.accept(run);
      } finally {
        onLongWrite.remove();
        running.decrementAndGet();
      }
    };
  }

  public boolean underWay() {
    return running.get() > 0;
  }

  /** The thread that has written products calls this. */
  public void noteWrite() {
    if (!onLongWrite.get()) {
      otherWriteAt = System.nanoTime();
    }
  }

  /** Whether one is under way, and nothing else has changed a product just now. */
  public boolean aloneUnderWay() {
    return underWay() && System.nanoTime() - otherWriteAt > OTHER_WRITE_SHOWS.toNanos();
  }

  public void noteReader() {
    readAt = System.nanoTime();
  }

  public boolean haveReaders() {
    return System.nanoTime() - readAt < READER_STAYS.toNanos();
  }
}
