package vitrine.rendition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vitrine.blob.TempFile;
import vitrine.imaging.Box;
import vitrine.imaging.EditsJson;
import vitrine.imaging.Format;
import vitrine.imaging.Output;
import vitrine.json.Jsons;
import vitrine.media.Content;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.text.Ids;

class RenditionsTest extends InProcess {
  private String hashOf(MediaFile file, int width) {
    return Programs.unchecked(
        () -> {
          try (Rendition rendition =
              app.renditions.open(app.library.get(file.id()), Box.ofWidth(width), Output.JPEG)) {
            assertThat(Ids.sha256(Channels.newInputStream(rendition.channel())))
                .isEqualTo(rendition.sha256());
            return rendition.sha256();
          }
        });
  }

  /** Stored without the intake, so that nothing is prepared in the background. */
  private MediaFile stored(byte[] bytes, Format format) throws IOException {
    try (TempFile staged =
        TempFile.from(new ByteArrayInputStream(bytes), Long.MAX_VALUE, app.tempFolder)) {
      Content content =
          app.renditions.examine(
              staged.file(),
              new Content(staged.sha256(), staged.length(), format.mediaType(), ""),
              format);
      return app.blobs.keep(
          List.of(staged),
          tx -> Library.add(tx, STAFF, "picture", content, "/", Optional.empty(), false));
    }
  }

  @Test
  void aHundredRequestsDecodeOnce() throws IOException {
    MediaFile file = stored(Fixtures.photo("hundred"), Format.JPEG);
    long before = app.renditions.figures().decodes();
    assertThat(Set.copyOf(Programs.together(100, i -> hashOf(file, 333)))).hasSize(1);
    assertThat(app.renditions.figures().decodes()).isEqualTo(before + 1);
  }

  @Test
  void furtherSizesOfALargePictureNeedNoFullDecode() throws IOException {
    MediaFile file = stored(Fixtures.encode(Fixtures.quarters(4000, 3000), "png"), Format.PNG);
    long before = app.renditions.figures().decodes();
    assertThat(Stream.of(200, 600, 1200, 1600).map(width -> hashOf(file, width)))
        .doesNotHaveDuplicates();
    assertThat(app.renditions.figures().decodes()).isEqualTo(before);
  }

  @Test
  void theCacheMayBeDeletedAtAnyTime() throws IOException {
    MediaFile file = stored(Fixtures.photo("deleted"), Format.JPEG);
    String hash = hashOf(file, 200);
    PathUtils.deleteDirectory(app.settings.dataDir().resolve("cache"));
    assertThat(hashOf(file, 200)).isEqualTo(hash);
  }

  @Test
  void theDateIsTheDayThePhotoWasTaken() throws IOException {
    MediaFile file = stored(Fixtures.withExif(Fixtures.photo("dated"), 1), Format.JPEG);
    List<String> hashes =
        Stream.of("{date}", "2019-05-03", "2019-05-04")
            .map(
                text ->
                    hashOf(
                        app.pictureEditing.edit(
                            STAFF,
                            file.id(),
                            EditsJson.read(Jsons.object("text", Jsons.object("text", text)))),
                        400))
            .toList();
    assertThat(hashes.get(0)).isEqualTo(hashes.get(1)).isNotEqualTo(hashes.get(2));
  }

  @Test
  void theCacheKeepsToItsSize(@TempDir Path folder) throws IOException {
    DiskCache cache = new DiskCache(folder, 50_000, app.tempFolder);
    for (int i = 10; i < 40; i++) {
      cache.put(i + "key", file -> Files.write(file, new byte[10_000]));
    }
    assertThat(Programs.filesIn(folder))
        .extracting(file -> file.getFileName().toString())
        .containsExactlyInAnyOrder("35key", "36key", "37key", "38key", "39key");
    assertThat(new DiskCache(folder, 50_000, app.tempFolder).bytes()).isEqualTo(50_000);
  }
}
