package vitrine.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.text.Ids;

/** A stretch of an unfinished upload, kept as a blob so that any node can carry on from it. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ResumablePiece {
  @Id private String id;
  private String uploadId;
  private long startsAt;
  private String sha256;

  protected ResumablePiece() {}

  ResumablePiece(String uploadId, long startsAt, String sha256) {
    this.id = Ids.random();
    this.uploadId = uploadId;
    this.startsAt = startsAt;
    this.sha256 = sha256;
  }
}
