package vitrine.blob;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import vitrine.blob.store.TempFolder;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Bytes in a temporary file, hashed on the way. Closing deletes the file. */
public record TempFile(Path file, String sha256, long length) implements AutoCloseable {
  private static final int BUFFER_BYTES = 128 * 1024;
  private static final long CHECK_EVERY = 16L << 20;

  /** Copies a stream, and refuses it at the first byte past the limit or when the disk fills. */
  public static TempFile from(InputStream in, long limit, TempFolder tempFolder)
      throws IOException {
    tempFolder.requireRoom(0);
    Path file = tempFolder.newFile();
    try (HashingWriter out = new HashingWriter(file)) {
      byte[][] buffers = new byte[2][BUFFER_BYTES];
      for (int turn = 0, count;
          (count = in.readNBytes(buffers[turn], 0, BUFFER_BYTES)) > 0;
          turn ^= 1) {
        if (out.length() + count > limit) {
          throw tooLarge(limit);
        }
        if (out.length() % CHECK_EVERY == 0) {
          tempFolder.requireRoom(count < BUFFER_BYTES ? count : CHECK_EVERY);
        }
        out.write(buffers[turn], count);
      }
      return new TempFile(file, out.finish(), out.length());
    } catch (IOException | RuntimeException e) {
      TempFolder.discard(file);
      throw e;
    }
  }

  public static Problem tooLarge(long limit) {
    return Problem.tooLarge("upload.too-large", limit, Text.bytes(limit));
  }

  @Override
  public void close() {
    TempFolder.discard(file);
  }
}
