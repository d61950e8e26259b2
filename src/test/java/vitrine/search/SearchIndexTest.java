package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.db.Paging;
import vitrine.event.EventLog;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.support.InProcess;
import vitrine.support.Programs;

/** The index across restarts, with its folder and its database swapped and damaged. */
class SearchIndexTest {
  private final Path data = Programs.folder("index");

  private App open(String locale) throws IOException {
    return InProcess.open(Map.of("VITRINE_DATA_DIR", data.toString(), "VITRINE_LOCALE", locale));
  }

  private static Product add(App app, String name) {
    return app.catalog.create(Actor.SYSTEM, ProductChange.of(Map.of(ProductField.NAME, name)));
  }

  private static List<String> names(App app, String search) {
    await().pollDelay(Duration.ZERO).until(() -> app.index.current().hasWords());
    return app
        .productSearch
        .products(
            Actor.VISITOR,
            ProductQuery.of(ProductFilter.Scope.PUBLISHED, search),
            new Paging(1, 9),
            false)
        .page()
        .items()
        .stream()
        .map(listing -> listing.product().name())
        .toList();
  }

  @Test
  void itCatchesUpWithoutBeingBuiltAnewAndIsBuiltAnewWhenDamaged() throws IOException {
    try (App app = open("en-US")) {
      add(app, "Oak chairs");
      assertThat(names(app, "chair")).hasSize(1);
    }
    try (App app = open("en-US")) {
      add(app, "Pine chairs");
      assertThat(names(app, "chair")).hasSize(2);
      assertThat(app.index.state().indexed()).as("products indexed by a rebuild").isZero();
    }
    for (Path file : Programs.filesIn(data.resolve("index"))) {
      if (file.toString().endsWith(".cfs")) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2]++;
        Files.write(file, bytes);
      }
    }
    try (App app = open("en-US")) {
      assertThat(names(app, "chair")).hasSize(2);
      assertThat(app.index.state().indexed()).isEqualTo(2);
    }
  }

  @Test
  void itFollowsEachWriteAndARestoreAndSortsInTheSitesLanguage() throws IOException {
    try (App app = open("sv-SE")) {
      Stream.of("Öskar", "Zinkhink", "Åra").forEach(name -> add(app, name));
      assertThat(names(app, "")).containsExactly("Zinkhink", "Åra", "Öskar");
      app.catalog.patch(Actor.SYSTEM, 1, ProductChange.of(Map.of(ProductField.NAME, "Ankare")));
      app.catalog.purge(Actor.SYSTEM, app.catalog.setTrashed(Actor.SYSTEM, 2, true).id());
      assertThat(names(app, "")).containsExactly("Ankare", "Åra");
      app.database.change(
          tx -> {
            tx.execute("UPDATE Product p SET p.name = 'Restored'");
            EventLog.startAnew(tx);
          });
      assertThat(names(app, "restored")).hasSize(2);
    }
  }

  @Test
  void afterAFullDiskItGoesOnFromItsLastCommit() throws IOException {
    try (App app = open("en-US")) {
      add(app, "Oak chairs");
      names(app, "chair");
    }
    try (App app = open("en-US")) {
      names(app, "chair");
      add(app, "Pine chairs");
      app.index.dropWords(app.index.current().words(), new IOException("No space left on device"));
      add(app, "Teak chairs");
      assertThat(names(app, "chair")).hasSize(3);
      assertThat(app.index.state().indexed()).as("products indexed by a rebuild").isZero();
    }
  }

  @Test
  void listsAndTheirCountsWorkWhileNoWordsCanBeWritten() throws IOException {
    Files.writeString(data.resolve("index"), "in the way");
    try (App app = open("en-US")) {
      add(app, "Oak chairs");
      Results<Hit> found =
          app.productSearch.products(
              Actor.VISITOR,
              ProductQuery.of(ProductFilter.Scope.PUBLISHED, "oak"),
              new Paging(1, 9),
              true);
      assertThat(
              List.of(
                  found.plainSearch(), found.page().total(), app.index.state().failure().isEmpty()))
          .containsExactly(true, 1L, false);
      app.catalog.patch(Actor.SYSTEM, 1, ProductChange.of(Map.of(ProductField.BRAND, "Kvist")));
      assertThat(app.productSearch.overview(ProductFilter.Scope.PUBLISHED).brands())
          .extracting(Refinements.Count::value)
          .containsExactly("Kvist");
      Files.delete(data.resolve("index"));
      assertThat(names(app, "chair oka")).hasSize(1);
    }
  }
}
