package vitrine.imaging.decode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import vitrine.document.content.TextOutcome;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;
import vitrine.job.Threads;

/**
 * Shows an SVG, or the first page of a PDF. Helpers are started on demand, and end when they are
 * idle.
 */
final class DrawingDecoder implements Decoder, AutoCloseable {
  private static final Duration IDLE_TIME = Duration.ofSeconds(15);

  private interface Job<T> {
    T run(DrawingHelper helper) throws IOException;
  }

  private final Duration limit;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Threads.named("pdf"));
  private final Set<DrawingHelper> started = ConcurrentHashMap.newKeySet();
  // Each helper that is free, with the timer that will end it.
  private final Map<DrawingHelper, Future<?>> idle = new LinkedHashMap<>();
  // Uploads have places of their own, so that they never wait for a drawing.
  private final Semaphore measuring = new Semaphore(2, true);

  DrawingDecoder(Duration limit) {
    this.limit = limit;
    timer.setRemoveOnCancelPolicy(true);
  }

  @Override
  public boolean reads(Format format) {
    return format.isDrawing();
  }

  @Override
  public long workingBytes(Header header) {
    return 0;
  }

  @Override
  public Header header(Path file, Format format) throws IOException {
    measuring.acquireUninterruptibly();
    try {
      return withHelper(helper -> helper.measure(file, format, limit));
    } finally {
      measuring.release();
    }
  }

  @Override
  public Pixels decode(Path file, Header header, Region part, double scale) throws IOException {
    return withHelper(helper -> helper.draw(file, header, part, scale, limit));
  }

  TextOutcome readText(Path file, Path target, Duration time) throws IOException {
    return withHelper(helper -> helper.readText(file, target, limit, time));
  }

  private <T> T withHelper(Job<T> job) throws IOException {
    DrawingHelper helper = take();
    try {
      return job.run(helper);
    } finally {
      giveBack(helper);
    }
  }

  private synchronized DrawingHelper take() {
    for (DrawingHelper helper : List.copyOf(idle.keySet())) {
      requireNonNull(idle.remove(helper)).cancel(false);
      if (helper.isUsable()) {
        return helper;
      }
      end(helper);
    }
    try {
      if (timer.isShutdown()) {
        throw new IOException("the server is stopping");
      }
      DrawingHelper helper = new DrawingHelper(timer);
      started.add(helper);
      return helper;
    } catch (IOException e) {
      throw DrawingHelper.unavailable(e.toString());
    }
  }

  private synchronized void giveBack(DrawingHelper helper) {
    if (helper.isUsable()) {
      idle.put(
          helper, timer.schedule(() -> endIfIdle(helper), IDLE_TIME.toSeconds(), TimeUnit.SECONDS));
    } else {
      end(helper);
    }
  }

  private synchronized void endIfIdle(DrawingHelper helper) {
    if (idle.remove(helper) != null) {
      end(helper);
    }
  }

  private void end(DrawingHelper helper) {
    started.remove(helper);
    helper.close();
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    started.forEach(this::end);
  }
}
