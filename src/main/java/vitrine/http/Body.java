package vitrine.http;

import java.util.ArrayList;
import java.util.List;

/** A response body as a list of pieces: literal text, and ranges of the content. */
public record Body(String contentType, List<Piece> pieces) {
  /** Text to send first, then a range of the content, which may be empty. */
  public record Piece(String lead, ByteRange range) {}

  private static final ByteRange NOTHING = new ByteRange(0, -1);

  public static Body of(String contentType, ByteRange range) {
    return new Body(contentType, List.of(new Piece("", range)));
  }

  /** A multipart/byteranges body (RFC 9110 section 14.6). */
  public static Body multipart(
      String contentType, List<ByteRange> ranges, long total, String boundary) {
    List<Piece> pieces = new ArrayList<>();
    for (ByteRange range : ranges) {
      String lead =
          "--"
              + boundary
              + "\r\nContent-Type: "
              + contentType
              + "\r\nContent-Range: "
              + range.contentRange(total)
              + "\r\n\r\n";
      pieces.add(new Piece(pieces.isEmpty() ? lead : "\r\n" + lead, range));
    }
    pieces.add(new Piece("\r\n--" + boundary + "--\r\n", NOTHING));
    return new Body("multipart/byteranges; boundary=" + boundary, pieces);
  }

  public long length() {
    long length = 0;
    for (Piece piece : pieces) {
      length += piece.lead().length() + piece.range().length();
    }
    return length;
  }
}
