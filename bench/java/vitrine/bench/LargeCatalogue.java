package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vitrine.support.Programs;
import vitrine.support.Reply;

/** 100,000 invented products, beside Meilisearch and under load, and then 500,000. */
final class LargeCatalogue {
  private static final int SHEETS = 4;
  private static final int SHEETS_OF_THE_LARGEST = 20;
  private static final int CRAWLERS = 32;

  private LargeCatalogue() {}

  static void measure(Predicate<String> wanted) {
    try (Catalogue catalogue = new Catalogue()) {
      besideMeilisearch(catalogue);
      besideCrawlers(catalogue);
      noteMemory(catalogue);
      if (wanted.test("growth")) {
        grow(catalogue);
      }
      if (wanted.test("changes")) {
        WholeCatalogueWork.measure(catalogue);
      }
    }
  }

  private static void besideMeilisearch(Catalogue catalogue) {
    try (PeerCatalogue peer = new PeerCatalogue()) {
      double ours = 0;
      double theirs = 0;
      for (int sheet = 0; sheet < SHEETS; sheet++) {
        ours += catalogue.secondsToImportSheet();
        theirs += peer.secondsToImport(sheet);
      }
      Race.note(
          "| Import, until it can be searched | %.1f s | Meilisearch: %.1f s | **%.2f** |",
          ours, theirs, theirs / ours);
      Questions toUs = new Questions(1, 100);
      Questions toThem = new Questions(1, 100);
      Consumer<Reply> hasHits =
          reply -> assertThat(reply.text()).contains("\"id\"", "facetDistribution");
      new Race(50, 9)
          .time(
              "A new search with its counts",
              "ms",
              () -> toUs.searches(catalogue),
              "Meilisearch",
              () -> toThem.milliseconds(InventedProducts::search, peer::search, hasHits));
      new Race(20, 7)
          .time(
              "A table page, by two ranges and sorted",
              "ms",
              () -> toUs.pages(catalogue::table),
              "Meilisearch",
              () -> toThem.milliseconds(Ranges::any, peer::table, hasHits));
    }
  }

  private static void besideCrawlers(Catalogue catalogue) {
    Questions questions = new Questions(2, 30);
    Supplier<Double> table = () -> questions.pages(catalogue::staffTable);
    Stream.generate(table).limit(10).forEach(warmUp -> {});
    new Race(1, 5)
        .time(
            "The staff's table beside 32 crawlers",
            "ms",
            () -> whileCrawled(catalogue, table),
            "Idle",
            table::get);
  }

  private static double whileCrawled(Catalogue catalogue, Supplier<Double> work)
      throws InterruptedException {
    AtomicBoolean done = new AtomicBoolean();
    CountDownLatch underWay = new CountDownLatch(CRAWLERS);
    CompletableFuture<List<Boolean>> crawlers =
        CompletableFuture.supplyAsync(
            () ->
                Programs.together(
                    CRAWLERS,
                    crawler -> {
                      while (!done.get()) {
                        assertThat(catalogue.list(Ranges.any(ThreadLocalRandom.current())).status())
                            .isIn(200, 503);
                        underWay.countDown();
                      }
                      return true;
                    }));
    try {
      assertThat(underWay.await(1, TimeUnit.MINUTES)).isTrue();
      return work.get();
    } finally {
      done.set(true);
      crawlers.join();
    }
  }

  private static void grow(Catalogue reference) {
    try (Catalogue growing = new Catalogue()) {
      double seconds = 0;
      for (int sheet = 0; sheet < SHEETS; sheet++) {
        seconds += growing.secondsToImportSheet();
      }
      seconds += listsDuringAnImport(growing);
      for (int sheet = SHEETS + 1; sheet < SHEETS_OF_THE_LARGEST; sheet++) {
        seconds += growing.secondsToImportSheet();
      }
      Questions toLarger = new Questions(3, 100);
      Questions toReference = new Questions(3, 100);
      new Race(12, 9)
          .time(
              "A new search at 500,000 products",
              "ms",
              () -> toLarger.searches(growing),
              "100,000",
              () -> toReference.searches(reference));
      Race.note("Import of %,d products: %.0f s", growing.size(), seconds);
      noteMemory(growing);
    }
  }

  /** One visitor asks for five pages a second. Gives the seconds of the import. */
  private static double listsDuringAnImport(Catalogue catalogue) {
    Questions questions = new Questions(4, 1);
    Supplier<Double> page = () -> questions.pages(catalogue::list);
    Stream.generate(page).limit(800).forEach(warmUp -> {});
    Supplier<Double> afterAPause =
        () -> {
          LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
          return page.get();
        };
    double idle =
        Stream.generate(afterAPause).limit(30).mapToDouble(time -> time).average().orElseThrow();
    CompletableFuture<Double> importing =
        CompletableFuture.supplyAsync(catalogue::secondsToImportSheet);
    DoubleSummaryStatistics busy =
        Stream.generate(afterAPause)
            .takeWhile(time -> !importing.isDone())
            .mapToDouble(time -> time)
            .summaryStatistics();
    Race.note(
        "| A new list page during an import | %.1f ms, at most %.0f ms | Idle: %.1f ms | **%.2f**"
            + " |",
        busy.getAverage(), busy.getMax(), idle, idle / busy.getAverage());
    return importing.join();
  }

  private static void noteMemory(Catalogue catalogue) {
    Race.note(
        "With %,d products: resident %d MB, heap after a collection %d MB",
        catalogue.size(), catalogue.residentMegabytes(), catalogue.heapMegabytes());
  }
}
