package vitrine.blob;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import vitrine.job.Threads;
import vitrine.text.Ids;

/**
 * Hashes and writes a new file. For a large one, a second thread does so while the next bytes
 * arrive.
 */
final class HashingWriter implements AutoCloseable {
  private static final long ALONE_BYTES = 4L << 20;

  private final MessageDigest digest = Ids.newSha256();
  private final ExecutorService helper = Executors.newSingleThreadExecutor(Threads.named("write"));
  private final OutputStream out;
  private Future<Boolean> writing = CompletableFuture.completedFuture(true);
  private long length;

  HashingWriter(Path file) throws IOException {
    out = new DigestOutputStream(new FileOutputStream(file.toFile()), digest);
  }

  /** The buffer is in use until the next call returns. */
  void write(byte[] buffer, int count) throws IOException {
    awaitWritten();
    length += count;
    if (length <= ALONE_BYTES) {
      out.write(buffer, 0, count);
    } else {
      writing =
          helper.submit(
              () -> {
                out.write(buffer, 0, count);
                return true;
              });
    }
  }

  long length() {
    return length;
  }

  /** Ends the writing, and gives the hash. */
  String finish() throws IOException {
    awaitWritten();
    return Ids.hex(digest);
  }

  private void awaitWritten() throws IOException {
    try {
      writing.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  @Override
  public void close() throws IOException {
    helper.shutdown();
    out.close();
  }
}
