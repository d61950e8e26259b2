package vitrine.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import vitrine.importing.plan.ImportOptions;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.support.Site;

class EventLogTest extends InProcess {
  private List<String> during(Runnable change) {
    long before = app.events.lastSequence();
    change.run();
    return app.events.after(before, 100).stream()
        .map(event -> event.type().label() + " " + event.subjectId())
        .toList();
  }

  @Test
  void eachStepInAProductsLifeWritesOneEvent() {
    List<String> created = during(() -> app.catalog.create(STAFF, change("name", "Lamp")));
    long id = Long.parseLong(created.get(0).split(" ")[1]);
    assertThat(created).containsExactly("product.created " + id);
    assertThat(during(() -> app.catalog.patch(STAFF, id, change("price", "5"))))
        .containsExactly("product.updated " + id);
    assertThat(during(() -> app.catalog.setTrashed(STAFF, id, true)))
        .containsExactly("product.deleted " + id);
    assertThat(during(() -> app.catalog.setTrashed(STAFF, id, false)))
        .containsExactly("product.created " + id);
    app.catalog.setTrashed(STAFF, id, true);
    assertThat(during(() -> app.catalog.purge(STAFF, id))).containsExactly("product.deleted " + id);
  }

  @Test
  void aChangeToAFileIsAlsoOneToItsProducts() {
    long product = app.catalog.create(STAFF, change("name", "Kettle")).id();
    MediaFile file =
        upload("a.bin", Fixtures.bytes(9, "event"), Map.of("product", Long.toString(product)));
    assertThat(
            during(() -> upload("a.bin", Fixtures.bytes(9, "next"), Map.of("replace", file.id()))))
        .containsExactlyInAnyOrder("file.updated " + file.id(), "product.updated " + product);
    assertThat(during(() -> purge(file)))
        .contains("file.deleted " + file.id(), "product.updated " + product);
  }

  @Test
  void aRefusedChangeWritesNothing() {
    assertThat(
            during(
                () ->
                    assertThatThrownBy(() -> app.catalog.create(STAFF, change("name", "")))
                        .isInstanceOf(Problem.class)))
        .isEmpty();
  }

  @Test
  void anImportEndsWithAnEventAfterThoseOfItsRows() {
    byte[] sheet = "SKU,Name\nEV-1,Cup\n".getBytes(UTF_8);
    assertThat(
            during(
                () ->
                    Programs.unchecked(
                        () ->
                            app.imports.importNow(
                                STAFF,
                                new ByteArrayInputStream(sheet),
                                sheet.length,
                                ImportOptions.parse(""),
                                false))))
        .extracting(event -> event.split(" ")[0])
        .containsExactly("product.created", "import.finished");
  }

  @Test
  void aCacheOutlastsASignInButNotAnEventOfItsTopic() {
    ReadCache<String, Long> cache = app.events.cache(1, EventType.Topic.PRODUCT);
    AtomicLong loads = new AtomicLong();
    app.accounts.createFirstAdmin(Site.PASSWORD);
    cache.get("", tx -> loads.incrementAndGet());
    app.credentials.signIn(STAFF);
    assertThat(cache.get("", tx -> loads.incrementAndGet())).isEqualTo(1);
    app.catalog.create(STAFF, change("name", "Vase"));
    assertThat(cache.get("", tx -> loads.incrementAndGet())).isEqualTo(2);
  }

  @Test
  void aFollowerIsToldOfEventsThatWereSweptOrReplacedByARestore() {
    long seen = app.events.lastSequence();
    app.catalog.create(STAFF, change("name", "Old"));
    sweepIn(Duration.ofDays(31));
    assertThatThrownBy(() -> app.events.after(seen, 9)).hasMessageContaining("are gone");
    long latest = app.events.lastSequence();
    assertThat(app.events.after(latest, 9)).isEmpty();
    app.database.change(EventLog::startAnew);
    assertThatThrownBy(() -> app.events.after(latest, 9)).hasMessageContaining("are gone");
  }
}
