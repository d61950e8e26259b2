package vitrine.web.download;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vitrine.http.Body;
import vitrine.job.Threads;
import vitrine.sharing.SpeedLimit;
import vitrine.web.routing.ClientSocket;
import vitrine.web.routing.Exchange;

/**
 * One body on its way to one client. It runs only while the client can take more, and otherwise
 * holds no thread: the server, the kernel or a timer wakes it.
 */
final class Transfer implements WriteListener, AsyncListener, ClientSocket.Progress {
  private static final Logger LOG = Logger.getLogger(Transfer.class.getName());
  private static final int CHUNK_BYTES = 32 * 1024;
  private static final int STEPS_PER_TURN = 128;

  /**
   * So many may have the megabytes of socket buffer that the kernel gives by itself. A thousand
   * would use up its memory for TCP, and starve the clients that do read.
   */
  private static final int ROOMY_TRANSFERS = 32;

  /** Told once, however the transfer ends. */
  interface Ending {
    void ended(boolean whole, long bytesSent);
  }

  private final Exchange exchange;
  private final Delivery delivery;
  private final Iterator<Body.Piece> pieces;
  private final ScheduledExecutorService threads;
  private final Set<Transfer> registry;
  private final Ending ending;
  private final ClientSocket wire;
  private final ServletOutputStream out;
  private final AtomicInteger wakes = new AtomicInteger();
  private final AtomicLong sent = new AtomicLong();

  private volatile @Nullable AsyncContext async;
  private volatile boolean ended;
  private volatile boolean inKernel;
  private volatile boolean pausing;
  private volatile long lastProgress = System.nanoTime();

  // Only the running turn touches these.
  private long position;
  private long end;
  private int paidFor;
  private boolean flushed;
  private boolean copied;
  private boolean buffersLimited;
  private byte[] buffer = new byte[0];

  Transfer(
      Exchange exchange,
      Delivery delivery,
      Body body,
      ScheduledExecutorService threads,
      Set<Transfer> registry,
      Ending ending)
      throws IOException {
    this.exchange = exchange;
    this.delivery = delivery;
    this.pieces = body.pieces().iterator();
    this.threads = threads;
    this.registry = registry;
    this.ending = ending;
    this.wire = ClientSocket.of(exchange.request);
    this.out = exchange.response.getOutputStream();
  }

  void start() {
    registry.add(this);
    if (registry.size() > ROOMY_TRANSFERS) {
      wire.limitBuffers(registry.size());
    }
    try {
      AsyncContext context = exchange.request.startAsync();
      async = context;
      context.setTimeout(0);
      context.addListener(this);
      out.setWriteListener(this);
    } catch (RuntimeException e) {
      onError(e);
    }
  }

  private void wake() {
    if (wakes.getAndIncrement() == 0) {
      schedule();
    }
  }

  private void schedule() {
    try {
      threads.execute(this::turn);
    } catch (RejectedExecutionException stopping) {
      abort();
    }
  }

  /** Never runs twice at once, and gives way to other transfers now and then. */
  private void turn() {
    int seen = wakes.get();
    int steps = 0;
    try {
      while (steps < STEPS_PER_TURN && !inKernel && !pausing && isReady()) {
        step();
        steps++;
      }
    } catch (IOException | RuntimeException e) {
      onError(e);
    }
    if (ended) {
      closeBytes();
    } else if (steps == STEPS_PER_TURN || wakes.addAndGet(-seen) != 0) {
      schedule();
    }
  }

  // The server reuses a response once it has ended, so each use of it checks that under the lock.
  private synchronized boolean isReady() {
    return !ended && out.isReady();
  }

  private synchronized void write(byte[] bytes, int count) throws IOException {
    if (!ended) {
      if (!buffersLimited && bytes == buffer) {
        wire.limitBuffers(registry.size());
        buffersLimited = true;
      }
      out.write(bytes, 0, count);
      flushed = false;
      copied |= count > 0;
      sent(count);
    }
  }

  private synchronized void flush() throws IOException {
    if (!ended) {
      out.flush();
    }
    flushed = true;
  }

  private synchronized boolean sendFile(FileChannel file, long count) {
    if (ended || !wire.sendsFiles()) {
      return false;
    }
    inKernel = true;
    wire.sendFile(file, position, count, this);
    return true;
  }

  /**
   * Some clients close their sending side after the request. The server sees that once the response
   * ends, and then drops what it has queued.
   */
  private void drain() {
    copied = false;
    inKernel = true;
    wire.drain(this);
  }

  private void step() throws IOException {
    Optional<FileChannel> file = delivery.bytes().file();
    Optional<SpeedLimit> pace = delivery.pace();
    if (position == end && pieces.hasNext()) {
      Body.Piece piece = pieces.next();
      position = piece.range().first();
      end = piece.range().last() + 1;
      write(piece.lead().getBytes(US_ASCII), piece.lead().length());
    } else if (!flushed
        && (position == end
            || (file.isPresent() && !buffersLimited)
            || (pace.isPresent() && paidFor == 0))) {
      flush();
    } else if (position == end && copied) {
      drain();
    } else if (position == end) {
      finish(true);
    } else if (pace.isPresent() && paidFor == 0) {
      paidFor = (int) Math.min(end - position, pace.get().sliceBytes());
      pause(pace.get().reserve(paidFor, System.nanoTime()));
    } else {
      long most = pace.isPresent() ? paidFor : end - position;
      long count =
          file.isPresent() && !buffersLimited && sendFile(file.get(), most)
              ? most
              : copy((int) Math.min(most, CHUNK_BYTES));
      position += count;
      paidFor = (int) Math.max(0, paidFor - count);
    }
  }

  private int copy(int count) throws IOException {
    if (buffer.length == 0) {
      buffer = new byte[CHUNK_BYTES];
    }
    try {
      delivery.bytes().read(position, buffer, count);
    } catch (IOException e) {
      LOG.log(
          ended ? Level.FINE : Level.WARNING,
          () -> "A download broke off because its file could not be read: " + e);
      throw e;
    }
    write(buffer, count);
    return count;
  }

  private void pause(long nanos) {
    pausing = true;
    Threads.later(
        threads,
        Duration.ofNanos(nanos),
        () -> {
          lastProgress = System.nanoTime();
          pausing = false;
          wake();
        });
  }

  @Override
  public void sent(long bytes) {
    if (bytes > 0) {
      sent.addAndGet(bytes);
      lastProgress = System.nanoTime();
    }
  }

  @Override
  public void finished(boolean whole) {
    if (whole) {
      inKernel = false;
      wake();
    } else {
      Threads.later(threads, Duration.ZERO, this::abort);
    }
  }

  /** The kernel asks for more only when much of its buffer is free, so a slow client is probed. */
  void dropIfIdle(Duration limit) {
    if (System.nanoTime() - lastProgress > limit.toNanos() / 4) {
      wire.nudge();
    }
    if (!pausing && System.nanoTime() - lastProgress > limit.toNanos()) {
      abort();
    }
  }

  void abort() {
    finish(false);
  }

  private void finish(boolean whole) {
    synchronized (this) {
      if (ended) {
        return;
      }
      ended = true;
    }
    registry.remove(this);
    ending.ended(whole, sent.get());
    if (!whole) {
      wire.cut();
    }
    // A running turn may be reading; it closes the bytes itself when it sees the end.
    if (wakes.getAndIncrement() == 0) {
      closeBytes();
    }
    try {
      Optional.ofNullable(async).ifPresent(AsyncContext::complete);
    } catch (RuntimeException alreadyOver) {
      LOG.log(Level.FINE, "The server had ended the request", alreadyOver);
    }
  }

  private void closeBytes() {
    try {
      delivery.bytes().close();
    } catch (IOException e) {
      LOG.log(Level.FINE, "A file did not close cleanly", e);
    }
  }

  @Override
  public void onWritePossible() {
    wake();
  }

  @Override
  public void onError(Throwable failure) {
    LOG.log(Level.FINE, "A download ended early", failure);
    abort();
  }

  @Override
  public void onError(AsyncEvent event) {
    abort();
  }

  @Override
  public void onComplete(AsyncEvent event) {
    async = null;
    abort();
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    abort();
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}
}
