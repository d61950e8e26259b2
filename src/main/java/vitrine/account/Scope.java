package vitrine.account;

/** What a token is for. It only narrows what its owner's role allows. */
public enum Scope {
  ALL,
  READ,
  UPLOAD,
  METRICS,
  BACKUP;

  /** The path is a route's. A backup holds secrets, so reading does not cover it. */
  public boolean covers(String method, String path) {
    boolean upload = path.equals("/uploads") || path.startsWith("/uploads/");
    return switch (this) {
      case ALL -> true;
      case READ -> method.matches("GET|HEAD|OPTIONS") && !upload && !path.equals("/api/backup");
      case UPLOAD -> upload;
      case METRICS -> path.equals("/api/metrics");
      case BACKUP -> path.equals("/api/backup");
    };
  }
}
