package vitrine.media;

import java.time.Instant;

/** Content that a file had before it was replaced. */
public record FileVersion(
    long id, String fileId, Content content, String uploadedBy, Instant createdAt) {}
