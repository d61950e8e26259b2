package vitrine.blob.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Bounds how many threads wait on a remote store, so that a stalled one leaves the others to pages
 * and cached pictures. Further readers queue only while those in front are getting answers.
 */
final class ReadGate {
  private static final int AT_ONCE = 32;
  private static final Duration STALLED = Duration.ofSeconds(2);

  /** One wait for the store. */
  interface Read<T> {
    T run() throws IOException;
  }

  private final Semaphore places = new Semaphore(AT_ONCE);
  private volatile long lastMove = System.nanoTime();

  <T> T pass(Read<T> read) throws IOException {
    enter();
    try {
      T result = read.run();
      lastMove = System.nanoTime();
      return result;
    } finally {
      places.release();
    }
  }

  private void enter() throws IOException {
    if (places.availablePermits() == AT_ONCE) {
      lastMove = System.nanoTime();
    }
    try {
      while (!places.tryAcquire(
          lastMove + STALLED.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        if (System.nanoTime() - lastMove >= STALLED.toNanos()) {
          throw new IOException(AT_ONCE + " reads are waiting for the store");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
