package vitrine.http;

/** The bytes from first to last, both included. */
public record ByteRange(long first, long last) {
  public long length() {
    return last - first + 1;
  }

  public String contentRange(long total) {
    return "bytes " + first + "-" + last + "/" + total;
  }
}
