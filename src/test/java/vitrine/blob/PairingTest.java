package vitrine.blob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.blob.store.DiskStore;
import vitrine.event.EventLog;
import vitrine.media.MediaFile;
import vitrine.operations.IntegrityCheck;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.text.Ids;

/** Two installations, whose stores are swapped, emptied and stripped of their ids. */
class PairingTest extends InProcess {
  private Path store;

  @BeforeEach
  void startAnew() throws IOException {
    store = app.settings.dataDir().resolve("blobs");
    forgetAllRows();
    PathUtils.cleanDirectory(store);
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
  }

  private void forgetAllRows() {
    app.database.change(EventLog::startAnew);
    app.database.change(
        tx ->
            Stream.of(
                    "MediaFile",
                    "Counter",
                    "Activity",
                    "Removal",
                    "BlobRelease",
                    "Job",
                    "Installation")
                .forEach(table -> tx.execute("DELETE FROM " + table + " e")));
  }

  private MediaFile upload(String seed) {
    return upload("a.bin", Fixtures.bytes(99, seed), Map.of());
  }

  private void asBeforeThereWereIds() throws IOException {
    Files.delete(store.resolve("installation-id"));
    app.database.change(tx -> tx.execute("DELETE FROM Installation i"));
  }

  private Path blobOf(MediaFile file) {
    return store.resolve(DiskStore.relativePath(file.content().sha256()));
  }

  private void assertPaired() throws IOException {
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
    assertThat(store.resolve("installation-id"))
        .content()
        .startsWith(app.pairing.databaseId().orElseThrow());
  }

  @ParameterizedTest(name = "the store has an id: {0}")
  @ValueSource(booleans = {true, false})
  void anEmptyDatabaseIsForeignToAStoreWithBlobsUntilPaired(boolean marked) throws IOException {
    MediaFile file = upload("only copy");
    if (!marked) {
      asBeforeThereWereIds();
    }
    forgetAllRows();
    assertThat(List.of(app.pairing.examine(), app.pairing.examine()))
        .containsOnly(Pairing.State.FOREIGN);
    assertThat(app.pairing.advice(Pairing.State.FOREIGN))
        .contains(store.toString(), "jdbc:derby:", "is empty", "vitrine.jar pair");
    app.pairing.pair();
    assertPaired();
    sweepIn(Duration.ofDays(400));
    assertThat(blobOf(file)).exists();
  }

  @Test
  void aStoreWithAnotherIdIsForeignAndIsNeitherAddedToNorDeletedFrom() throws IOException {
    MediaFile file = upload("shared");
    purge(file);
    Files.writeString(store.resolve("installation-id"), Ids.random());
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.FOREIGN);
    assertThatThrownBy(() -> upload("more")).hasMessageContaining("another installation");
    assertThatThrownBy(() -> sweepIn(Duration.ZERO)).hasMessageContaining("another installation");
    assertThat(blobOf(file)).exists();
  }

  @Test
  void withoutIdsADatabaseIsForeignToAStoreThatLacksItsFiles() throws IOException {
    Files.delete(blobOf(upload("ours")));
    app.blobs
        .store()
        .put(Ids.sha256("theirs"), Files.writeString(app.tempFolder.newFile(), "theirs"));
    asBeforeThereWereIds();
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.FOREIGN);
  }

  @Test
  void withoutIdsTheyArePairedThoughAFileIsLost() throws IOException {
    upload("there");
    Files.delete(blobOf(upload("lost")));
    asBeforeThereWereIds();
    assertPaired();
  }

  @Test
  void withoutIdsTheyArePairedThoughAllFilesWereJustPurged() throws IOException {
    purge(upload("purged"));
    asBeforeThereWereIds();
    assertPaired();
  }

  @Test
  void withoutIdsADatabaseThatWasSweptCleanIsForeignToAStoreWithBlobs() throws IOException {
    purge(upload("long gone"));
    sweepIn(Duration.ofSeconds(1));
    app.blobs
        .store()
        .put(Ids.sha256("theirs"), Files.writeString(app.tempFolder.newFile(), "theirs"));
    asBeforeThereWereIds();
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.FOREIGN);
  }

  @Test
  void aDatabaseFromBeforeTheIdsIsForeignToAStoreThatWasTakenOverSince() throws IOException {
    upload("moved on");
    app.pairing.pair();
    app.database.change(tx -> tx.execute("DELETE FROM Installation i"));
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.FOREIGN);
  }

  @Test
  void aCopyOfTheDatabaseFromBeforeTheIdsTakesThatOfItsStore() throws IOException {
    upload("yesterday");
    String id = app.pairing.databaseId().orElseThrow();
    app.database.change(tx -> tx.execute("DELETE FROM Installation i"));
    assertPaired();
    assertThat(app.pairing.databaseId()).contains(id);
  }

  @Test
  void anEmptyStoreIsSaidToBeSoAndTakesNoUploadsUntilItIsBack() throws IOException {
    upload("unmounted");
    Path volume = Files.move(store, Programs.folder("volume").resolve("blobs"));
    assertThatThrownBy(app.pairing::requireHealthy).hasMessageContaining("empty or missing");
    assertThatThrownBy(() -> upload("stray")).hasMessageContaining("empty or missing");
    assertThatThrownBy(() -> app.backup.write(OutputStream.nullOutputStream()))
        .hasMessageContaining("empty or missing");
    Files.move(volume, store);
    assertPaired();
  }

  @Test
  void aStoreThatKeptOnlyItsIdIsUnhealthyButCanBeRefilled() throws IOException {
    Files.delete(blobOf(upload("wiped")));
    assertThat(app.pairing.examine()).isEqualTo(Pairing.State.EMPTIED);
    upload("wiped");
    assertPaired();
  }

  private Path backup() throws IOException {
    Path file = Programs.folder("backup").resolve("backup.zip");
    app.backup.write(Files.newOutputStream(file));
    return file;
  }

  @Test
  void aBackupIsRestoredBesideItsOwnStoreAndLaterUploadsStay() throws IOException {
    MediaFile saved = upload("saved");
    Path backup = backup();
    MediaFile later = upload("later");
    forgetAllRows();
    app.restore.from(backup);
    assertPaired();
    assertThat(app.library.find(saved.id())).isPresent();
    assertThat(app.check.run().findings())
        .extracting(IntegrityCheck.Finding::sha256)
        .containsExactly(later.content().sha256());
  }

  @Test
  void aRestoreTakesOverAThirdInstallationsStoreOnlyAfterPairing() throws IOException {
    upload("saved");
    Path backup = backup();
    startAnew();
    upload("third");
    forgetAllRows();
    assertThatThrownBy(() -> app.restore.from(backup))
        .hasMessageContainingAll("Nothing was changed", "vitrine.jar pair");
    app.pairing.pair();
    assertThat(app.restore.from(backup)).isEqualTo(1);
  }

  @Test
  void aRestoreThatFailsLeavesTheStoreWithItsOwner() throws IOException {
    MediaFile saved = upload("saved");
    Path backup = backup();
    String mark = Files.readString(store.resolve("installation-id"));
    forgetAllRows();
    Files.delete(blobOf(saved));
    Files.createDirectories(blobOf(saved).resolve("in the way"));
    app.blobs
        .store()
        .put(Ids.sha256("later"), Files.writeString(app.tempFolder.newFile(), "later"));
    assertThatThrownBy(() -> app.restore.from(backup)).isInstanceOf(IOException.class);
    PathUtils.deleteDirectory(blobOf(saved));
    assertThat(store.resolve("installation-id")).hasContent(mark);
  }
}
