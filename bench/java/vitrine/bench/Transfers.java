package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vitrine.blob.store.DiskStore;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;

/** Large files in and out through curl, and pages beside stalled downloads. */
record Transfers(Node node, Site admin, Peers peers) {
  private static final long GIB = 1L << 30;
  private static final int STALLED = 10_000;

  void measure() throws IOException {
    Path file = peers.folder().resolve("large.bin");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 1024; i++) {
        out.write(Fixtures.bytes(1 << 20, i));
      }
    }
    JsonObject stored = upload(file);
    String url = stored.getString("url");
    try (InputStream sent = Files.newInputStream(file);
        InputStream received = admin.uri(url).toURL().openStream()) {
      assertThat(Ids.sha256(received))
          .isEqualTo(Ids.sha256(sent))
          .isEqualTo(stored.getString("sha256"));
    }
    Programs.succeed("sync");
    new Race(2, 9)
        .run(
            "1 GiB download",
            "MB/s",
            () -> download(admin.uri(url)),
            "nginx",
            () -> download(peers.nginx().uri("/large.bin")));
    raceUpload("1 GiB by PUT", file, () -> send("/uploads/large.bin", "-T", file.toString()));
    raceUpload("1 GiB by multipart", file, () -> upload(file));
    assertThat(peers.folder().resolve("put.bin")).hasSize(GIB);
    Programs.together(8, i -> upload(file));
    Race.note(
        "Eight 1 GiB uploads at once succeed; most resident so far %d MB",
        Soak.status(node, "VmHWM") >> 10);
    IntStream.range(0, 30).forEach(i -> pageMillis());
    new Race(1, 5)
        .run(
            "A page beside 10,000 stalled downloads",
            "ms",
            () -> besideStalled(url),
            "idle",
            this::pageMillis);
  }

  private void raceUpload(String work, Path file, Supplier<JsonObject> ours) {
    String peer = peers.nginx().uri("/put.bin").toString();
    new Race(1, 9)
        .run(
            work,
            "MB/s",
            () -> ourSpeed(file, ours),
            "nginx WebDAV PUT",
            () -> speed(file, () -> Programs.succeed("curl", "-fsS", "-T", file.toString(), peer)));
  }

  /** The file is deleted afterwards, as the peer's is, so that neither fills the page cache. */
  private double ourSpeed(Path file, Supplier<JsonObject> upload) throws IOException {
    List<JsonObject> stored = new ArrayList<>();
    double speed = speed(file, () -> stored.add(upload.get()));
    String path = "/api/files/" + stored.get(0).getString("id");
    admin.send("DELETE", path).expect(204);
    admin.send("POST", path + "/purge").expect(204);
    Path blob =
        node.data()
            .resolve("blobs")
            .resolve(DiskStore.relativePath(stored.get(0).getString("sha256")));
    // The sweep would do it within the hour.
    Files.delete(blob);
    return speed;
  }

  private static double download(URI url) {
    String[] result =
        Programs.succeed(
                "curl",
                "-fsS",
                "-o",
                "/dev/null",
                "-w",
                "%{size_download} %{time_total}",
                url.toString())
            .split(" ");
    assertThat(Long.parseLong(result[0])).isEqualTo(GIB);
    return GIB / 1e6 / Double.parseDouble(result[1]);
  }

  /** Each round has new bytes, so that none is known already, and starts with nothing unwritten. */
  private double speed(Path file, Race.Work upload) throws IOException {
    try (RandomAccessFile changing = new RandomAccessFile(file.toFile(), "rw")) {
      changing.seek(1000);
      changing.writeBytes(Ids.random());
    }
    Files.deleteIfExists(peers.folder().resolve("put.bin"));
    Programs.succeed("sync");
    return GIB / 1e6 / Race.seconds(upload);
  }

  private JsonObject upload(Path file) {
    return send("/uploads", "-F", "file=@" + file);
  }

  private JsonObject send(String path, String option, String body) {
    JsonObject stored =
        Jsons.parse(
                Programs.succeed(
                    "curl",
                    "-fsS",
                    "-H",
                    "Authorization: " + admin.headers().get("Authorization"),
                    option,
                    body,
                    admin.uri(path + "?visibility=public").toString()))
            .asJsonObject()
            .getValue("/files/0")
            .asJsonObject();
    assertThat(stored.getJsonNumber("size").longValue()).isEqualTo(GIB);
    return stored;
  }

  private double pageMillis() {
    return Race.seconds(
            () -> IntStream.range(0, 100).forEach(i -> node.visitor().get("/").expect(200)))
        * 10;
  }

  private double besideStalled(String url) throws IOException {
    List<Socket> sockets = new ArrayList<>();
    for (int i = 0; i < STALLED; i++) {
      sockets.add(node.visitor().open("GET", url));
    }
    await()
        .atMost(Duration.ofMinutes(1))
        .during(Duration.ofSeconds(2))
        .untilAsserted(() -> assertThat(admin.metric("open_transfers")).isEqualTo(STALLED));
    double millis = pageMillis();
    for (Socket socket : sockets) {
      socket.close();
    }
    await()
        .atMost(Duration.ofMinutes(1))
        .during(Duration.ofSeconds(2))
        .untilAsserted(() -> assertThat(admin.metric("open_transfers")).isZero());
    return millis;
  }
}
