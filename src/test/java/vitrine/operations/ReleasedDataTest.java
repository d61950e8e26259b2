package vitrine.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import vitrine.blob.Pairing;
import vitrine.boot.App;
import vitrine.support.Programs;

class ReleasedDataTest extends ReleasedData {
  @Override
  String newDatabase(Path data) {
    return "jdbc:derby:" + data.resolve("db") + ";create=true";
  }

  /** The jar of release 1 wrote this folder, by restoring its backup. */
  @Test
  void itsOwnDataFolderOpensWhole() throws IOException {
    Path data = Programs.folder("released");
    try (ZipFile zip = new ZipFile("src/test/resources/released/data-1.zip")) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.isDirectory()) {
          Files.createDirectories(data.resolve(entry.getName()));
        } else {
          Files.copy(zip.getInputStream(entry), data.resolve(entry.getName()));
        }
      }
    }
    try (App app = open(data, "")) {
      assertThat(app.pairing.examine()).isEqualTo(Pairing.State.SOUND);
      assertWhole(app);
    }
  }
}
