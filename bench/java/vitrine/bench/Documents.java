package vitrine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import vitrine.http.UrlText;
import vitrine.support.Node;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

/** A library of invented texts, of 200 words each. */
final class Documents implements AutoCloseable {
  private static final int SMALL = 10_000;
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
        .pollInterval(Duration.ofSeconds(10))
        .until(
            () ->
                admin.get("/api/files?search=closing").at("/total").equals(Integer.toString(size)));
  }

  static void measure() {
    try (Documents small = new Documents(SMALL);
        Documents large = new Documents(10 * SMALL)) {
      Map<String, IntFunction<String>> searches = new LinkedHashMap<>();
      searches.put("a code that one file has", Documents::code);
      for (int words : List.of(2, 20)) {
        searches.put(
            words + " words", number -> Vocabulary.words(new SplittableRandom(number), words));
      }
      searches.forEach(
          (name, search) -> {
            Questions toLarge = new Questions(1, 20);
            Questions toSmall = new Questions(1, 20);
            new Race(12, 7)
                .time(
                    "A document search for " + name + ", 100,000 files",
                    "ms",
                    () -> large.search(toLarge, search),
                    "10,000 files",
                    () -> small.search(toSmall, search));
          });
    }
  }

  /** Each has an error code of its own. */
  private static String text(int number) {
    return Vocabulary.words(new SplittableRandom(number), 198) + " " + code(number) + " closing";
  }

  private static String code(int number) {
    return "E" + (1_000_000 + number);
  }

  /** The search is made from the number of a text that both libraries have. */
  private double search(Questions questions, IntFunction<String> search) {
    return questions.milliseconds(
        random -> search.apply(random.nextInt(SMALL)),
        words -> admin.get("/api/files?search=" + UrlText.encode(words)),
        reply -> assertThat(reply.expect(200).at("/total")).isNotEqualTo("0"));
  }

  @Override
  public void close() {
    node.close();
  }
}
