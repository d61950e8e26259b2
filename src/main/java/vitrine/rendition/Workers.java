package vitrine.rendition;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import vitrine.base.Problem;
import vitrine.base.Threads;

/** The threads that do picture work, and the share of the heap that they may fill between them. */
final class Workers implements AutoCloseable {
  /** Fewer than the server has threads, so that pages keep answering. */
  private static final int MAX_WAITING = 128;

  private final int budgetKib =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
  private final Semaphore memory = new Semaphore(budgetKib, true);
  private final Semaphore waiting = new Semaphore(MAX_WAITING);
  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          Math.max(2, Runtime.getRuntime().availableProcessors()), Threads.named("picture"));

  /** Work that needs more than the whole budget runs alone. */
  <T> CompletableFuture<T> start(long bytes, Callable<T> work) {
    int kib = (int) Math.min(budgetKib, bytes / 1024);
    return CompletableFuture.supplyAsync(
        () -> {
          memory.acquireUninterruptibly(kib);
          try {
            return work.call();
          } catch (Exception e) {
            throw new CompletionException(e);
          } finally {
            memory.release(kib);
          }
        },
        pool);
  }

  /** Starts work and waits for it, unless too many are waiting already. */
  <T> T await(Supplier<CompletableFuture<T>> work) throws IOException {
    if (!waiting.tryAcquire()) {
      throw busy();
    }
    try {
      return work.get().get(2, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    } catch (TimeoutException | RejectedExecutionException e) {
      throw busy();
    } finally {
      waiting.release();
    }
  }

  private static Problem busy() {
    return Problem.busy("many_pictures_are_being_prepared_try");
  }

  int queued() {
    return MAX_WAITING - waiting.availablePermits();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
