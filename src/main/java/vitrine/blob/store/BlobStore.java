package vitrine.blob.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where blobs live. Every store passes the same contract test. */
public interface BlobStore extends AutoCloseable {
  /**
   * Stores a file's bytes whole and durably, in place of any before. The file stays where it is.
   */
  void put(String sha256, Path file) throws IOException;

  /** Reads from an offset on. An unknown blob is a {@link NoSuchFileException}. */
  InputStream open(String sha256, long offset) throws IOException;

  boolean exists(String sha256) throws IOException;

  /** Deleting what is not there is no error. A delete that fails may still take effect later. */
  void delete(String sha256) throws IOException;

  /** The sizes of the blobs that start with two given hex digits, finished or not, by name. */
  Map<String, Long> list(String prefix) throws IOException;

  /** Whether it holds no blob. */
  default boolean isEmpty() throws IOException {
    for (String prefix : prefixes()) {
      if (!list(prefix).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Where the store is, for the operator. */
  String location();

  /** An address at which the store itself serves the blob with these headers, if it can do so. */
  default Optional<String> presign(
      String sha256, String contentType, String disposition, Duration life) {
    return Optional.empty();
  }

  /** The 256 prefixes, by which any number of blobs is walked in bounded memory. */
  static List<String> prefixes() {
    return IntStream.range(0, 256).mapToObj("%02x"::formatted).toList();
  }

  /** Besides its blobs, a store holds the id of its installation. */
  static boolean isBlobName(String name) {
    return name.length() == 64 && name.chars().allMatch(HexFormat::isHexDigit);
  }

  /**
   * Removes what writes that crashed before a time have left, where {@link #list} does not show it.
   */
  default void sweepUnfinished(Instant before) {}

  /** Whether its blobs take their room from the data folder's disk. */
  default boolean sharesDataDisk() {
    return false;
  }

  /** The blob's own file, in a store that has one. */
  default Optional<Path> localFile(String sha256) {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
