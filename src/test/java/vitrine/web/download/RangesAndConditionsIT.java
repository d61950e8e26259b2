package vitrine.web.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;

class RangesAndConditionsIT extends OnServer {
  private final byte[] bytes = Fixtures.bytes(300_000, word);
  private String id;
  private String url;

  @BeforeEach
  void upload() {
    id = editor.upload("visibility=public", "firmware.bin", bytes);
    url = "/files/" + id + "/any-name";
  }

  @ParameterizedTest
  @CsvSource({
    "0-1, 0, 1",
    "-10, 299990, 299999",
    "100-, 100, 299999",
    "5-99999999999999999999999, 5, 299999",
    "'0-9,0-9,5-20', 0, 20"
  })
  void sendsOneRange(String range, int first, int last) {
    Reply reply = visitor.with("Range", "bytes=" + range).get(url).expect(206);
    assertThat(reply.header("Content-Range")).isEqualTo("bytes " + first + "-" + last + "/300000");
    assertThat(reply.bytes()).isEqualTo(Arrays.copyOfRange(bytes, first, last + 1));
  }

  @Test
  void sendsSeveralRangesThatAParserReassembles() throws IOException {
    Reply reply = visitor.with("Range", "bytes=0-99999,200000-").get(url).expect(206);
    org.apache.commons.fileupload2.core.MultipartInput parts =
        org.apache.commons.fileupload2.core.MultipartInput.builder()
            .setByteArray(reply.bytes())
            .setBoundary(reply.header("Content-Type").split("boundary=")[1].getBytes(UTF_8))
            .get();
    parts.skipPreamble();
    for (int first : List.of(0, 200_000)) {
      assertThat(parts.readHeaders())
          .contains("bytes " + first + "-" + (first + 99_999) + "/300000");
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      parts.readBodyData(body);
      assertThat(body.toByteArray()).isEqualTo(Arrays.copyOfRange(bytes, first, first + 100_000));
      assertThat(parts.readBoundary()).isEqualTo(first == 0);
    }
  }

  @Test
  void answersConditions() {
    Reply head = visitor.with("Range", "bytes=0-1").send("HEAD", url).expect(200);
    String etag = head.header("ETag");
    Site ranged = visitor.with("Range", "bytes=0-1");
    assertThat(head.header("Content-Length")).isEqualTo("300000");
    visitor.with("If-None-Match", "\"x\", W/" + etag).get(url).expect(304);
    visitor.with("If-Modified-Since", head.header("Last-Modified")).get(url).expect(304);
    visitor.with("If-Match", "\"x\"").get(url).expect(412);
    ranged.with("If-Range", etag).get(url).expect(206);
    ranged.with("If-Range", "W/" + etag).get(url).expect(200);
    assertThat(visitor.with("Range", "bytes=300000-").get(url).expect(416).header("Content-Range"))
        .isEqualTo("bytes */300000");
  }

  @Test
  void curlResumesAndAria2Verifies() throws IOException {
    byte[] large = Fixtures.bytes(24 << 20, word);
    editor.upload("replace=" + id, "large.bin", large);
    Path file = Programs.folder("curl").resolve("part");
    String address = visitor.uri(url).toString();
    assertThat(
            Programs.run(
                    Map.of(),
                    List.of(
                        Programs.find("curl"),
                        "--limit-rate",
                        "1M",
                        "-m",
                        "1",
                        "-o",
                        file.toString(),
                        address))
                .code())
        .isEqualTo(28);
    assertThat(Files.size(file)).isBetween(1L, large.length - 1L);
    assertThat(
            Programs.succeed(
                "curl", "-sS", "-w", "%{http_code}", "-C", "-", "-o", file.toString(), address))
        .isEqualTo("206");
    assertThat(Fixtures.sha256(Files.readAllBytes(file))).isEqualTo(Fixtures.sha256(large));
    Programs.succeed(
        Programs.find("aria2c"),
        "-x8",
        "-s8",
        "-k1M",
        "--checksum=sha-256=" + Fixtures.sha256(large),
        "-d",
        file.getParent().toString(),
        address);
    assertThat(file.resolveSibling("firmware.bin")).hasSize(large.length);
  }
}
