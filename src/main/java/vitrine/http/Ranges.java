package vitrine.http;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a Range header (RFC 9110 section 14.1). */
final class Ranges {
  /** Section 14.2 lets a server ignore a request for many small ranges. */
  static final int MAX_PARTS = 64;

  private static final Pattern SPEC = Pattern.compile("(\\d*+)-(\\d*+)");
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private Ranges() {}

  /** A header in another unit, or one that is not valid, is ignored. */
  static Answer select(String header, long length) {
    if (!header.regionMatches(true, 0, "bytes=", 0, 6) || length == 0) {
      return new Answer.Whole();
    }
    List<String> specs =
        Arrays.stream(header.substring(6).split(",", -1))
            .map(String::strip)
            .filter(spec -> !spec.isEmpty())
            .toList();
    List<ByteRange> ranges = new ArrayList<>();
    for (String text : specs) {
      Matcher spec = SPEC.matcher(text);
      if (!spec.matches() || text.equals("-") || isBackwards(spec.group(1), spec.group(2))) {
        return new Answer.Whole();
      }
      ByteRange range = resolve(spec.group(1), spec.group(2), length);
      if (range.first() < length) {
        merge(ranges, range);
      }
    }
    if (specs.isEmpty() || ranges.size() > MAX_PARTS) {
      return new Answer.Whole();
    }
    return ranges.isEmpty() ? new Answer.Unsatisfiable() : new Answer.Parts(List.copyOf(ranges));
  }

  private static boolean isBackwards(String first, String last) {
    return !first.isEmpty()
        && !last.isEmpty()
        && new BigInteger(first).compareTo(new BigInteger(last)) > 0;
  }

  private static ByteRange resolve(String first, String last, long length) {
    if (first.isEmpty()) {
      return new ByteRange(Math.max(0, length - clamped(last)), length - 1);
    }
    return new ByteRange(
        clamped(first), last.isEmpty() ? length - 1 : Math.min(clamped(last), length - 1));
  }

  private static long clamped(String digits) {
    return new BigInteger(digits).min(LARGEST).longValue();
  }

  /** Section 15.3.7.2: ranges that overlap or touch become one; the rest keep their order. */
  private static void merge(List<ByteRange> ranges, ByteRange added) {
    ByteRange union = added;
    int place = ranges.size();
    for (int i = ranges.size() - 1; i >= 0; i--) {
      ByteRange other = ranges.get(i);
      if (other.first() <= union.last() + 1 && union.first() <= other.last() + 1) {
        union =
            new ByteRange(
                Math.min(union.first(), other.first()), Math.max(union.last(), other.last()));
        ranges.remove(i);
        place = i;
      }
    }
    ranges.add(place, union);
  }
}
