package vitrine.sharing;

import java.time.Instant;

/** One download, or several in quick succession by one reader that ended in the same way. */
public record Download(
    String fileId,
    Instant at,
    String user,
    String address,
    long linkId,
    Download.Outcome outcome,
    long bytesSent,
    long count) {
  /** How a download ended. The end of one that S3 or nginx took over is not known. */
  public enum Outcome {
    COMPLETE,
    PARTIAL,
    ABORTED,
    HANDED_OVER
  }

  /** Who asked for which file. The user is empty for a visitor, and the link 0 if none was used. */
  public record Request(String fileId, String user, String address, long linkId) {}
}
