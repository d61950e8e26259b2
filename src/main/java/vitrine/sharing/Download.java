package vitrine.sharing;

import java.time.Instant;

/** One download, or several in quick succession by one reader that ended in the same way. */
public record Download(
    String fileId,
    String release,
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

  /**
   * Who asked for which file. The release and the user are empty if there is none, and the link 0.
   */
  public record Request(String fileId, String release, String user, String address, long linkId) {
    public Request ofRelease(String label) {
      return new Request(fileId, label, user, address, linkId);
    }
  }
}
