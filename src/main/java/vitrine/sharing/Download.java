package vitrine.sharing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;

/** One download, or several in quick succession by one reader that ended in the same way. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Download {
  /** How a download ended. The end of one that S3 or nginx took over is not known. */
  public enum Outcome {
    COMPLETE,
    PARTIAL,
    ABORTED,
    HANDED_OVER
  }

  /** Who asked for which file. The user is empty for a visitor, and the link 0 if none was used. */
  public record Request(String fileId, String user, String address, long linkId) {}

  @Id private long id;
  private String fileId;
  private String userName;
  private String address;
  private long linkId;

  @Enumerated(EnumType.STRING)
  private Outcome outcome;

  private long firstAt;
  private long lastAt;
  private long bytesSent;
  private long repeats;

  protected Download() {}

  Download(long id, Request request, Outcome outcome, long firstAt) {
    this.id = id;
    this.fileId = request.fileId();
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

  public long id() {
    return id;
  }

  public String fileId() {
    return fileId;
  }

  public Instant at() {
    return Instant.ofEpochMilli(lastAt);
  }

  public String user() {
    return userName;
  }

  public String address() {
    return address;
  }

  public long linkId() {
    return linkId;
  }

  public Outcome outcome() {
    return outcome;
  }

  public long bytesSent() {
    return bytesSent;
  }

  public long count() {
    return repeats;
  }
}
