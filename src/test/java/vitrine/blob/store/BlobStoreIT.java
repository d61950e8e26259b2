package vitrine.blob.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.boot.App;
import vitrine.http.Disposition;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.S3Proxy;
import vitrine.support.S3Server;
import vitrine.support.SeaweedFs;
import vitrine.support.Site;
import vitrine.text.Ids;

/** The contract that every store keeps. */
class BlobStoreIT {
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Contract {
    private App app;
    BlobStore store;

    abstract Map<String, String> settings() throws IOException;

    @BeforeAll
    void open() throws IOException {
      app = InProcess.open(settings());
      store = app.blobs.store();
      app.pairing.requireHealthy();
      assertThat(store.isEmpty()).isTrue();
    }

    @AfterAll
    void close() {
      if (app != null) {
        app.close();
      }
    }

    String put(byte[] bytes) {
      return Programs.unchecked(
          () -> {
            store.put(
                Fixtures.sha256(bytes), Files.write(Programs.folder("blob").resolve("a"), bytes));
            return Fixtures.sha256(bytes);
          });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 65_535, 65_536, 65_537, 17 << 20})
    void readsBackFromAnyOffset(int length) throws IOException {
      byte[] bytes = Fixtures.bytes(length, length);
      String name = put(bytes);
      for (int offset : List.of(0, length / 2, length - 1)) {
        try (InputStream in = store.open(name, offset)) {
          assertThat(Ids.sha256(in))
              .isEqualTo(Fixtures.sha256(Arrays.copyOfRange(bytes, offset, length)));
        }
      }
    }

    @Test
    void listsWhatItHoldsUntilItIsDeleted() throws IOException {
      String name = put(Fixtures.bytes(99, "list"));
      assertThat(store.exists(name)).isTrue();
      assertThat(store.list(name.substring(0, 2))).containsEntry(name, 99L);
      store.delete(name);
      store.delete(name);
      assertThat(store.exists(name)).isFalse();
      assertThat(store.list(name.substring(0, 2))).doesNotContainKey(name);
      assertThatThrownBy(() -> store.open(name, 0)).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aSecondPutReplacesDamagedBytes() throws IOException {
      byte[] bytes = Fixtures.bytes(70_000, "repair");
      store.put(
          Fixtures.sha256(bytes),
          Files.write(Programs.folder("blob").resolve("a"), new byte[200_000]));
      assertThat(app.blobs.fault(put(bytes))).isEmpty();
    }

    @Test
    void carriesTheIdOfItsInstallation() throws IOException {
      put(Fixtures.bytes(9, "id"));
      assertThat(store.isEmpty()).isFalse();
      try (InputStream in = store.open("installation-id", 0)) {
        assertThat(in).hasContent(app.pairing.databaseId().orElseThrow());
      }
    }

    @Test
    void writersOfTheSameBytesDoNotDisturbEachOther() throws IOException {
      byte[] bytes = Fixtures.bytes(500_000, "same");
      assertThat(app.blobs.fault(Programs.together(4, i -> put(bytes)).get(0))).isEmpty();
    }

    @Test
    void openReadersHoldNoDatabaseConnection() throws IOException {
      String name = put(Fixtures.bytes(500_000, "readers"));
      List<InputStream> readers = Stream.generate(() -> app.blobs.open(name)).limit(40).toList();
      for (InputStream reader : readers) {
        assertThat(reader.readNBytes(70_000)).hasSize(70_000);
      }
      assertThat(put(Fixtures.bytes(9, "beside")))
          .satisfies(other -> assertThat(store.exists(other)).isTrue());
      for (InputStream reader : readers) {
        reader.close();
      }
    }
  }

  @Nested
  class OnDisk extends Contract {
    @Override
    Map<String, String> settings() {
      return Map.of();
    }
  }

  @Nested
  class InDerby extends Contract {
    @Override
    Map<String, String> settings() {
      return Map.of("VITRINE_STORE", "database");
    }
  }

  @Nested
  class InPostgres extends Contract {
    @Override
    Map<String, String> settings() {
      return Map.of("VITRINE_STORE", "database", "VITRINE_DB_URL", Postgres.newDatabase());
    }
  }

  abstract static class OnS3 extends Contract {
    private S3Server s3;

    abstract S3Server start() throws IOException;

    @Override
    Map<String, String> settings() throws IOException {
      s3 = start();
      return s3.settings();
    }

    @AfterAll
    void stop() {
      Optional.ofNullable(s3).ifPresent(S3Server::close);
    }

    @Test
    void servesABlobItselfAtAPresignedAddress() {
      String name = put("plain words".getBytes(UTF_8));
      String address =
          store
              .presign(
                  name,
                  "text/plain",
                  Disposition.header(false, "a+b c 📦.txt"),
                  Duration.ofHours(12))
              .orElseThrow();
      Site browser = new Site(s3.endpoint());
      Reply served = browser.with("Range", "bytes=6-").get(address).expect(206);
      assertThat(served.text()).isEqualTo("words");
      assertThat(served.header("Content-Type")).startsWith("text/plain");
      assertThat(served.header("Content-Disposition")).contains("a%2Bb%20c%20%F0%9F%93%A6.txt");
      browser.get(address.replaceFirst("\\?.*", "")).expect(403);
    }

    String endpoint() {
      return s3.endpoint();
    }
  }

  @Nested
  class OnS3Proxy extends OnS3 {
    @Override
    S3Server start() throws IOException {
      return new S3Proxy();
    }
  }

  @Nested
  class OnSeaweedFs extends OnS3 {
    @Override
    S3Server start() throws IOException {
      return new SeaweedFs();
    }

    @ParameterizedTest
    @ValueSource(ints = {99, 17 << 20})
    void aBucketWithObjectLockTakesBlobs(int length) throws IOException {
      byte[] bytes = Fixtures.bytes(length, "locked");
      try (S3Store locked = new S3Store(SeaweedFs.LOCKED_BUCKET, endpoint())) {
        locked.put(
            Fixtures.sha256(bytes), Files.write(Programs.folder("blob").resolve("a"), bytes));
        try (InputStream in = locked.open(Fixtures.sha256(bytes), 0)) {
          assertThat(Ids.sha256(in)).isEqualTo(Fixtures.sha256(bytes));
        }
      }
    }
  }
}
