package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.blob.Pairing;
import vitrine.blob.store.DiskStore;
import vitrine.boot.App;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.details.ProductJson;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.Selection;
import vitrine.media.MediaFile;
import vitrine.search.ProductQuery;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;

/**
 * What release 1 stored. Its backup was written by that release, and gives the rows of its database
 * too.
 */
abstract class ReleasedData {
  private static final Path BACKUP = Path.of("src/test/resources/released/backup-1.zip");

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

  @Test
  void itsBackupIsRestoredWhole() throws IOException {
    Path data = Programs.folder("restored");
    try (App app = open(data, newDatabase(data))) {
      app.restore.from(BACKUP);
      assertWhole(app);
    }
  }

  @Test
  void itsDatabaseAndStoreOpenWholeAndAnUnfinishedImportGoesOn() throws Exception {
    Path data = Programs.folder("upgraded");
    String url = newDatabase(data);
    writeAsReleased(data, url);
    try (App app = open(data, url)) {
      assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
      assertThat(app.jobRunner.runIfDue("unfinished")).isTrue();
      assertThat(app.catalog.bySku(List.of("CUP-1"))).hasSize(1);
      assertWhole(app);
    }
  }

  private static void writeAsReleased(Path data, String url) throws Exception {
    Flyway.configure()
        .dataSource(url, null, null)
        .locations("classpath:sql/" + url.split(":")[1])
        .target("1")
        .load()
        .migrate();
    DiskStore store = new DiskStore(data.resolve("blobs"));
    try (Connection connection = DriverManager.getConnection(url);
        ZipFile zip = new ZipFile(BACKUP.toFile());
        Statement sql = connection.createStatement()) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        if (entry.getName().startsWith("tables/")) {
          TableRows.read(
              connection,
              entry.getName().replaceAll(".*/|\\..*", ""),
              new BufferedReader(new StringReader(text)));
        } else if (entry.getName().startsWith("blobs/")) {
          put(store, text);
        }
      }
      String plan =
          put(store, "{\"id\":0,\"patch\":{\"sku\":\"CUP-1\",\"name\":\"Cup\"},\"files\":[]}\n");
      sql.execute(
          "INSERT INTO ImportJob VALUES ('unfinished', 'admin', '', '', '"
              + plan
              + "', 1, 0, 0, 0, '{}', 1)");
      sql.execute("INSERT INTO JobLease VALUES ('sweep', 'a node', 1798090063130)");
    }
  }

  private static String put(DiskStore store, String text) throws IOException {
    store.put(Ids.sha256(text), Files.writeString(Programs.folder("blob").resolve("blob"), text));
    return Ids.sha256(text);
  }

  static void assertWhole(App app) throws IOException {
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
                app.finder
                        .suggestions(
                            Actor.VISITOR,
                            ProductQuery.of(ProductFilter.Scope.PUBLISHED, "warm red"))
                        .size()
                    == 1);
    BigDecimal paid = new BigDecimal("44.91");
    assertThat(
            app.products.count(
                new ProductFilter(
                    ProductFilter.Scope.ALL,
                    "",
                    "",
                    "",
                    "",
                    Optional.of(paid),
                    Optional.of(paid),
                    Selection.ANY,
                    Optional.empty(),
                    ProductFilter.Sort.PRICE)))
        .isEqualTo(1);
    assertThat(app.check.run().counts()).isEmpty();
    assertThatThrownBy(() -> app.events.after(0, 9))
        .as("a follower must copy first")
        .hasMessageContaining("are gone");
  }
}
