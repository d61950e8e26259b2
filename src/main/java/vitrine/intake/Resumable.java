package vitrine.intake;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import vitrine.media.FileNames;

/**
 * An upload that arrives over several requests.
 *
 * @param receipt what became of the upload once it is finished, as the answer that is kept for its
 *     client
 */
public record Resumable(
    String id,
    long ownerId,
    Map<String, String> metadata,
    String sentMetadata,
    long length,
    long offset,
    Instant expiresAt,
    Optional<JsonObject> receipt) {
  /** The length of an upload whose client has not said it yet. */
  public static final long DEFERRED = -1;

  static final Duration LIFE = Duration.ofDays(1);

  /** With the folders that the client has put before it. */
  static String pathIn(Map<String, String> metadata) {
    return metadata.getOrDefault("filename", metadata.getOrDefault("name", ""));
  }

  static String nameIn(Map<String, String> metadata) {
    return FileNames.clean(pathIn(metadata));
  }
}
