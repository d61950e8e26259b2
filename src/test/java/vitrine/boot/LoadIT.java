package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import vitrine.blob.store.DiskStore;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;

/** The jar with its 512 MB heap and the Java decoder, under what would break a simple server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LoadIT {
  private static final int IDLE_SECONDS = 12;
  private final Node node =
      new Node(Map.of("VITRINE_IMAGE_ENGINE", "java"))
          .with("VITRINE_MAX_TRANSFERS", 1000)
          .with("VITRINE_STOP_SECONDS", 3600)
          .with("VITRINE_IDLE_SECONDS", IDLE_SECONDS);
  private final Site visitor = node.visitor();
  private final List<Socket> sockets = new ArrayList<>();
  private Site admin;
  private String url;

  @BeforeAll
  void start() {
    admin = node.atFullSpeed().start().visitor().asAdmin();
    url = "/files/" + admin.upload("visibility=public", "a.bin", Fixtures.bytes(24 << 20, "load"));
    visitor.get("/").expect(200);
  }

  @AfterEach
  void closeSockets() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    sockets.clear();
    assertThat(node.log()).doesNotContain("\tat ", "OutOfMemory");
  }

  @AfterAll
  void stop() {
    node.close();
  }

  private void stall(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      sockets.add(visitor.open("GET", url));
    }
    awaitTransfers(count);
  }

  private void awaitTransfers(int count) {
    await().atMost(Duration.ofMinutes(1)).until(() -> admin.metric("open_transfers") == count);
  }

  private long openBlobs() {
    Path files = Path.of("/proc/" + node.process().pid() + "/fd");
    assumeTrue(Files.exists(files), "open files are counted only on Linux");
    return Arrays.stream(files.toFile().listFiles())
        .filter(file -> Programs.unchecked(file::getCanonicalPath).contains("/blobs/"))
        .count();
  }

  @Test
  void aThousandStalledClientsLeavePagesAnsweringAndAreDroppedWhileASlowOneIsNot()
      throws IOException {
    stall(1000);
    visitor.get("/").expect(200);
    assertThat(openBlobs()).isOne();
    assertThat(visitor.get(url).expect(503).header("Retry-After")).isEqualTo("5");
    InputStream steady = sockets.get(999).getInputStream();
    await()
        .atMost(Duration.ofMinutes(2))
        .during(Duration.ofSeconds(6))
        .until(() -> steady.readNBytes(4096).length == 4096 && admin.metric("open_transfers") == 1);
    assertThat(openBlobs()).isOne();
    steady.close();
    awaitTransfers(0);
    await().until(() -> openBlobs() == 0);
  }

  /** A proxy keeps its connections, and the server counts the bytes of each in an int. */
  @Test
  void oneConnectionCarriesMoreThanTwoGibibytesOfDownloads() {
    String answers =
        Programs.succeed(
            Programs.find("curl"),
            "-fsS",
            "-o",
            "/dev/null",
            "-w",
            "%{num_connects} %{size_download}\n",
            visitor.uri(url) + "?n=[0-90]");
    assertThat(answers.lines().skip(1)).hasSize(90).containsOnly("0 " + (24 << 20));
  }

  @Test
  void aReadErrorBreaksTheConnection() throws IOException {
    byte[] bytes = Fixtures.bytes(2 << 20, "shrinks");
    String path = "/files/" + admin.upload("", "a.bin", bytes);
    Files.write(
        node.data().resolve("blobs").resolve(DiskStore.relativePath(Fixtures.sha256(bytes))),
        new byte[1 << 20]);
    assertThatThrownBy(() -> admin.get(path)).hasCauseInstanceOf(IOException.class);
    awaitTransfers(0);
  }

  @Test
  void aFileAboveFourGibibytesGoesInAndOutAndIntoAZip() throws IOException {
    long length = (4L << 30) + 5;
    Path folder = Programs.folder("large");
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("disk.img").toFile(), "rw")) {
      sparse.seek(length - 3);
      sparse.writeBytes("end");
    }
    String product = admin.product("name", "Installer");
    String id =
        Jsons.parse(
                Programs.succeed(
                    Programs.find("curl"),
                    "-fsS",
                    "-H",
                    "Authorization: " + admin.headers().get("Authorization"),
                    "-F",
                    "file=@" + folder.resolve("disk.img"),
                    admin.uri("/uploads?product=" + product).toString()))
            .asJsonObject()
            .getValue("/files/0")
            .asJsonObject()
            .getString("id");
    assertThat(visitor.send("HEAD", "/files/" + id).header("Content-Length"))
        .isEqualTo(Long.toString(length));
    assertThat(visitor.with("Range", "bytes=" + (length - 3) + "-").get("/files/" + id).text())
        .isEqualTo("end");
    Programs.succeed(
        "bash",
        "-o",
        "pipefail",
        "-c",
        "curl -fsS \"$0\" | cmp - \"$1\"",
        visitor.uri("/files/" + id).toString(),
        folder.resolve("disk.img").toString());
    try (ZipInputStream zip =
        new ZipInputStream(
            new BufferedInputStream(
                visitor.uri("/products/" + product + "/files.zip").toURL().openStream(),
                1 << 20))) {
      assertThat(zip.getNextEntry().getName()).isEqualTo("disk.img");
      assertThat(zip.transferTo(OutputStream.nullOutputStream())).isEqualTo(length);
    }
  }

  @Test
  void eightPhotosOfFiftyMegapixelsAndOneOfAHundredAndEightFit() {
    byte[] fifty = Fixtures.encode(Fixtures.quarters(8660, 5774), "jpeg");
    byte[] largest = Fixtures.encode(Fixtures.quarters(12_000, 9000), "jpeg");
    CompletableFuture<List<String>> shown =
        CompletableFuture.supplyAsync(
            () ->
                Programs.together(
                    9,
                    i -> {
                      String id =
                          admin.upload(
                              "",
                              "a.jpg",
                              Fixtures.withSegment(
                                  i == 0 ? largest : fifty, 0xfe, new byte[i + 1]));
                      return Fixtures.corners(admin.get("/images/" + id + "?w=2048").image());
                    }));
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> visitor.get("/").expect(200) != null && shown.isDone());
    assertThat(shown.join()).containsOnly("RGBY");
  }

  @Test
  void theServerOpensOnePortAndHasNoPagesOfItsOwn() {
    Stream.of("/health", "/metrics", "/openapi")
        .forEach(path -> assertThat(visitor.get(path).expect(404).text()).contains("Vitrine"));
    assertThat(admin.get("/api/metrics").text()).contains("# TYPE vitrine_open_transfers gauge");
    assertThat(
            Programs.succeed(Programs.find("ss"), "-Htulpn")
                .lines()
                .filter(line -> line.contains("pid=" + node.process().pid() + ",")))
        .singleElement()
        .asString()
        .containsPattern("127.0.0.1]?:" + node.port());
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void sigtermStopsItWhileDownloadsAreStalled() throws Exception {
    stall(50);
    node.process().destroy();
    assertThat(node.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(node.log().lines()).hasSizeLessThan(10);
  }
}
