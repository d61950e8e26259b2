package vitrine.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.SharedDeployment;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

class UploadIT extends OnServer {
  private final byte[] bytes = Fixtures.bytes(100, word);

  @AfterEach
  void nothingIsLeftBehind() {
    await().untilAsserted(() -> assertThat(Programs.filesIn(DATA.resolve("tmp"))).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          filename="Größe 설명.bin"                              | Größe 설명.bin
          filename="x.bin"; filename*=UTF-8''%E2%82%AC%20a.bin  | € a.bin
          filename="=?utf-8?B?w6RwZmVsLmJpbg==?="               | äpfel.bin
          filename="C:\\Users\\a\\b.bin"                        | b.bin
          filename="../../b.bin"                                | b.bin
          filename="5%22 disk.bin"                              | 5" disk.bin
          filename="cafe\u0301.bin"                             | café.bin
          """)
  void namesArriveRight(String sent, String stored) {
    assertThat(
            editor
                .multipart("/uploads", new Piece("name=\"file\"; " + sent, bytes))
                .expect(201)
                .at("/files/0/name"))
        .isEqualTo(stored);
  }

  @Test
  void filesKeepTheirOrderAndGoToTheirShelves() {
    String product = editor.product("name", word);
    Reply reply =
        editor
            .multipart(
                "/uploads?product=" + product,
                Piece.file("z.jpg", Fixtures.photo(word)),
                Piece.file("m.bin", bytes),
                Piece.file("a.jpg", Fixtures.photo("a" + word)))
            .expect(201);
    assertThat(reply.header("Location")).isEqualTo(reply.at("/files/0/url"));
    assertThat(reply.each("/files", "contentType"))
        .containsExactly("image/jpeg", "application/octet-stream", "image/jpeg");
    assertThat(visitor.get("/api/products/" + product).each("/gallery", "name"))
        .containsExactly("z.jpg", "a.jpg");
    assertThat(visitor.get("/api/products/" + product).each("/attachments", "name"))
        .containsExactly("m.bin");
  }

  @Test
  void theLimitPassesAndOneByteMoreDoesNot() {
    int limit = SharedDeployment.MAX_FILE_BYTES;
    editor.upload("", "full.bin", new byte[limit]);
    for (int length : List.of(limit + 1, limit * 3)) {
      assertThat(
              editor
                  .multipart("/uploads", Piece.file("over.bin", new byte[length]))
                  .expect(413)
                  .at("/detail"))
          .contains(Integer.toString(limit));
    }
    editor.beginTus("over.bin", limit + 1).expect(413);
  }

  @Test
  void oneBadFileRefusesAll() {
    for (Piece bad :
        List.of(
            Piece.file("bad.bin", new byte[0]),
            Piece.file("bad.jpg", bytes),
            Piece.file("bad.jpg", Arrays.copyOf(Fixtures.photo(word), 2000)))) {
      assertThat(
              editor.multipart("/uploads", Piece.file(word, bytes), bad).expect(422).at("/detail"))
          .contains("bad.");
    }
    assertThat(editor.get("/api/files?q=" + word).at("/total")).isEqualTo("0");
  }

  @Test
  void refusesMalformedRequests() {
    editor
        .with("Content-Type", Site.MULTIPART)
        .send(
            "POST",
            "/uploads",
            "--boundary\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\ncut"
                .getBytes(UTF_8))
        .expect(400);
    editor.multipart("/uploads", Piece.file("n".repeat(9000), bytes)).expect(413);
    editor.multipart("/uploads?product=999999999", Piece.file("a", bytes)).expect(404);
    editor.json("POST", "/uploads").expect(415);
    editor
        .form("/admin/products/bulk", Collections.nCopies(8000, "id").toArray(String[]::new))
        .expect(413);
  }

  @Test
  void aCutConnectionStoresNothing() throws IOException {
    try (Socket socket =
        editor
            .with("Content-Type", Site.MULTIPART)
            .with("Content-Length", 9_000_000)
            .open("POST", "/uploads")) {
      socket
          .getOutputStream()
          .write(
              ("--boundary\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                      + word
                      + "\"\r\n\r\n"
                      + "x".repeat(1 << 20))
                  .getBytes(UTF_8));
      await().until(() -> !Programs.filesIn(DATA.resolve("tmp")).isEmpty());
    }
    nothingIsLeftBehind();
    assertThat(editor.get("/api/files?q=" + word).at("/total")).isEqualTo("0");
  }
}
