package vitrine.blob;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import vitrine.blob.store.TempFolder;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Bytes in a temporary file, hashed on the way. Closing deletes the file. */
public record TempFile(Path file, String sha256, long length) implements AutoCloseable {

  private static final long CHECK_EVERY = 16L << 20;

  /** Copies a stream, and refuses it at the first byte past the limit or when the disk fills. */
  public static TempFile from(InputStream in, long limit, TempFolder tempFolder)
      throws IOException {
    tempFolder.requireRoom(0);
    Path file = tempFolder.newFile();
    try (HashingWriter out = new HashingWriter(file)) {
      while (true) {
        byte[] buffer = out.buffer();
        int count = in.readNBytes(buffer, 0, buffer.length);
        if (count == 0) {
          return new TempFile(file, out.finish(), out.length());
        }
        if (out.length() + count > limit) {
          throw tooLarge(limit);
        }
        if (out.length() % CHECK_EVERY == 0) {
          tempFolder.requireRoom(count < buffer.length ? count : CHECK_EVERY);
        }
        out.write(count);
      }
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
