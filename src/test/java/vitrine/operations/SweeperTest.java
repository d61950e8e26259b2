package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vitrine.account.Credential;
import vitrine.account.Scope;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.intake.Resumable;
import vitrine.media.MediaFile;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;

class SweeperTest extends InProcess {
  private void sweepIn(int days) {
    sweepIn(Duration.ofDays(days).plusSeconds(1));
  }

  private boolean isStored(MediaFile file) throws IOException {
    return app.blobs.store().exists(file.content().sha256());
  }

  @Test
  void theTrashKeepsThingsWholeForThirtyDays() throws IOException {
    Product product = app.catalog.create(STAFF, change("name", "Lamp", "sku", "TRASH-1"));
    MediaFile file =
        upload(
            "a.bin", Fixtures.bytes(99, "trash"), Map.of("product", Long.toString(product.id())));
    app.fileTrash.setTrashed(STAFF, file.id(), true);
    app.catalog.setTrashed(STAFF, product.id(), true);
    sweepIn(29);
    assertThat(isStored(file)).isTrue();
    assertThat(app.productMedia.productsUsing(file)).hasSize(1);
    sweepIn(30);
    assertThat(isStored(file)).isFalse();
    assertThat(app.catalog.bySku(List.of("TRASH-1"))).isEmpty();
  }

  @Test
  void equalBytesAreStoredOnceAndStayWhileAnythingUsesThem() throws IOException {
    MediaFile one = upload("one.bin", Fixtures.bytes(99, "equal"), Map.of());
    MediaFile two = upload("two.bin", Fixtures.bytes(99, "equal"), Map.of());
    assertThat(Programs.filesIn(app.settings.dataDir().resolve("blobs")))
        .filteredOn(path -> path.toString().contains(one.content().sha256()))
        .hasSize(1);
    upload("next.bin", Fixtures.bytes(99, "next"), Map.of("replace", two.id()));
    app.fileTrash.setTrashed(STAFF, one.id(), true);
    sweepIn(31);
    assertThat(isStored(one)).as("kept as an earlier version").isTrue();
  }

  @Test
  void onlyPendingFilesAreSweptAndOnlyAfterADay() {
    List<MediaFile> files =
        List.of(
            upload("a.bin", Fixtures.bytes(9, "a"), Map.of("pending", "true")),
            upload("b.bin", Fixtures.bytes(9, "b"), Map.of("pending", "true")),
            upload("c.bin", Fixtures.bytes(9, "c"), Map.of()));
    app.productMedia.attach(
        STAFF, app.catalog.create(STAFF, change("name", "Saved")).id(), files.subList(1, 2));
    sweepIn(0);
    assertThat(app.library.all(ProductMedia.ids(files))).hasSize(3);
    sweepIn(1);
    assertThat(app.library.all(ProductMedia.ids(files)))
        .extracting(MediaFile::name)
        .containsExactly("b.bin", "c.bin");
  }

  @Test
  void unfinishedUploadsAndTemporaryFilesGoAfterADay() throws IOException {
    Resumable upload = app.resumables.create(STAFF, 100, Map.of("filename", "half.bin"), "");
    app.resumables.append(
        STAFF, upload.id(), 0, 50, new ByteArrayInputStream(Fixtures.bytes(50, "half")));
    Path left = Files.writeString(app.tempFolder.newFile(), "left by a form");
    sweepIn(0);
    assertThat(app.resumables.status(STAFF, upload.id()).offset()).isEqualTo(50);
    sweepIn(1);
    assertThat(app.blobs.store().exists(Fixtures.sha256(Fixtures.bytes(50, "half")))).isFalse();
    assertThat(left).doesNotExist();
  }

  @Test
  void uploadingAFileAgainRepairsItsDamagedBlob() throws IOException {
    String sha256 = upload("a.bin", Fixtures.bytes(99, "repair"), Map.of()).content().sha256();
    Files.writeString(app.blobs.store().localFile(sha256).orElseThrow(), "rot");
    assertThat(app.blobs.fault(sha256)).contains("damaged");
    upload("a.bin", Fixtures.bytes(99, "repair"), Map.of());
    assertThat(app.blobs.fault(sha256)).isEmpty();
  }

  @Test
  void aBlobThatTheDatabaseNeverKnewIsReportedAndKept() throws IOException {
    String name = Ids.sha256("uploaded since the database was copied");
    app.blobs.store().put(name, Files.writeString(app.tempFolder.newFile(), "12345"));
    sweepIn(400);
    assertThat(app.blobs.store().exists(name)).isTrue();
    assertThat(app.check.run().orphanedBytes()).isEqualTo(5);
  }

  @Test
  void aPurgeFreesEarlierVersionsToo() throws IOException {
    MediaFile first = upload("a.bin", Fixtures.bytes(99, "version 1"), Map.of());
    purge(upload("a.bin", Fixtures.bytes(99, "version 2"), Map.of("replace", first.id())));
    assertThat(app.collector.orphans(first.content().sha256().substring(0, 2)))
        .doesNotContainKey(first.content().sha256());
    sweepIn(0);
    assertThat(isStored(first)).isFalse();
  }

  @Test
  void anImportsSheetAndPlanGoAfterADay() throws IOException {
    byte[] sheet = "SKU,Name\nSWEPT-1,Cup\n".getBytes(UTF_8);
    app.imports.receive(STAFF, "a.csv", new ByteArrayInputStream(sheet), sheet.length);
    sweepIn(1);
    assertThat(app.blobs.store().exists(Fixtures.sha256(sheet))).isFalse();
  }

  @Test
  void signInsExpireAndTokensDoNot() {
    app.accounts.createFirstAdmin(Site.PASSWORD);
    String signIn = app.credentials.signIn(STAFF).secret();
    String token =
        app.credentials
            .createToken(STAFF, new Credential.Terms("script", Scope.ALL, Optional.empty()))
            .secret();
    sweepIn(1);
    assertThat(app.credentials.recognise(Credential.Kind.SIGN_IN, signIn)).isEmpty();
    assertThat(app.credentials.recognise(Credential.Kind.TOKEN, token)).isPresent();
  }
}
