package vitrine.web.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;

/** A slow client that closes its sending side after the request, as netcat does. */
class HalfClosedIT extends OnServer {
  private byte[] readSlowly(String path) throws IOException, InterruptedException {
    URI uri = editor.uri(path);
    try (Socket socket = new Socket()) {
      socket.setReceiveBufferSize(4096);
      socket.setSoTimeout(60_000);
      socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()));
      // With HTTP/1.0 the end of the connection is the only end that these bodies have.
      socket
          .getOutputStream()
          .write(
              ("GET "
                      + uri.getRawPath()
                      + "?"
                      + uri.getRawQuery()
                      + " HTTP/1.0\r\nAuthorization: "
                      + editor.headers().get("Authorization")
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      socket.shutdownOutput();
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      for (byte[] piece;
          (piece = socket.getInputStream().readNBytes(32 * 1024)).length > 0;
          Thread.sleep(10)) {
        all.writeBytes(piece);
      }
      String answer = all.toString(ISO_8859_1);
      return answer.substring(answer.indexOf("\r\n\r\n") + 4).getBytes(ISO_8859_1);
    }
  }

  @Test
  void getsTheWholeOfAZipAnExportAListAndAPage() throws Exception {
    byte[] bytes = Fixtures.bytes(1 << 20, word);
    assertThat(
            Fixtures.unzip(readSlowly("/api/files.zip?id=" + editor.upload("", "a.bin", bytes)))
                .get("a.bin"))
        .isEqualTo(bytes);

    String sheet =
        IntStream.range(0, 100)
            .mapToObj(i -> word + i + ",no," + "ソ".repeat(19_000) + "\n")
            .collect(Collectors.joining("", "Name,Published,Description\n", ""));
    editor.send("POST", "/api/imports", sheet.getBytes(UTF_8)).expect(200);
    for (String path :
        List.of(
            "/export/products.csv?q=" + word, "/api/products?size=100&q=" + word, "/api/docs?a")) {
      assertThat(Fixtures.sha256(readSlowly(path)))
          .as(path)
          .isEqualTo(Fixtures.sha256(editor.get(path).bytes()));
    }
  }
}
