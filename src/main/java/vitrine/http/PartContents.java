package vitrine.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.fileupload2.core.MultipartInput.MalformedStreamException;

/**
 * A multipart body on its way to the parser, from which the parts' contents are taken out. The
 * parser compares every byte with the boundary, at half the speed of a disk, while a search that
 * skips ahead costs next to nothing. It is given one byte at a time, so it has read no content when
 * it announces a part, and then finds that part empty.
 */
final class PartContents extends InputStream {
  private static final byte[] LEAD = "\r\n--".getBytes(US_ASCII);

  /** By RFC 2046. */
  private static final int MAX_BOUNDARY_BYTES = 70;

  /** More than this between two contents is no header, and not worth giving byte by byte. */
  private static final int MAX_SINGLE_BYTES = 16 * 1024;

  private final InputStream body;
  private final byte[] buffer = new byte[64 * 1024];
  private final int[] skips = new int[256];
  private byte[] delimiter = {};
  private int head;
  private int tail;

  /** Where the search has got to. No delimiter starts between the head and here. */
  private int searched;

  private int singleBytes;

  /** From then on, the parser reads everything itself. */
  private boolean standingAside;

  PartContents(InputStream body) {
    this.body = body;
  }

  /** A second boundary is that of a nested part, which is left to the parser. */
  void expect(byte[] boundary) {
    if (delimiter.length > 0 || boundary.length > MAX_BOUNDARY_BYTES) {
      standingAside = true;
      return;
    }
    delimiter = Arrays.copyOf(LEAD, LEAD.length + boundary.length);
    System.arraycopy(boundary, 0, delimiter, LEAD.length, boundary.length);
    Arrays.fill(skips, delimiter.length);
    for (int at = 0; at < delimiter.length - 1; at++) {
      skips[delimiter[at] & 255] = delimiter.length - 1 - at;
    }
  }

  /** Of the part just announced, to be read to its end. Empty if the parser has it. */
  Optional<InputStream> content() {
    singleBytes = 0;
    searched = head;
    return standingAside ? Optional.empty() : Optional.of(new Content());
  }

  @Override
  public int read() throws IOException {
    return oneByteOf(this);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (head == tail && !fill()) {
      return -1;
    }
    standingAside |= ++singleBytes > MAX_SINGLE_BYTES;
    return take(into, from, Math.min(length, standingAside ? tail - head : 1));
  }

  private static int oneByteOf(InputStream in) throws IOException {
    byte[] one = new byte[1];
    return in.read(one, 0, 1) < 0 ? -1 : one[0] & 255;
  }

  private int take(byte[] into, int from, int count) {
    System.arraycopy(buffer, head, into, from, count);
    head += count;
    return count;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, head, buffer, 0, tail - head);
    tail -= head;
    head = 0;
    searched = 0;
    int count = body.read(buffer, tail, buffer.length - tail);
    tail += Math.max(0, count);
    return count >= 0;
  }

  /** Horspool's search. Moves on to the delimiter, or to where one might start in later bytes. */
  private boolean findDelimiter() {
    int length = delimiter.length;
    int at = searched;
    while (at + length <= tail
        && (buffer[at] != '\r' || !Arrays.equals(buffer, at, at + length, delimiter, 0, length))) {
      at += skips[buffer[at + length - 1] & 255];
    }
    searched = at;
    return at + length <= tail;
  }

  /** Ends before the delimiter, which stays for the parser. */
  private final class Content extends InputStream {
    @Override
    public int read() throws IOException {
      return oneByteOf(this);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      while (!findDelimiter() && searched == head) {
        if (!fill()) {
          throw new MalformedStreamException("The body ends within a part");
        }
      }
      return searched == head ? -1 : take(into, from, Math.min(length, searched - head));
    }
  }
}
