package vitrine.rendition;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import vitrine.imaging.TimeLimit;
import vitrine.job.Threads;
import vitrine.problem.Problem;

/**
 * One kind of picture work: how much of it runs at once, in how much heap, for how long, and how
 * many may wait for it. Each kind has its own, so that a slow one holds up no other.
 */
final class PictureWorkers implements AutoCloseable {
  private static final int MAX_PREPARING = 2000;

  private final int budgetKib =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
  private final Semaphore memory = new Semaphore(budgetKib, true);
  private final Semaphore cores;
  private final Semaphore admitted;
  private final int maxWaiting;
  private final Semaphore waiting;
  private final Duration limit;
  private final ExecutorService pool;
  private final ScheduledThreadPoolExecutor background;

  PictureWorkers(String name, int atOnce, int maxAdmitted, int maxWaiting, Duration limit) {
    this.admitted = new Semaphore(maxAdmitted, true);
    this.cores = new Semaphore(atOnce, true);
    this.maxWaiting = maxWaiting;
    this.waiting = new Semaphore(maxWaiting);
    this.limit = limit;
    this.pool = Executors.newCachedThreadPool(Threads.named(name));
    this.background = new ScheduledThreadPoolExecutor(1, Threads.named(name + "-prepare"));
  }

  /** Runs a job that may wait for the store, and that hands its real work to {@link #compute}. */
  <T> CompletableFuture<T> start(Callable<T> job) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return job.call();
          } catch (Exception e) {
            throw new CompletionException(e);
          }
        },
        pool);
  }

  /** Bounds how many jobs fetch their originals, so that a queue of them leaves room for others. */
  <T> T admit(TimeLimit.Work<T> job) throws IOException {
    admitted.acquireUninterruptibly();
    try {
      return job.run();
    } finally {
      admitted.release();
    }
  }

  /** Waits for its turn. Work that needs more than the whole budget runs alone. */
  <T> T compute(long bytes, TimeLimit.Work<T> work) throws IOException {
    int kib = (int) Math.min(budgetKib, bytes / 1024);
    cores.acquireUninterruptibly();
    memory.acquireUninterruptibly(kib);
    try {
      if (pool.isShutdown()) {
        throw busy();
      }
      return TimeLimit.within(limit, work);
    } finally {
      memory.release(kib);
      cores.release();
    }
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

  /** Runs a job that nobody waits for, after a pause that lets the uploader go first. */
  void later(Runnable job) {
    if (background.getQueue().size() < MAX_PREPARING && !background.isShutdown()) {
      Threads.later(background, Duration.ofSeconds(2), job);
    }
  }

  private static Problem busy() {
    return Problem.busy("picture.busy");
  }

  int queued() {
    return maxWaiting - waiting.availablePermits() + background.getQueue().size();
  }

  @Override
  public void close() {
    Threads.stop(background);
    pool.shutdownNow();
  }
}
