package vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordered by the sections of RFC 9110. The content has 100 bytes and the tag "a". */
class AnswerTest {
  private static final String THEN = "Sun, 06 Nov 1994 08:49:37 GMT";
  private static final Validators CURRENT =
      new Validators("\"a\"", Instant.parse("1994-11-06T08:49:37.500Z"), true);

  private static String answer(String method, Validators current, String headers) {
    Map<String, String> map =
        Arrays.stream(
                headers
                    .replace("THEN", THEN)
                    .replace("BEFORE", THEN.replace(":37", ":36"))
                    .replace("AFTER", THEN.replace(":37", ":38"))
                    .split(" & "))
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Answer answer = Answer.to(method, map::get, current, 100);
    return answer instanceof Answer.Parts parts
        ? parts.ranges().stream()
            .map(range -> range.first() + "-" + range.last())
            .collect(Collectors.joining(","))
        : answer.getClass().getSimpleName();
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          13.1.1 | If-Match: "a" | Whole
          13.1.1 | If-Match: "x", "a" | Whole
          13.1.1 | If-Match: * | Whole
          13.1.1 | If-Match: "x" | PreconditionFailed
          13.1.1 | If-Match: W/"a" | PreconditionFailed
          13.1.2 | If-None-Match: "a" | NotModified
          13.1.2 | If-None-Match: "x,y", W/"a" | NotModified
          13.1.2 | If-None-Match: * | NotModified
          13.1.2 | If-None-Match: "x" | Whole
          13.1.3 | If-Modified-Since: THEN | NotModified
          13.1.3 | If-Modified-Since: AFTER | NotModified
          13.1.3 | If-Modified-Since: BEFORE | Whole
          13.1.3 | If-Modified-Since: Sunday, 06-Nov-94 08:49:37 GMT | NotModified
          13.1.3 | If-Modified-Since: Sun Nov  6 08:49:37 1994 | NotModified
          13.1.3 | If-Modified-Since: yesterday | Whole
          13.1.3 | If-Modified-Since: THEN, THEN | Whole
          13.1.3 | If-Modified-Since: THEN & If-None-Match: "x" | Whole
          13.1.4 | If-Unmodified-Since: THEN | Whole
          13.1.4 | If-Unmodified-Since: BEFORE | PreconditionFailed
          13.1.4 | If-Unmodified-Since: never | Whole
          13.1.4 | If-Unmodified-Since: BEFORE & If-Match: "a" | Whole
          13.1.5 | If-Range: "a" & Range: bytes=1-2 | 1-2
          13.1.5 | If-Range: THEN & Range: bytes=1-2 | 1-2
          13.1.5 | If-Range: "x" & Range: bytes=1-2 | Whole
          13.1.5 | If-Range: W/"a" & Range: bytes=1-2 | Whole
          13.1.5 | If-Range: AFTER & Range: bytes=1-2 | Whole
          13.1.5 | If-Range: "x" & Range: bytes=500- | Whole
          13.2.2 | If-Match: "x" & If-None-Match: "a" | PreconditionFailed
          13.2.2 | If-None-Match: "a" & Range: bytes=500- | NotModified
          14.1.1 | Range: bytes=5-2 | Whole
          14.1.1 | Range: bytes=a-b | Whole
          14.1.1 | Range: bytes= | Whole
          14.1.1 | Range: BYTES=1-2, ,5-6 | 1-2,5-6
          14.1.2 | Range: bytes=0-1 | 0-1
          14.1.2 | Range: bytes=90- | 90-99
          14.1.2 | Range: bytes=-10 | 90-99
          14.1.2 | Range: bytes=-500 | 0-99
          14.1.2 | Range: bytes=90-500 | 90-99
          14.1.2 | Range: bytes=90-99999999999999999999999 | 90-99
          14.1.2 | Range: bytes=100- | Unsatisfiable
          14.1.2 | Range: bytes=99999999999999999999999- | Unsatisfiable
          14.1.2 | Range: bytes=-0 | Unsatisfiable
          14.1.2 | Range: bytes=200-300,5-6 | 5-6
          14.2 | Range: lines=1-2 | Whole
          14.2 | Range: bytes=0-,0-,0- | 0-99
          15.3.7.2 | Range: bytes=50-60,0-9,55-70,10-19 | 50-70,0-19
          """)
  void answersAGet(String section, String headers, String expected) {
    assertThat(answer("GET", CURRENT, headers)).as(section).isEqualTo(expected);
  }

  @Test
  void ignoresARangeOnHead() {
    assertThat(answer("HEAD", CURRENT, "Range: bytes=0-1")).isEqualTo("Whole");
  }

  @Test
  void aDateThatTwoContentsShareProvesNothing() {
    Validators changedTwice = new Validators(CURRENT.etag(), CURRENT.modified(), false);
    assertThat(answer("GET", changedTwice, "If-Range: THEN & Range: bytes=1-2")).isEqualTo("Whole");
    assertThat(answer("GET", changedTwice, "If-Modified-Since: THEN")).isEqualTo("Whole");
  }

  @Test
  void ignoresTooManyRanges() {
    assertThat(
            Ranges.select(
                IntStream.rangeClosed(0, Ranges.MAX_PARTS)
                    .mapToObj(i -> 2 * i + "-" + 2 * i)
                    .collect(Collectors.joining(",", "bytes=", "")),
                1000))
        .isInstanceOf(Answer.Whole.class);
  }

  @Property(seed = "9110")
  void anyRangeSetReassemblesToTheBytesAskedForEachOnce(
      @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 20)
          List<@IntRange(max = 40_000) Integer> codes) {
    BitSet asked = new BitSet();
    StringJoiner header = new StringJoiner(",", "bytes=", "");
    for (int code : codes) {
      int first = code % 230;
      int last = first + code / 1000;
      header.add(code % 7 == 0 ? "-" + first : code % 7 == 1 ? first + "-" : first + "-" + last);
      asked.set(code % 7 == 0 ? Math.max(0, 200 - first) : first, code % 7 <= 1 ? 300 : last + 1);
    }
    asked.clear(200, 400);
    BitSet sent = new BitSet();
    if (Ranges.select(header.toString(), 200) instanceof Answer.Parts parts) {
      for (Body.Piece piece : Body.multipart("a/b", parts.ranges(), 200, "x").pieces()) {
        Matcher stated = Pattern.compile("bytes (\\d+)-(\\d+)/200").matcher(piece.lead());
        for (int at = (int) piece.range().first(); at <= piece.range().last(); at++) {
          assertThat(sent.get(at)).isFalse();
          sent.set(at);
        }
        assertThat(
                stated.find()
                    ? new ByteRange(
                        Long.parseLong(stated.group(1)), Long.parseLong(stated.group(2)))
                    : new ByteRange(0, -1))
            .isEqualTo(piece.range());
      }
    }
    assertThat(sent).isEqualTo(asked);
  }
}
