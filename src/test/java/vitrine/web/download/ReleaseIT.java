package vitrine.web.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.http.UrlText;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.text.Ids;

class ReleaseIT extends OnServer {
  private final byte[] first = Fixtures.bytes(100_000, word);
  private final byte[] second = Fixtures.bytes(100_000, word + 2);

  private String begin() {
    return editor
        .send(
            "PUT",
            "/uploads/fw+1.bin?visibility=public&release=1.0%2Ba&notes="
                + UrlText.encode("**New** <b>& more"),
            first)
        .expect(201)
        .at("/files/0/id");
  }

  private static Reply publish(Site as, String id, String query, byte[] bytes) {
    return as.send("PUT", "/uploads/fw.bin?replace=" + id + "&release=" + query, bytes);
  }

  private static String digest(byte[] bytes) {
    return "sha-256=:" + Base64.getEncoder().encodeToString(Ids.newSha256().digest(bytes)) + ":";
  }

  @Test
  void aReleaseKeepsItsBytesUntilItIsWithdrawn() throws Exception {
    String id = begin();
    String url = visitor.get("/releases/" + id + ".json").at("/latest/url");
    assertThat(publish(editor, id, "2.0", second).expect(201).at("/release/label"))
        .isEqualTo("2.0");
    assertThat(visitor.get(url).expect(200).bytes()).isEqualTo(first);
    assertThat(visitor.get("/releases/" + id + "/1.0+a").header("Cache-Control"))
        .contains("immutable");
    assertThat(visitor.with("Range", "bytes=5-9").get(url).expect(206).header("Repr-Digest"))
        .isEqualTo(digest(first));
    assertThat(visitor.get("/files/" + id).bytes()).isEqualTo(second);
    assertThat(visitor.get("/releases/" + id + ".sha256").text())
        .isEqualTo(Fixtures.sha256(second) + "  fw.bin\n");
    await()
        .untilAsserted(
            () ->
                assertThat(editor.get("/api/files/" + id + "/releases").each("/items", "downloads"))
                    .containsExactly("1", "2"));

    editor.json("PATCH", "/api/files/" + id + "/releases/2.0", "withdrawn", true).expect(200);
    visitor.get("/releases/" + id + "/2.0/fw.bin").expect(410);
    assertThat(visitor.get("/files/" + id).bytes()).isEqualTo(first);
    assertThat(visitor.get("/releases/" + id).page().select(".release .prose").html())
        .contains("<strong>New</strong> &lt;b&gt;&amp; more");
    org.w3c.dom.Document feed =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(visitor.get("/releases/" + id + ".atom").bytes()));
    assertThat(feed.getElementsByTagName("entry").item(0).getTextContent())
        .contains("2.0 (Withdrawn)");

    editor.json("PATCH", "/api/files/" + id + "/releases/1.0%2Ba", "withdrawn", true).expect(200);
    visitor.get("/files/" + id).expect(410);
    visitor.get("/releases/" + id + ".sha256").expect(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {".json", ".atom", ".sha256"})
  void aPollIsAnswered304UntilAReleaseOrTheVisibilityChanges(String ending) {
    String id = begin();
    String path = "/releases/" + id + ending;
    Site polling = visitor.with("If-None-Match", visitor.get(path).expect(200).header("ETag"));
    polling.get(path).expect(304);
    editor.json("PATCH", "/api/files/" + id, "visibility", "customers").expect(200);
    polling.get(path).expect(404);
    visitor.get("/releases/" + id).expect(404);
    visitor.get("/releases/" + id + "/1.0+a").expect(404);
    assertThat(customer.get(path).expect(200).header("Cache-Control")).startsWith("private");
    editor.json("PATCH", "/api/files/" + id, "visibility", "public").expect(200);
    publish(editor, id, "2.0", second).expect(201);
    polling.get(path).expect(200);
  }

  private static String firstLine(Site as, String path, long length) throws IOException {
    try (Socket socket =
        as.with("Expect", "100-continue").with("Content-Length", length).open("PUT", path)) {
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  @Test
  void whatTheHeadersRuleOutIsRefusedBeforeTheBodyIsAskedFor() throws IOException {
    String path = "/uploads/fw.bin?replace=" + begin() + "&release=";
    assertThat(firstLine(visitor, path + "2", 9)).contains(" 401 ");
    assertThat(firstLine(customer, path + "2", 9)).contains(" 403 ");
    assertThat(firstLine(editor, path + "2", 1L << 50)).contains(" 413 ");
    assertThat(firstLine(editor, path + "-2", 9)).contains(" 422 ");
    assertThat(firstLine(editor, path, 9)).contains(" 422 ");
    assertThat(firstLine(editor, path + "1.0%2Ba", 9)).contains(" 409 ");
    assertThat(
            firstLine(editor.with("Repr-Digest", digest(second)), path + "1.0%2Ba", first.length))
        .contains(" 409 ");
    assertThat(firstLine(editor.with("Content-Digest", "md5=:AAAA:"), path + "2", 9))
        .contains(" 400 ");
    assertThat(firstLine(editor, path + "2", 9)).contains(" 100 ");
  }

  @Test
  void aBodyThatIsCutShortOrHasAnotherDigestStoresNothing() throws IOException {
    String id = begin();
    try (Socket socket =
        editor
            .with("Content-Length", second.length + 1)
            .open("PUT", "/uploads/fw.bin?release=2&replace=" + id)) {
      socket.getOutputStream().write(second);
    }
    assertThat(
            publish(editor.with("Content-Digest", digest(first)), id, "3", second)
                .expect(400)
                .at("/code"))
        .isEqualTo("upload.digest.differs");
    publish(editor.with("Content-Digest", "md5=:AAAA:, " + digest(second)), id, "4", second)
        .expect(201);
    assertThat(visitor.get("/releases/" + id + ".json").each("/items", "label"))
        .containsExactly("4", "1.0+a");
  }

  @Test
  void ofManyPublishersOfOneLabelOneWins() {
    String id = begin();
    assertThat(
            Programs.together(
                4, i -> publish(editor, id, "2", Fixtures.bytes(500_000, word + i)).status()))
        .containsExactlyInAnyOrder(201, 409, 409, 409);
    publish(editor, id, "2", visitor.get("/releases/" + id + "/2").bytes()).expect(201);
  }

  @Test
  void staffPublishByTusAndByTheFormAndAreWarnedBeforeAPurge() {
    String id = begin();
    String url =
        editor
            .tus()
            .with("Upload-Length", second.length)
            .send("POST", "/uploads/tus?release=2&notes=Big&replace=" + id)
            .expect(201)
            .header("Location");
    editor.patchTus(url, 0, second).expect(204);
    String page = "/admin/files/" + id + "/releases";
    Site.Piece bytes = Site.Piece.file("fw.bin", Fixtures.bytes(9, word));
    assertThat(
            editor
                .multipart(
                    page, Site.Piece.field("release", "2"), Site.Piece.field("notes", word), bytes)
                .expect(409)
                .page()
                .select("[name=notes]")
                .text())
        .isEqualTo(word);
    editor
        .multipart(
            page, Site.Piece.field("release", "3"), Site.Piece.field("prerelease", "true"), bytes)
        .expect(303);
    assertThat(visitor.get("/releases/" + id + ".json").at("/latest/notes")).isEqualTo("Big");
    editor.form(page + "/3", "early", "false").expect(303);
    String product = editor.product("name", word);
    editor.raw("PUT", "/api/products/" + product + "/attachments", "[\"" + id + "\"]").expect(200);
    assertThat(
            visitor
                .get(visitor.get("/api/products/" + product).at("/url"))
                .page()
                .select(".download")
                .text())
        .contains("Release 3", Fixtures.sha256(Fixtures.bytes(9, word)));
    editor.send("DELETE", "/api/files/" + id).expect(204);
    assertThat(editor.form("/admin/library/bulk", "id", id, "action", "purge").expect(200).text())
        .contains("It has releases");
  }
}
