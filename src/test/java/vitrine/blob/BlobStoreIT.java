package vitrine.blob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.base.Ids;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.S3Proxy;
import vitrine.web.App;

/** The contract that every store keeps. */
class BlobStoreIT {
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Contract {
    private App app;
    private BlobStore store;

    abstract Map<String, String> settings() throws IOException;

    @BeforeAll
    void open() throws IOException {
      app = InProcess.open(settings());
      store = app.blobs.store();
    }

    @AfterAll
    void close() {
      if (app != null) {
        app.close();
      }
    }

    private String put(byte[] bytes) {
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
      assertThat(store.list(name.substring(0, 2))).contains(name);
      store.delete(name);
      store.delete(name);
      assertThat(store.exists(name)).isFalse();
      assertThat(store.list(name.substring(0, 2))).doesNotContain(name);
      assertThatThrownBy(() -> store.open(name, 0)).isInstanceOf(NoSuchFileException.class);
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

  @Nested
  class OnS3 extends Contract {
    private S3Proxy s3;

    @Override
    Map<String, String> settings() throws IOException {
      s3 = new S3Proxy();
      System.setProperty("aws.accessKeyId", s3.settings().get("AWS_ACCESS_KEY_ID"));
      System.setProperty("aws.secretAccessKey", s3.settings().get("AWS_SECRET_ACCESS_KEY"));
      return s3.settings();
    }

    @AfterAll
    void stop() {
      s3.close();
    }
  }
}
