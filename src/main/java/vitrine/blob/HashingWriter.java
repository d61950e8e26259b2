package vitrine.blob;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import vitrine.job.Threads;
import vitrine.text.Ids;

/**
 * Hashes and writes a new file. For a large one, each has a thread of its own while the next bytes
 * arrive, and a third has the disk catch up, so that little is left for the sync at the end.
 */
final class HashingWriter implements AutoCloseable {
  private static final long ALONE_BYTES = 4L << 20;
  private static final long SYNC_BYTES = 32L << 20;
  private static final int BUFFER_BYTES = 128 * 1024;
  private static final int BUFFERS = 8;
  private static final Future<?> DONE = CompletableFuture.completedFuture(true);

  private record InUse(Future<?> hashing, Future<?> writing) {}

  private final MessageDigest digest = Ids.newSha256();
  private final ExecutorService hasher = Executors.newSingleThreadExecutor(Threads.named("hash"));
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Threads.named("write"));
  private final ExecutorService syncer = Executors.newSingleThreadExecutor(Threads.named("sync"));
  private final List<byte[]> buffers = new ArrayList<>();
  private final Deque<InUse> inUse = new ArrayDeque<>();
  private final FileOutputStream out;
  private Future<?> syncing = DONE;
  private long length;
  private long synced;
  private int turn;

  HashingWriter(Path file) throws IOException {
    out = new FileOutputStream(file.toFile());
  }

  /** The buffer to fill next. */
  byte[] buffer() throws IOException {
    if (inUse.size() == BUFFERS) {
      awaitOldest();
    }
    if (turn == buffers.size()) {
      buffers.add(new byte[BUFFER_BYTES]);
    }
    return buffers.get(turn);
  }

  /** Takes the start of that buffer. */
  void write(int count) throws IOException {
    byte[] bytes = buffers.get(turn);
    length += count;
    if (length <= ALONE_BYTES) {
      digest.update(bytes, 0, count);
      out.write(bytes, 0, count);
      return;
    }
    turn = (turn + 1) % BUFFERS;
    inUse.add(
        new InUse(
            hasher.submit(() -> digest.update(bytes, 0, count)),
            writer.submit(
                () -> {
                  out.write(bytes, 0, count);
                  return true;
                })));
    if (length - synced >= SYNC_BYTES && syncing.isDone()) {
      await(syncing);
      synced = length;
      syncing =
          syncer.submit(
              () -> {
                out.getChannel().force(false);
                return true;
              });
    }
  }

  long length() {
    return length;
  }

  /** Ends the writing, and gives the hash. */
  String finish() throws IOException {
    while (!inUse.isEmpty()) {
      awaitOldest();
    }
    // The kernel reports a failed write to one sync only, which may be this one.
    await(syncing);
    return Ids.hex(digest);
  }

  private void awaitOldest() throws IOException {
    InUse oldest = inUse.remove();
    await(oldest.hashing());
    await(oldest.writing());
  }

  private static void await(Future<?> work) throws IOException {
    try {
      work.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  @Override
  public void close() throws IOException {
    Stream.of(hasher, writer, syncer).forEach(ExecutorService::shutdown);
    out.close();
  }
}
