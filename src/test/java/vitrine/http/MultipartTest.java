package vitrine.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.problem.Problem;

class MultipartTest {
  private static final String TYPE = "multipart/form-data; boundary=";

  private static String part(String boundary, String content) {
    return "--"
        + boundary
        + "\r\nContent-Disposition: form-data; name=a; filename=a\r\n\r\n"
        + content
        + "\r\n";
  }

  /** The body arrives in pieces of at most so many bytes, and so much is read of each part. */
  private static List<String> contents(String boundary, String body, int piece, int wanted)
      throws IOException {
    InputStream in =
        new ByteArrayInputStream(body.getBytes(ISO_8859_1)) {
          @Override
          public synchronized int read(byte[] into, int from, int length) {
            return super.read(into, from, Math.min(length, piece));
          }
        };
    List<String> found = new ArrayList<>();
    Multipart.read(
        TYPE + boundary,
        in,
        part -> found.add(new String(part.content().readNBytes(wanted), ISO_8859_1)));
    return found;
  }

  /** Made of the starts of a delimiter, and of anything else. */
  private static String nearMisses(Random random, String boundary) {
    String delimiter = "\r\n--" + boundary;
    return Stream.generate(
            () ->
                random.nextBoolean()
                    ? delimiter.substring(0, random.nextInt(delimiter.length()))
                    : Character.toString(128 + random.nextInt(128)).repeat(random.nextInt(3)))
        .limit(random.nextInt(1 << random.nextInt(15)))
        .collect(Collectors.joining())
        .replace(delimiter, "\u0000");
  }

  @Property(seed = "2046", tries = 300)
  void eachPartComesWholeHoweverTheBodyIsCut(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String boundary =
        "-".repeat(random.nextInt(75)) + List.of("a", "aa", "Zz9").get(random.nextInt(3));
    List<String> sent =
        Stream.generate(() -> nearMisses(random, boundary)).limit(1 + random.nextInt(4)).toList();
    String body =
        sent.stream()
            .map(content -> part(boundary, content))
            .collect(Collectors.joining("", "", "--" + boundary + "--\r\n"));
    int piece = 1 + random.nextInt(1 << random.nextInt(18));
    assertThat(contents(boundary, body, piece, Integer.MAX_VALUE)).isEqualTo(sent);
    assertThat(contents(boundary, body, piece, 3))
        .isEqualTo(
            sent.stream()
                .map(content -> content.substring(0, Math.min(3, content.length())))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 16_300, 16_330, 100_000})
  void aPreambleAndANamelessPartAreSkipped(int length) throws IOException {
    String filler = "x".repeat(length);
    String body =
        filler
            + "\r\n"
            + part("b", "one")
            + "--b\r\nX: y\r\n\r\n"
            + filler
            + "\r\n"
            + part("b", "two")
            + "--b--";
    assertThat(contents("b", body, 5000, 100)).containsExactly("one", "two");
  }

  @Test
  void nestedFilesAreParts() throws IOException {
    String body =
        part("b", "before")
            + "--b\r\n"
            + "Content-Disposition: form-data; name=a\r\n"
            + "Content-Type: multipart/mixed; boundary=c\r\n\r\n"
            + part("c", "one")
            + part("c", "two")
            + "--c--\r\n--b--";
    assertThat(contents("b", body, 5000, 100)).containsExactly("before", "one", "two");
  }

  @Test
  void aBodyCutWithinAPartIsRefused() {
    String body = part("b", "one") + part("b", "two") + "--b";
    for (int end = body.lastIndexOf("Content"); end < body.length(); end++) {
      String cut = body.substring(0, end);
      assertThatThrownBy(() -> contents("b", cut, 7, 100)).as(cut).isInstanceOf(Problem.class);
    }
  }
}
