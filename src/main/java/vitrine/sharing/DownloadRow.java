package vitrine.sharing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;

/** The stored form of {@link Download}. */
@Entity(name = "Download")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class DownloadRow {

  @Id private long id;
  private String fileId;
  private String releaseLabel;
  private String userName;
  private String address;
  private long linkId;

  @Enumerated(EnumType.STRING)
  private Download.Outcome outcome;

  private long firstAt;
  private long lastAt;
  private long bytesSent;
  private long repeats;

  protected DownloadRow() {}

  DownloadRow(long id, Download.Request request, Download.Outcome outcome, long firstAt) {
    this.id = id;
    this.fileId = request.fileId();
    this.releaseLabel = request.release();
    this.userName = request.user();
    this.address = request.address();
    this.linkId = request.linkId();
    this.outcome = outcome;
    this.firstAt = firstAt;
  }

  void add(long count, long bytes, long at) {
    repeats += count;
    bytesSent += bytes;
    lastAt = at;
  }

  long id() {
    return id;
  }

  Download toRecord() {
    return new Download(
        fileId,
        releaseLabel,
        Instant.ofEpochMilli(lastAt),
        userName,
        address,
        linkId,
        outcome,
        bytesSent,
        repeats);
  }
}
