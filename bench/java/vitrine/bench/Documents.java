package vitrine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vitrine.http.UrlText;
import vitrine.support.Node;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

/** A library of invented texts, of 200 words each. */
final class Documents implements AutoCloseable {
  private static final int FILES_OF_A_REQUEST = 1000;

  private final Node node = new Node(Map.of()).atFullSpeed().start();
  private final Site admin = new Site(node.visitor().base(), Map.of(), false).asAdmin();

  private Documents(int size) {
    for (int from = 0; from < size; from += FILES_OF_A_REQUEST) {
      admin
          .multipart(
              "/uploads?visibility=public",
              IntStream.range(from, from + FILES_OF_A_REQUEST)
                  .mapToObj(i -> Piece.file("note-" + i + ".txt", text(i).getBytes(UTF_8)))
                  .toArray(Piece[]::new))
          .expect(201);
    }
    await()
        .atMost(Duration.ofMinutes(30))
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                admin.get("/api/files?search=closing").at("/total").equals(Integer.toString(size)));
  }

  static void measure() {
    try (Documents small = new Documents(10_000);
        Documents large = new Documents(100_000)) {
      for (int words : List.of(2, 20)) {
        Questions toLarge = new Questions(words, 20);
        Questions toSmall = new Questions(words, 20);
        new Race(8, 7)
            .time(
                "A document search of " + words + " words, 100,000 files",
                "ms",
                () -> large.search(toLarge, words),
                "10,000 files",
                () -> small.search(toSmall, words));
      }
    }
  }

  private static String text(int number) {
    return Vocabulary.words(new SplittableRandom(number), 199) + " closing";
  }

  /** For the first words of a text that both libraries have. */
  private double search(Questions questions, int words) {
    return questions.milliseconds(
        random -> Vocabulary.words(new SplittableRandom(random.nextInt(10_000)), words),
        search -> admin.get("/api/files?search=" + UrlText.encode(search)),
        reply -> assertThat(reply.expect(200).at("/total")).isNotEqualTo("0"));
  }

  @Override
  public void close() {
    node.close();
  }
}
