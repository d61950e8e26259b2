package vitrine.blob;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import vitrine.base.Ids;
import vitrine.base.Problem;
import vitrine.base.Scratch;
import vitrine.base.Text;

/** Bytes in a temporary file, hashed on the way. Closing deletes the file. */
public record Staged(Path file, String sha256, long length) implements AutoCloseable {
  private static final int BUFFER_BYTES = 256 * 1024;
  private static final long CHECK_EVERY = 16L << 20;

  /** Copies a stream, and refuses it at the first byte past the limit or when the disk fills. */
  public static Staged from(InputStream in, long limit, Scratch scratch) throws IOException {
    scratch.requireRoom(0);
    Path file = scratch.newFile();
    MessageDigest digest = Ids.newSha256();
    byte[] buffer = new byte[BUFFER_BYTES];
    long length = 0;
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (int count; (count = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
        if (length + count > limit) {
          throw tooLarge(limit);
        }
        if (length % CHECK_EVERY == 0) {
          scratch.requireRoom(count < buffer.length ? count : CHECK_EVERY);
        }
        digest.update(buffer, 0, count);
        for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count); bytes.hasRemaining(); ) {
          length += out.write(bytes);
        }
      }
    } catch (IOException | RuntimeException e) {
      Scratch.discard(file);
      throw e;
    }
    return new Staged(file, Ids.hex(digest), length);
  }

  public static Problem tooLarge(long limit) {
    return Problem.tooLarge("the_file_is_larger_than_the", limit, Text.bytes(limit));
  }

  @Override
  public void close() {
    Scratch.discard(file);
  }
}
