package vitrine.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.SharedDeployment;

class TusIT extends OnServer {
  private final byte[] bytes = Fixtures.bytes(3 << 20, word);

  private String begin() {
    return editor.beginTus("Größe.bin", bytes.length).expect(201).header("Location");
  }

  private Reply sendRest(String url, int from) {
    return editor.patchTus(url, from, Arrays.copyOfRange(bytes, from, bytes.length));
  }

  private void assertStored(Reply last) {
    assertThat(editor.get("/api/files/" + last.header("Vitrine-File-Id")).at("/sha256"))
        .isEqualTo(Fixtures.sha256(bytes));
  }

  @Test
  void theOfficialClientUploadsAndResumes() throws Exception {
    io.tus.java.client.TusClient client = new io.tus.java.client.TusClient();
    client.setUploadCreationURL(editor.uri("/uploads/tus").toURL());
    client.setHeaders(editor.headers());
    client.enableResuming(new io.tus.java.client.TusURLMemoryStore());
    File file = Files.write(Programs.folder("tus").resolve("a.bin"), bytes).toFile();
    io.tus.java.client.TusUploader first =
        client.createUpload(new io.tus.java.client.TusUpload(file));
    first.setChunkSize(1 << 20);
    first.uploadChunk();
    first.finish();
    io.tus.java.client.TusUploader second =
        client.resumeUpload(new io.tus.java.client.TusUpload(file));
    assertThat(second.getOffset()).isEqualTo(1 << 20);
    while (second.getOffset() < bytes.length) {
      second.uploadChunk();
    }
    second.finish();
    assertStored(editor.tus().send("HEAD", second.getUploadURL().toString()));
  }

  @Test
  void bytesFromBeforeACutAreKept() throws IOException {
    String url = begin();
    editor.openPatch(url, 0, bytes.length, Arrays.copyOf(bytes, 700_001)).close();
    await().until(() -> editor.tusOffset(url) == 700_001);
    assertStored(sendRest(url, 700_001).expect(204));
  }

  @Test
  void aStalledWriterCannotMixWithTheOneThatTakesOver() throws IOException {
    String url = begin();
    try (Socket stalled = editor.openPatch(url, 0, 2000, Arrays.copyOf(bytes, 1000))) {
      await().until(() -> editor.tusOffset(url) == 1000);
      editor.patchTus(url, 1000, Arrays.copyOfRange(bytes, 1000, 1500)).expect(204);
      stalled.getOutputStream().write(new byte[1000]);
      assertThat(new String(stalled.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 409");
    }
    assertStored(sendRest(url, 1500).expect(204));
  }

  @Test
  void keepsToTheProtocol() {
    assertThat(visitor.send("OPTIONS", "/uploads/tus").header("Tus-Extension"))
        .isEqualTo("creation,creation-defer-length,creation-with-upload,expiration,termination");
    String url = begin();
    assertThat(editor.tus().send("HEAD", url).header("Upload-Expires")).endsWith("GMT");
    editor.send("HEAD", url).expect(412);
    admin.tus().send("HEAD", url).expect(404);
    sendRest(url, 5).expect(409);
    editor.patchTus(url, 0, new byte[bytes.length + 1]).expect(413);
    editor.tus().send("DELETE", url).expect(204);
    editor.tus().send("HEAD", url).expect(404);
  }

  @Test
  void theLengthCanComeLastAndMetadataComesBackAsSent() {
    String metadata = "filename YS5iaW4=, binary /w, empty";
    String url =
        editor
            .tus()
            .with("Upload-Defer-Length", 1)
            .with("Upload-Metadata", metadata)
            .with("Content-Type", "application/offset+octet-stream")
            .send("POST", "/uploads/tus?visibility=private", Arrays.copyOf(bytes, 1000))
            .expect(201)
            .header("Location");
    Reply status = editor.tus().send("HEAD", url);
    assertThat(
            Stream.of("Upload-Defer-Length", "Upload-Length", "Upload-Offset", "Upload-Metadata")
                .map(status::header))
        .containsExactly("1", null, "1000", metadata);
    editor.with("Upload-Length", 999).patchTus(url, 1000, new byte[0]).expect(400);
    editor
        .with("Upload-Length", SharedDeployment.MAX_FILE_BYTES + 1)
        .patchTus(url, 1000, new byte[0])
        .expect(413);
    sendRest(url, 1000).expect(204);
    assertStored(
        editor
            .with("Upload-Length", bytes.length)
            .patchTus(url, bytes.length, new byte[0])
            .expect(204));
  }

  @Test
  void anExtensionThatIsNotOfferedIsRefusedAtCreation() {
    assertThat(editor.with("Upload-Concat", "partial").beginTus("a.bin", 5).expect(400).text())
        .contains("Upload-Concat");
  }
}
