package vitrine.media;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** Content that a file had before it was replaced. */
@Entity
public class FileVersion {
  @Id private long id;
  private String fileId;
  @Embedded private Content content;
  private String uploadedBy;
  private long createdAt;

  protected FileVersion() {}

  FileVersion(long id, MediaFile file) {
    this.id = id;
    fileId = file.id();
    content = file.content().copy();
    uploadedBy = file.uploadedBy();
    createdAt = file.contentAt().toEpochMilli();
  }

  public long id() {
    return id;
  }

  public String fileId() {
    return fileId;
  }

  public Content content() {
    return content;
  }

  public String uploadedBy() {
    return uploadedBy;
  }

  public Instant createdAt() {
    return Instant.ofEpochMilli(createdAt);
  }
}
