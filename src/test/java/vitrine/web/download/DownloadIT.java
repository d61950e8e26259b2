package vitrine.web.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site.Piece;
import vitrine.text.Ids;

class DownloadIT extends OnServer {
  private final byte[] bytes = Fixtures.bytes(300_000, word);
  private String id;
  private String url;

  @BeforeEach
  void upload() {
    id = editor.upload("visibility=public", "firmware.bin", bytes);
    url = "/files/" + id + "/any-name";
  }

  @Test
  void sendsTheBytesWithAllThatAClientNeeds() {
    Reply reply = visitor.with("Accept-Encoding", "gzip").get(url).expect(200);
    assertThat(reply.bytes()).isEqualTo(bytes);
    assertThat(reply.header("Content-Length")).isEqualTo("300000");
    assertThat(reply.header("ETag")).isEqualTo('"' + Fixtures.sha256(bytes) + '"');
    assertThat(reply.header("Repr-Digest"))
        .isEqualTo(
            "sha-256=:" + Base64.getEncoder().encodeToString(Ids.newSha256().digest(bytes)) + ":");
    assertThat(reply.header("Access-Control-Expose-Headers"))
        .contains("Repr-Digest", "Content-Range");
    assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(Stream.of("Set-Cookie", "Content-Encoding", "Server").map(reply::header))
        .containsOnlyNulls();
  }

  @Test
  void onlyThePresentVersionOfAPublicFileIsImmutable() {
    String versioned = editor.get("/api/files/" + id).at("/versionedUrl");
    assertThat(visitor.get(versioned).header("Cache-Control"))
        .isEqualTo("public, max-age=31536000, immutable");
    editor.upload("replace=" + id, "next.bin", Fixtures.bytes(50, word));
    assertThat(visitor.get(versioned).bytes()).hasSize(50);
    assertThat(visitor.get(versioned).header("Cache-Control")).isEqualTo("public, no-cache");
    editor.json("PATCH", "/api/files/" + id, "visibility", "customers").expect(200);
    assertThat(customer.get(url).expect(200).header("Cache-Control")).startsWith("private");
    assertThat(customer.get(url).header("Access-Control-Allow-Origin")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.txt  | plain words                                 | text/plain      | inline
          a.pdf  | %PDF-1.4 locked                             | application/pdf | inline
          a.txt  | <html><body>page</body></html>              | text/html       | attachment
          a.svg  | <svg xmlns="http://www.w3.org/2000/svg"/>   | image/svg+xml   | attachment
          a.xml  | <?xml version="1.0"?><a/>                   | application/xml | attachment
          a.js   | let a = 1;                                  | javascript      | attachment
          """)
  void theContentDecidesTheTypeAndWhetherItOpens(
      String name, String content, String type, String disposition) {
    String path = "/files/" + editor.upload("visibility=public", name, content.getBytes(UTF_8));
    assertThat(visitor.get(path).header("Content-Type")).contains(type);
    assertThat(visitor.get(path).header("Content-Disposition")).startsWith(disposition);
    assertThat(visitor.get(path + "?download").header("Content-Disposition"))
        .startsWith("attachment");
  }

  @Test
  void textCarriesItsCharset() {
    byte[] text =
        "Перед первым включением прочитайте это руководство до конца."
            .getBytes(Charset.forName("windows-1251"));
    assertThat(editor.get("/files/" + editor.upload("", "a.txt", text)).header("Content-Type"))
        .isEqualToIgnoringWhitespace("text/plain;charset=windows-1251");
  }

  @Test
  void theLogTellsHowEachDownloadEndedAndFoldsRepeats() throws IOException {
    editor.upload("replace=" + id, "large.bin", Fixtures.bytes(20 << 20, word));
    IntStream.range(0, 3).forEach(i -> customer.get(url).expect(200));
    visitor.with("Range", "bytes=0-9").get(url).expect(206);
    try (Socket socket = visitor.open("GET", url)) {
      assertThat(socket.getInputStream().readNBytes(1000)).hasSize(1000);
    }
    await()
        .untilAsserted(
            () ->
                assertThat(
                        editor
                            .get("/api/files/" + id + "/downloads")
                            .json()
                            .getJsonArray("items")
                            .getValuesAs(JsonObject.class))
                    .map(row -> row.get("outcome") + " " + row.get("user") + " " + row.get("count"))
                    .containsExactlyInAnyOrder(
                        "\"complete\" \"customer\" 3", "\"partial\" null 1", "\"aborted\" null 1"));
    assertThat(admin.metric("open_transfers")).isZero();
  }

  @Test
  void aZipTellsEqualNamesApartAndHoldsOnlyWhatTheReaderMayHave() throws IOException {
    String product = editor.product("name", word);
    editor
        .multipart(
            "/uploads?product=" + product,
            Piece.file("설명서.bin", bytes),
            Piece.file("설명서.bin", Fixtures.bytes(9, word)))
        .expect(201);
    editor.upload("visibility=customers&product=" + product, "trade.bin", bytes);
    String zip = "/products/" + product + "/files.zip";
    assertThat(visitor.get(zip).unzip())
        .containsOnlyKeys("설명서.bin", "설명서 (2).bin")
        .containsEntry("설명서.bin", bytes);
    assertThat(customer.get(zip).unzip()).hasSize(3);
    assertThat(visitor.get("/downloads?q=" + word).page().select(".download")).hasSize(2);
  }

  @Test
  void aSlowClientThatHasClosedItsSendingSideGetsTheEnd() throws IOException {
    try (Socket socket = visitor.open("GET", url)) {
      socket.shutdownOutput();
      ByteArrayOutputStream received = new ByteArrayOutputStream();
      await()
          .pollInterval(Duration.ofMillis(10))
          .atMost(Duration.ofMinutes(1))
          .until(
              () -> {
                byte[] piece = socket.getInputStream().readNBytes(4096);
                received.writeBytes(piece);
                return piece.length == 0;
              });
      assertThat(received.toByteArray()).endsWith(bytes);
    }
  }
}
