package vitrine.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Site.Piece;

class ZipUploadIT extends OnServer {
  private final byte[] bytes = Fixtures.bytes(100, word);

  @AfterEach
  void nothingIsLeftBehind() {
    await().untilAsserted(() -> assertThat(Programs.filesIn(DATA.resolve("tmp"))).isEmpty());
  }

  @Test
  void matchesByTheLongestSkuInNaturalOrderAndOnlyOnce() throws IOException {
    String one = editor.product("name", "one", "sku", word + "-1");
    String longer = editor.product("name", "longer", "sku", word + "-1-XL");
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Stream.of("-1_10.jpg", "-1_2.JPG", "-1.jpg", "-1-xl back.jpg", "-10.jpg")
        .forEach(end -> entries.put("shoot/" + word + end, Fixtures.photo(word + end)));
    entries.put("__MACOSX/shoot/._" + word + "-1.jpg", bytes);
    for (int round = 0; round < 2; round++) {
      assertThat(
              editor
                  .multipart("/uploads?match=sku", Piece.file("shoot.zip", Fixtures.zip(entries)))
                  .expect(201)
                  .at("/unmatched"))
          .isEqualTo("[\"" + word + "-10.jpg\"]");
      assertThat(visitor.get("/api/products/" + one).each("/gallery", "name"))
          .containsExactly(word + "-1.jpg", word + "-1_2.JPG", word + "-1_10.jpg");
      assertThat(visitor.get("/api/products/" + longer).each("/gallery", "name"))
          .containsExactly(word + "-1-xl back.jpg");
      assertThat(editor.get("/api/files?q=" + word).at("/total")).isEqualTo("5");
    }
    editor.upload("match=sku", word + "-1.zip", Fixtures.zip(entries));
    assertThat(visitor.get("/api/products/" + one).each("/attachments", "name"))
        .containsExactly(word + "-1.zip");
  }

  @Test
  void refusesAZipThatUnpacksToFarMoreThanItsSize() throws IOException {
    editor
        .multipart(
            "/uploads?match=sku",
            Piece.file(
                "bomb.zip", Fixtures.zip(Map.of("a", new byte[35 << 20], "b", new byte[35 << 20]))))
        .expect(413);
  }

  @Test
  void refusesADamagedZip() throws IOException {
    byte[] zip = Fixtures.zip(Map.of("a.txt", "words ".repeat(999).getBytes(UTF_8)));
    Arrays.fill(zip, 36, 44, (byte) -1);
    assertThat(
            editor
                .multipart("/uploads?match=sku", Piece.file("a.zip", zip))
                .expect(422)
                .at("/detail"))
        .contains("damaged");
  }
}
