package vitrine.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonArray;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.support.Node;
import vitrine.support.Site;
import vitrine.text.Text;

/**
 * How often the first result is right, on the Abt-Buy catalogues of the Database Group Leipzig,
 * beside Meilisearch.
 */
final class SearchQuality {
  private static final int QUERIES = 400;

  /** A search, and the test for the name of its first result. */
  private record Question(String search, Predicate<String> right) {}

  private final Random random = new Random(1);
  private final Path folder;
  private final List<CSVRecord> products;

  SearchQuality(Path folder) throws IOException {
    this.folder = folder;
    products = rows("Abt.csv");
  }

  private List<CSVRecord> rows(String name) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(folder.resolve(name), ISO_8859_1)))
        .getRecords();
  }

  void measure() throws IOException {
    try (Node node = new Node(Map.of()).start();
        Meilisearch peer =
            new Meilisearch("searchableAttributes", List.of("name", "description"))) {
      Site admin = node.visitor().asAdmin();
      products.forEach(
          row -> admin.product("name", row.get("name"), "description", row.get("description")));
      peer.add(
          Jsons.value(products.stream().map(CSVRecord::toMap).toList()).toString().getBytes(UTF_8));
      Map<String, List<Question>> kinds =
          new TreeMap<>(
              Map.of(
                  "Another shop's title",
                  titles(),
                  "A model number, split",
                  models(),
                  "Two words, one mistyped",
                  mistyped()));
      kinds.forEach(
          (kind, questions) ->
              Race.note(
                  "| %s | **%.3f** | Meilisearch: %.3f |",
                  kind,
                  share(
                      questions,
                      search ->
                          node.visitor()
                              .get("/api/products?size=1&search=" + UrlText.encode(search))
                              .json()
                              .getJsonArray("items")),
                  share(
                      questions,
                      search -> peer.search("q", search, "limit", 1).json().getJsonArray("hits"))));
    }
  }

  private static double share(List<Question> questions, Function<String, JsonArray> engine) {
    return questions.stream()
            .filter(
                question ->
                    engine.apply(question.search()).stream()
                        .anyMatch(
                            first ->
                                question
                                    .right()
                                    .test(Text.key(first.asJsonObject().getString("name")))))
            .count()
        / (double) questions.size();
  }

  private List<Question> sample(Stream<Question> all) {
    List<Question> questions = new ArrayList<>(all.toList());
    Collections.shuffle(questions, random);
    return questions.subList(0, QUERIES);
  }

  private Stream<String> names() {
    return products.stream().map(row -> Text.key(row.get("name")));
  }

  private List<Question> titles() throws IOException {
    Map<String, String> names =
        products.stream()
            .collect(Collectors.toMap(row -> row.get("id"), row -> Text.key(row.get("name"))));
    Map<String, Set<String>> same =
        rows("abt_buy_perfectMapping.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get(1),
                    Collectors.mapping(row -> names.get(row.get(0)), Collectors.toSet())));
    return sample(
        rows("Buy.csv").stream()
            .filter(row -> same.containsKey(row.get("id")))
            .map(row -> new Question(row.get("name"), same.get(row.get("id"))::contains)));
  }

  private List<Question> models() {
    return sample(
        names()
            .map(name -> name.replaceAll(".* - ", ""))
            .filter(model -> model.matches("(?=.*\\d)(?=.*[a-z])[a-z\\d]{5,}"))
            .map(
                model -> {
                  int at = 2 + random.nextInt(model.length() - 3);
                  return new Question(
                      model.substring(0, at)
                          + (random.nextBoolean() ? " " : "-")
                          + model.substring(at),
                      name -> name.endsWith(" " + model));
                }));
  }

  /** Any product whose name has both words is right. */
  private List<Question> mistyped() {
    return sample(
        names()
            .map(
                name ->
                    Arrays.stream(name.split("[^a-z\\d]+"))
                        .filter(word -> word.matches("[a-z]{4,}"))
                        .distinct()
                        .collect(Collectors.toList()))
            .filter(words -> words.size() >= 2)
            .map(
                words -> {
                  Collections.shuffle(words, random);
                  StringBuilder slip = new StringBuilder(words.get(0));
                  int at = 1 + random.nextInt(slip.length() - 2);
                  char letter = slip.charAt(at);
                  switch (random.nextInt(3)) {
                    case 0 -> slip.deleteCharAt(at);
                    case 1 -> slip.insert(at, letter);
                    default -> slip.deleteCharAt(at).insert(at + 1, letter);
                  }
                  return new Question(
                      slip + " " + words.get(1),
                      name -> name.contains(words.get(0)) && name.contains(words.get(1)));
                }));
  }
}
