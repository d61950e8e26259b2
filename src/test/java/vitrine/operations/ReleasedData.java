package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.blob.Pairing;
import vitrine.blob.store.DiskStore;
import vitrine.boot.App;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductWithFiles;
import vitrine.event.EventLog;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.media.MediaFile;
import vitrine.release.Release;
import vitrine.sharing.ShareLink;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

/**
 * What earlier releases stored. Each backup was written by its release, and gives the rows of that
 * release's database too. Release 2 made its own from release 1's, and added files and a page.
 */
abstract class ReleasedData {
  private static Path backupOf(int release) {
    return Path.of("src/test/resources/released/backup-" + release + ".zip");
  }

  /** The JDBC address of a new database, for an installation with this data folder. */
  abstract String newDatabase(Path data);

  static App open(Path data, String url) throws IOException {
    return InProcess.open(
        Map.of(
            "VITRINE_DATA_DIR",
            data.toString(),
            "VITRINE_DB_URL",
            url.startsWith("jdbc:derby") ? "" : url));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBackupIsRestoredWhole(int release) throws IOException {
    Path data = Programs.folder("restored");
    try (App app = open(data, newDatabase(data))) {
      // A product that was tried out and deleted has left its history, and the installation counts
      // as empty.
      long tried =
          app.catalog
              .create(Actor.SYSTEM, ProductChange.of(Map.of(ProductField.NAME, "Trial")))
              .id();
      app.catalog.purge(Actor.SYSTEM, app.catalog.setTrashed(Actor.SYSTEM, tried, true).id());
      app.restore.from(backupOf(release));
      assertThat(app.history.actors()).isEmpty();
      assertWhole(app, release);
    }
  }

  @Test
  void theSecondReleasesDatabaseAndStoreOpenWhole() throws Exception {
    Path data = Programs.folder("upgraded");
    String url = newDatabase(data);
    writeAsReleased(data, url, 2, "13");
    try (App app = open(data, url)) {
      assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
      app.database.change(EventLog::startAnew);
      assertWhole(app, 2);
    }
  }

  @Test
  void theFirstReleasesDatabaseAndStoreOpenWholeAndAnUnfinishedImportGoesOn() throws Exception {
    Path data = Programs.folder("upgraded");
    String url = newDatabase(data);
    writeAsReleased(data, url, 1, "1");
    addUnfinishedImport(data, url);
    try (App app = open(data, url)) {
      assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
      assertThat(app.jobRunner.runIfDue("unfinished")).isTrue();
      assertThat(app.catalog.bySku(List.of("CUP-1"))).hasSize(1);
      assertWhole(app, 1);
    }
  }

  private static void writeAsReleased(Path data, String url, int release, String lastMigration)
      throws Exception {
    Flyway.configure()
        .dataSource(url, null, null)
        .locations("classpath:sql/" + url.split(":")[1])
        .target(lastMigration)
        .load()
        .migrate();
    DiskStore store = new DiskStore(data.resolve("blobs"));
    try (Connection connection = DriverManager.getConnection(url);
        ZipFile zip = new ZipFile(backupOf(release).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        if (entry.getName().startsWith("tables/")) {
          TableRows.read(
              connection,
              entry.getName().replaceAll(".*/|\\..*", ""),
              new BufferedReader(new StringReader(new String(bytes, UTF_8))));
        } else if (entry.getName().startsWith("blobs/")) {
          put(store, bytes);
        }
      }
    }
  }

  private static void addUnfinishedImport(Path data, String url) throws Exception {
    try (Connection connection = DriverManager.getConnection(url);
        Statement sql = connection.createStatement()) {
      String plan =
          put(
              new DiskStore(data.resolve("blobs")),
              "{\"id\":0,\"patch\":{\"sku\":\"CUP-1\",\"name\":\"Cup\"},\"files\":[]}\n"
                  .getBytes(UTF_8));
      sql.execute(
          "INSERT INTO ImportJob VALUES ('unfinished', 'admin', '', '', '"
              + plan
              + "', 1, 0, 0, 0, '{}', 1)");
      sql.execute("INSERT INTO JobLease VALUES ('sweep', 'a node', 1798090063130)");
    }
  }

  private static String put(DiskStore store, byte[] bytes) throws IOException {
    store.put(Ids.sha256(bytes), Files.write(Programs.folder("blob").resolve("blob"), bytes));
    return Ids.sha256(bytes);
  }

  static void assertWhole(App app, int release) throws IOException {
    assertWhatReleaseOneStored(app);
    if (release >= 2) {
      assertWhatReleaseTwoAdded(app);
    }
  }

  private static MediaFile named(App app, String name) {
    return app.library.named(List.of(name)).get(0);
  }

  private static void assertWhatReleaseTwoAdded(App app) {
    MediaFile firmware = named(app, "cam-1.0.bin");
    assertThat(app.releases.latest(firmware).map(Release::label)).contains("1.0");
    assertThat(app.releases.find(firmware.id(), "2.0").map(Release::withdrawn)).contains(true);
    MediaFile picture = named(app, "shade.png");
    assertThat(picture.edits().text().text()).isEqualTo("Lumo");
    assertThat(app.versions.of(picture)).hasSize(1);
    assertThat(app.shareLinks.of(picture)).extracting(ShareLink::original).containsExactly(true);
    assertThat(
            app.releases
                .restore(Actor.SYSTEM, picture.id(), app.versions.of(picture).get(0).id())
                .edits())
        .isEqualTo(picture.edits());
    assertThat(
            Stream.of("boot-1.0.bin", "tool.bin")
                .map(
                    name ->
                        InProcess.upload(
                                app,
                                "next-2.bin",
                                new byte[] {0, 2},
                                Map.of("replace", named(app, name).id(), "release", "2"))
                            .name()))
        .as("only a file that staff have not renamed takes a release's name")
        .containsExactly("next-2.bin", "tool.bin");
    assertThat(app.textPages.at("links").orElseThrow().body()).endsWith("[a]");
  }

  private static void assertWhatReleaseOneStored(App app) throws IOException {
    ProductWithFiles lamp =
        app.productMedia.listing(Actor.VISITOR, app.catalog.visibleTo(Actor.VISITOR, 1));
    assertThat(ProductJson.write(lamp.product().details()).toString())
        .contains(
            "Café lamp",
            "LAMP-1",
            "Lumo",
            "Home > Light",
            "Warm light.",
            "49.90",
            "44.91",
            "1.2 kg",
            "shop.example");
    MediaFile manual = lamp.attachments().get(0);
    assertThat(app.blobs.open(manual.content().sha256())).hasContent("two");
    assertThat(app.versions.of(manual)).hasSize(1);
    assertThat(app.shareLinks.follow("ZT2A0-HlcCYbOutCvbfTWQ").fileId()).isEqualTo(manual.id());
    assertThat(app.passwordSignIn.check("editor", Site.PASSWORD, "", "::1").role())
        .isEqualTo(Role.EDITOR);
    assertThat(app.looks.current().footer()).isEqualTo("Since 1999");
    await()
        .until(
            () ->
                app.productSearch
                        .suggestions(
                            Actor.VISITOR,
                            ProductQuery.of(ProductFilter.Scope.PUBLISHED, "warm red"))
                        .size()
                    == 1);

    assertThat(
            app.productSearch.count(
                ListFilters.ofChange(Params.parse("minPrice=44.91&maxPrice=44.91"), Actor.SYSTEM)))
        .isEqualTo(1);
    assertThat(app.check.run().counts()).isEmpty();
    assertThatThrownBy(() -> app.events.after(0, 9))
        .as("a follower must copy first")
        .hasMessageContaining("are gone");
  }
}
