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
    long length,
    long offset,
    Instant expiresAt,
    Optional<JsonObject> receipt) {
  static final Duration LIFE = Duration.ofDays(1);

  static String nameIn(Map<String, String> metadata) {
    return FileNames.clean(metadata.getOrDefault("filename", metadata.getOrDefault("name", "")));
  }
}
