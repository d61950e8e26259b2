package vitrine.blob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.blob.store.BlobStore;
import vitrine.db.Tx;
import vitrine.media.Content;
import vitrine.media.Library;
import vitrine.problem.Problem;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.text.Ids;

/** The order of claims, store calls and commits. */
class BlobsTest extends InProcess {

  private Runnable afterExists = () -> {};
  private BlobCollector collector;
  private Blobs blobs;

  @BeforeEach
  void watchTheStore() {
    BlobStore watched =
        (BlobStore)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BlobStore.class},
                (proxy, method, arguments) -> {
                  assertThat(app.database.isWriting())
                      .as("%s runs under the write lock", method.getName())
                      .isFalse();
                  Object result = method.invoke(app.blobs.store(), arguments);
                  if (method.getName().equals("exists")) {
                    afterExists.run();
                  }
                  return result;
                });
    afterExists = () -> {};
    collector = new BlobCollector(app.database, watched, app.pairing);
    blobs = new Blobs(app.database, app.events, watched, app.tempFolder, app.pairing, collector);
  }

  @AfterEach
  void stop() {
    collector.close();
  }

  private <T> T keep(byte[] bytes, Function<Tx, T> rows) throws IOException {
    try (TempFile staged = TempFile.from(new ByteArrayInputStream(bytes), 99, app.tempFolder)) {
      return blobs.keep(List.of(staged), rows);
    }
  }

  /** The worst moment: the upload has found its bytes in the store, and has no row yet. */
  @Test
  void aSweepInTheMiddleOfAnUploadOfPurgedBytesLeavesThem() throws IOException {
    byte[] bytes = Fixtures.bytes(99, "race");
    purge(upload("old.bin", bytes, Map.of()));
    afterExists = () -> collector.sweep(Instant.now());
    keep(
        bytes,
        tx ->
            Library.add(
                tx,
                STAFF,
                "race.bin",
                new Content(Fixtures.sha256(bytes), 99, "a/b", ""),
                "/",
                Optional.empty(),
                false));
    assertThat(app.blobs.fault(Fixtures.sha256(bytes))).isEmpty();
  }

  @Test
  void theBytesOfAnUploadWhoseRowsAreRefusedAreFreed() {
    byte[] bytes = Fixtures.bytes(99, "refused");
    assertThatThrownBy(
            () ->
                keep(
                    bytes,
                    tx -> {
                      throw Problem.notFound();
                    }))
        .isInstanceOf(Problem.class);
    await().until(() -> !app.blobs.store().exists(Fixtures.sha256(bytes)));
  }

  @Test
  void whatACrashLeftClaimedIsFreedAfterADay() throws IOException {
    String name = Ids.sha256("crash");
    app.pairing.requireOwnStore();
    app.database.change(tx -> tx.add(new BlobClaim(tx, "holder", name)));
    app.blobs.store().put(name, Files.writeString(app.tempFolder.newFile(), "crash"));
    collector.sweep(Instant.now());
    assertThat(app.blobs.store().exists(name)).isTrue();
    collector.sweep(Instant.now().plus(Duration.ofHours(25)));
    assertThat(app.blobs.store().exists(name)).isFalse();
  }

  @Test
  void aDeleteThatWasAnsweredMeanwhileIsNotSentAgain() {
    String name = app.database.write(tx -> BlobDeletion.begin(tx, Ids.sha256("answered late")));
    app.database.change(tx -> BlobDeletion.confirm(tx, name));
    assertThat(app.database.<Optional<String>>write(tx -> BlobDeletion.retry(tx, name))).isEmpty();
  }
}
