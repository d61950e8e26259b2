package vitrine.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.boot.App;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.db.Paging;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.support.InProcess;
import vitrine.support.Interruptions;
import vitrine.support.OnSheets;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

/** Changes of more than one batch, on each database. */
class LongChangeIT {
  private static final Actor ANNA = new Actor(1, "anna", Role.EDITOR);
  private static final int PRODUCTS = 450;
  private static final List<Long> ALL = LongStream.rangeClosed(1, PRODUCTS).boxed().toList();

  private Map<String, String> settings;
  private App app;

  private void open(String database) throws IOException {
    settings = new HashMap<>(Map.of("VITRINE_DATA_DIR", Programs.folder("long").toString()));
    if (database.equals("PostgreSQL")) {
      settings.put("VITRINE_DB_URL", Postgres.newDatabase());
    }
    app = InProcess.open(settings);
    byte[] sheet =
        ALL.stream()
            .map(id -> "S" + id + ",Cup,100\n")
            .collect(Collectors.joining("", "SKU,Name,Price\n", ""))
            .getBytes(UTF_8);
    app.imports.importNow(
        ANNA, new ByteArrayInputStream(sheet), sheet.length, OnSheets.STRICT, false);
  }

  @AfterEach
  void close() {
    if (app != null) {
      app.close();
    }
  }

  private static Task raise() {
    return new BulkTask(BulkEdit.of(Repricing.of("value", "10")), Targets.families(ALL));
  }

  private Map<String, Long> prices() {
    return app.catalog.byId(ALL).values().stream()
        .collect(
            Collectors.groupingBy(
                product -> product.own().text(ProductField.PRICE), Collectors.counting()));
  }

  private Change undo(Change change) {
    return app.changes.finish(app.changes.undo(ANNA, change.id(), Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Derby", "PostgreSQL"})
  void itGoesOnAfterARestartChangesEachProductOnceAndSparesALaterEdit(String database)
      throws IOException {
    open(database);
    Change first = Interruptions.startAndStall(app, ANNA, raise());
    assertThat(first.state() + " " + first.products()).isEqualTo("RUNNING 200");
    assertThatThrownBy(() -> undo(first)).hasMessageContaining("still running");
    app.catalog.patch(ANNA, PRODUCTS, ProductChange.NONE.with(ProductField.PRICE, "50"));
    app.close();
    app = InProcess.open(settings);
    // The second waits for the first, and so raises what that has left.
    Change second =
        app.changes.finish(app.changes.start(ANNA, Optional.empty(), LongChangeIT::raise));
    Change done = app.history.get(first.id());
    assertThat(done.state() + " " + done.products() + " " + done.skipped()).isEqualTo("DONE 449 1");
    assertThat(prices()).isEqualTo(Map.of("121.00", 449L, "55.00", 1L));
    undo(second);
    undo(first);
    assertThat(prices()).isEqualTo(Map.of("100.00", 449L, "50.00", 1L));
    assertThat(
            app.history
                .page(
                    new History.Filter("anna", Optional.of(Change.Kind.UNDO), 0, Optional.empty()),
                    new Paging(1, 1))
                .total())
        .isEqualTo(2);
    assertThat(
            app.productSearch.count(
                ListFilters.ofChange(Params.parse("change=" + (first.id() + 1)), ANNA)))
        .isEqualTo(1);
    app.jobs.sweep(Instant.EPOCH);
    app.history.sweep(app.clock.instant().plusSeconds(1));
    assertThat(app.history.actors()).isEmpty();
  }

  @Test
  void aCancelledOneSaysHowFarItGotAndCanBeUndone() throws IOException {
    open("Derby");
    Change cancelled = app.changes.cancel(Interruptions.startAndStall(app, ANNA, raise()).id());
    app.history.sweep(Instant.EPOCH);
    app.jobs.sweep(app.clock.instant().plus(Duration.ofDays(3)));
    assertThat(app.history.get(cancelled.id()).state()).isEqualTo(Change.State.CANCELLED);
    assertThat(prices()).isEqualTo(Map.of("110.00", 200L, "100.00", 250L));
    assertThat(undo(cancelled).products()).isEqualTo(200);
    assertThat(prices()).containsOnlyKeys("100.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Derby", "PostgreSQL"})
  void aBackupHasTheHistoryAndARunningChangeCountsAsCancelledThere(String database)
      throws IOException {
    open(database);
    Change running = Interruptions.startAndStall(app, ANNA, raise());
    Path archive = Programs.folder("backup").resolve("backup.zip");
    try (OutputStream out = Files.newOutputStream(archive)) {
      app.backup.write(out);
    }
    app.close();
    app = InProcess.open(Map.of());
    app.restore.from(archive);
    assertThat(app.history.get(running.id()).state()).isEqualTo(Change.State.CANCELLED);
    undo(running);
    assertThat(prices()).containsOnlyKeys("100.00");
  }

  @Test
  void twoNodesThatGetTheSameRequestMakeOneChange() throws IOException {
    open("PostgreSQL");
    try (App other = InProcess.open(Map.of("VITRINE_DB_URL", settings.get("VITRINE_DB_URL")))) {
      List<App> nodes = List.of(app, other);
      assertThat(
              Programs.together(
                  2,
                  i ->
                      nodes
                          .get(i)
                          .changes
                          .finish(
                              nodes
                                  .get(i)
                                  .changes
                                  .start(ANNA, Optional.of("key"), LongChangeIT::raise))
                          .id()))
          .containsOnly(2L);
      assertThat(prices()).containsOnlyKeys("110.00");
    }
  }

  @Test
  void aShortUndoWaitsForARunningChangeAndASparedPriceKeepsItsSalePrice() throws IOException {
    open("Derby");
    app.catalog.patch(ANNA, PRODUCTS, ProductChange.NONE.with(ProductField.SALE_PRICE, "80"));
    Change brand =
        app.changes.start(
            ANNA,
            Optional.empty(),
            () ->
                new BulkTask(
                    BulkEdit.of(ProductChange.NONE.with(ProductField.BRAND, "A")),
                    Targets.families(List.of(1L))));
    Change running = Interruptions.startAndStall(app, ANNA, raise());
    app.catalog.patch(ANNA, PRODUCTS, ProductChange.NONE.with(ProductField.PRICE, "90"));
    undo(brand);
    assertThat(app.history.get(running.id()).state()).isEqualTo(Change.State.DONE);
    assertThat(app.catalog.get(PRODUCTS).own().text(ProductField.SALE_PRICE)).isEqualTo("80.00");
  }
}
