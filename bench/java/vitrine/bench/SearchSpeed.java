package vitrine.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.support.Node;

/**
 * Lists and searches at 100,000 products, beside an earlier release, beside 10,000, and in five
 * languages. Ratios are of time.
 */
final class SearchSpeed {
  private SearchSpeed() {}

  static void measure(Path earlierJar) throws IOException {
    try (Catalogue large = new Catalogue(100_000);
        Catalogue small = new Catalogue(10_000);
        Catalogue translated =
            new Catalogue(100_000, new Node(Map.of()), List.of("de", "fr", "pl", "sv"));
        Catalogue earlier = new Catalogue(100_000, new Node(Map.of()).from(earlierJar))) {
      double earlierImport = earlier.importAll();
      small.importAll();
      Race.note("Import in five languages: %.0f s", translated.importAll());
      translated.translateSharedWords();
      new Race(0, 1)
          .run("Import of new rows", "s", large::importAll, "Release 1", () -> earlierImport);
      Race.note(
          "Slowest page during the import: %.0f ms, in release 1 %.0f ms",
          large.slowestPage(), earlier.slowestPage());
      Map<String, Function<Catalogue, Double>> work = new LinkedHashMap<>();
      work.put("A search page with its counts, never asked before", Catalogue::search);
      work.put(
          "The list's first page right after a change", catalogue -> catalogue.afterChange("/"));
      work.put(
          "The list's last page", catalogue -> catalogue.pages("/?page=" + catalogue.size() / 25));
      work.put("The gallery right after a change", catalogue -> catalogue.afterChange("/gallery"));
      // The pages' own code is compiled only after some thousands of requests.
      Stream.of(large, small, translated, earlier)
          .forEach(
              catalogue ->
                  IntStream.range(0, 1500).forEach(i -> catalogue.pages("/?page=" + (1 + i % 20))));
      work.forEach(
          (name, measure) -> {
            IntStream.range(0, 20)
                .forEach(
                    i -> {
                      measure.apply(large);
                      measure.apply(small);
                      measure.apply(translated);
                    });
            new Race(5, 15)
                .run(
                    name,
                    "ms",
                    () -> measure.apply(large),
                    "Release 1",
                    () -> measure.apply(earlier));
            new Race(2, 15)
                .run(
                    name,
                    "ms",
                    () -> measure.apply(large),
                    "10,000 products",
                    () -> measure.apply(small));
            new Race(2, 15)
                .run(
                    name + ", in five languages",
                    "ms",
                    () -> measure.apply(translated),
                    "One language",
                    () -> measure.apply(large));
          });
      new Race(0, 1)
          .run(
              "Resident memory after load",
              "MB",
              large::residentAfterLoad,
              "Release 1",
              earlier::residentAfterLoad);
      Race.note(
          "Heap after a collection: %d MB, at 10,000 products %d MB, in five languages %d MB",
          large.heapMegabytes(), small.heapMegabytes(), translated.heapMegabytes());
      new Race(0, 1)
          .run(
              "A full rebuild of the index",
              "s",
              large::rebuild,
              "Release 1's import",
              () -> earlierImport);
    }
  }
}
