package vitrine.blob;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where blobs live. Every store passes the same contract test. */
public interface BlobStore extends AutoCloseable {
  /** Stores a file's bytes whole and durably, or not at all. The file stays where it is. */
  void put(String sha256, Path file) throws IOException;

  /** Reads from an offset on. An unknown blob is a {@link NoSuchFileException}. */
  InputStream open(String sha256, long offset) throws IOException;

  boolean exists(String sha256) throws IOException;

  /** Deleting what is not there is no error. */
  void delete(String sha256) throws IOException;

  /** The names of the blobs that start with two given hex digits, finished or not. */
  List<String> list(String prefix) throws IOException;

  /**
   * Removes what writes that crashed before a time have left, where {@link #list} does not show it.
   */
  default void sweepUnfinished(Instant before) {}

  /** The blob's own file, in a store that has one. */
  default Optional<Path> localFile(String sha256) {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
