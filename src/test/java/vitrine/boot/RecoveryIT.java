package vitrine.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;

class RecoveryIT {
  /** Products whose specifications all differ, and so take as much heap as any can. */
  private static byte[] sheet(int products, int specs) {
    StringBuilder text = new StringBuilder("SKU,Name");
    IntStream.range(0, specs).forEach(spec -> text.append(",Figure ").append(spec));
    for (int product = 0; product < products; product++) {
      text.append("\nP-").append(product).append(",Part ").append(product);
      for (int spec = 0; spec < specs; spec++) {
        text.append(',').append(product + spec);
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  private static Reply send(Site admin, byte[] sheet) {
    return admin.with("Content-Type", "text/csv").send("POST", "/api/imports?specs=rest", sheet);
  }

  private static int products(Site site) {
    return Integer.parseInt(site.get("/api/products?size=1").expect(200).at("/total"));
  }

  /** Takes all room but so many bytes, also what others free while it writes. */
  private static void fill(Path file, long leave) throws IOException {
    try (OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      byte[] block = new byte[4096];
      while (file.toFile().getUsableSpace() > leave) {
        out.write(block);
      }
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("No space left");
    }
  }

  @Test
  void aFullDiskIsNamedAndAnImportGoesOnOnceThereIsRoom() throws Exception {
    List<String> isolated = List.of(Programs.find("unshare"), "--map-root-user", "--mount");
    Programs.require(
        Programs.run(Map.of(), Stream.concat(isolated.stream(), Stream.of("true")).toList()).code()
            == 0,
        "A mount namespace",
        "The kernel must let users make one.");
    Path disk = Programs.folder("disk");
    try (Node node =
        new Node(
            Map.of("VITRINE_DATA_DIR", disk.toString(), "VITRINE_MIN_FREE_BYTES", "100000000"))) {
      String mounting = "mount -t tmpfs -o size=500m disk \"$0\" && exec \"$@\"";
      Site admin =
          node.runBy(
                  Stream.concat(
                          isolated.stream(),
                          Stream.of(
                              "sh", "-c", mounting, disk.toString(), Programs.JAVA, "-Xmx512m"))
                      .toArray(String[]::new))
              .start()
              .visitor()
              .asAdmin();
      Path filler = Path.of("/proc/" + node.process().pid() + "/root" + disk, "filler");
      String file =
          "/files/" + admin.upload("visibility=public", "a.bin", Fixtures.bytes(99_000, "a"));
      CompletableFuture<Reply> importing =
          CompletableFuture.supplyAsync(() -> send(admin, sheet(6000, 10)));
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofMillis(20))
          .until(() -> products(admin) > 0);

      fill(filler, 60_000_000);
      assertThat(importing.get().expect(507).at("/detail")).contains("disk", "paused");
      assertThat(products(admin)).isLessThan(6000);
      admin.get("/api/health").expect(200);
      admin.product("name", "Small changes go on");

      fill(filler, 0);
      assertThat(admin.get("/api/health").expect(503).at("/code")).isEqualTo("server.disk.full");
      admin.json("POST", "/api/products", "name", "No room").expect(507);
      node.visitor().get(file).expect(200);
      node.visitor().get("/").expect(200);
      admin.get("/api" + file + "/downloads").expect(200);
      assertThat(node.log()).contains("is full");

      Files.delete(filler);
      await()
          .atMost(Duration.ofMinutes(2))
          .ignoreExceptions()
          .untilAsserted(() -> assertThat(products(admin)).isEqualTo(6001));
      admin.get("/api/health").expect(200);
    }
  }

  @Test
  void anImportThatWouldNotFitTheHeapIsRefusedAndASmallerOneIsNot() {
    try (Node node = new Node(Map.of()).runBy(Programs.JAVA, "-Xmx200m").start()) {
      Site admin = node.visitor().asAdmin();
      assertThat(send(admin, sheet(18_000, 100)).expect(422).at("/detail"))
          .contains("heap", "-Xmx");
      assertThat(products(admin)).isZero();
      send(admin, sheet(100, 100)).expect(200);
      admin.get("/api/health").expect(200);
    }
  }
}
