package vitrine.media;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** The stored form of {@link FileVersion}. */
@Entity(name = "FileVersion")
public class FileVersionRow {
  @Id private long id;
  private String fileId;
  @Embedded private Content content;
  private String uploadedBy;
  private long createdAt;

  protected FileVersionRow() {}

  FileVersionRow(long id, MediaFile file) {
    this.id = id;
    fileId = file.id();
    content = file.content().copy();
    uploadedBy = file.uploadedBy();
    createdAt = file.contentAt().toEpochMilli();
  }

  FileVersion toRecord() {
    return new FileVersion(id, fileId, content, uploadedBy, Instant.ofEpochMilli(createdAt));
  }
}
