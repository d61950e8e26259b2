package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;

/** Ten minutes of mixed load. Every two minutes it pauses, and reports what the process holds. */
final class Soak {
  private Soak() {}

  static long status(Node node, String field) {
    return Long.parseLong(
        Programs.read(Path.of("/proc/" + node.process().pid() + "/status"))
            .replaceFirst("(?s).*" + field + ":\\s*(\\d+).*", "$1"));
  }

  static void run(Node node, Site admin) {
    String large = largeFile(admin);
    Race.note(
        "%n| Minute | Requests | Heap after a collection | Resident | Threads | Open files"
            + " |%n|---|---|---|---|---|---|");
    long before = admin.metric("requests_total");
    for (int minute = 2; minute <= 10; minute += 2) {
      Instant end = Instant.now().plus(Duration.ofMinutes(2));
      Programs.together(
          4,
          client ->
              Programs.unchecked(
                  () -> {
                    while (Instant.now().isBefore(end)) {
                      visit(node.visitor(), admin, large);
                      if (client == 0) { // One address may run only two exports at once.
                        admin.get("/export/products.csv").expect(200);
                      }
                    }
                    return true;
                  }));
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> admin.metric("open_transfers") + admin.metric("rendition_queue") == 0);
      node.jcmd("GC.run");
      Race.note(
          "| %d | %,d | %d MB | %d MB | %d | %d |",
          minute,
          admin.metric("requests_total") - before,
          admin.metric("heap_used_bytes") >> 20,
          status(node, "VmRSS") >> 10,
          status(node, "Threads"),
          new File("/proc/" + node.process().pid() + "/fd").list().length);
    }
  }

  static String largeFile(Site admin) {
    return "/files/"
        + admin.upload("visibility=public", "soak.bin", Fixtures.bytes(8 << 20, "soak"));
  }

  static void visit(Site visitor, Site admin, String large) throws IOException {
    String name = Ids.random();
    String product = admin.product("name", name, "price", 5);
    String photo = admin.upload("product=" + product, "a.jpg", Fixtures.photo(name));
    String upload = admin.beginTus("a.bin", 100_000).header("Location");
    String manual =
        admin
            .patchTus(upload, 0, Fixtures.bytes(100_000, name))
            .expect(204)
            .header("Vitrine-File-Id");
    Stream.of(
            "/",
            "/?q=" + name,
            "/gallery",
            "/downloads",
            "/images/" + photo + "?w=200",
            "/files/" + manual,
            large,
            admin.get("/api/products/" + product).at("/url"))
        .forEach(path -> visitor.get(path).expect(200));
    try (Socket abandoned = visitor.open("GET", large)) {
      assertThat(abandoned.getInputStream().readNBytes(100)).hasSize(100);
    }
    for (String path :
        List.of("/api/products/" + product, "/api/files/" + photo, "/api/files/" + manual)) {
      admin.send("DELETE", path).expect(204);
      admin.send("POST", path + "/purge").expect(204);
    }
  }
}
