package vitrine.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.support.Site.Piece;
import vitrine.support.Story;
import vitrine.text.Ids;

/** Kills the process during uploads, edits and an import. */
class CrashIT {
  private static final int ROWS = 3000;
  private final Node node = new Node(Map.of());
  private final Map<String, byte[]> uploaded = new ConcurrentHashMap<>();
  private final AtomicInteger savedEdit = new AtomicInteger();
  private Site admin;

  @AfterEach
  void stop() {
    node.close();
  }

  private static CompletableFuture<Void> untilKilled(Runnable work) {
    return CompletableFuture.runAsync(
        () -> {
          while (true) {
            work.run();
          }
        },
        task -> new Thread(task).start());
  }

  private int total(String path) {
    return Integer.parseInt(admin.get(path).at("/total"));
  }

  @Test
  void allThatWasAcknowledgedIsThereAndNothingIsHalfDone() throws IOException {
    admin = node.start().visitor().asAdmin();
    Story.create(node.visitor(), "Kettle");
    String product = admin.product("name", "0", "sku", "0");
    byte[] large = Fixtures.bytes(1 << 20, "tus");
    String tus = admin.beginTus("large.bin", large.length).header("Location");
    for (int round = 0; round < 2; round++) {
      int offset = round * 100_000;
      String batch = "round" + round;
      try (Socket writer =
          admin.openPatch(
              tus,
              offset,
              large.length - offset,
              Arrays.copyOfRange(large, offset, offset + 100_000))) {
        await()
            .until(
                () ->
                    writer.isConnected()
                        && Programs.filesIn(node.data().resolve("uploads")).stream()
                            .anyMatch(file -> file.toFile().length() == 100_000));
        killAtWork(product, batch);
      }
      node.start();
      await().atMost(Duration.ofMinutes(2)).until(() -> total("/api/products?q=" + batch) == ROWS);
      assertThat(admin.tusOffset(tus)).isEqualTo(offset + 100_000);
      uploaded.forEach(
          (id, bytes) -> assertThat(admin.get("/files/" + id).bytes()).isEqualTo(bytes));
      assertThat(total("/api/files?q=first")).isEqualTo(total("/api/files?q=second"));
      Reply edited = admin.get("/api/products/" + product);
      assertThat(Integer.parseInt(edited.at("/name")))
          .isBetween(savedEdit.get(), savedEdit.get() + 1)
          .hasToString(edited.at("/sku"));
    }
    assertThat(
            admin
                .get(
                    "/files/"
                        + admin
                            .patchTus(
                                tus, 200_000, Arrays.copyOfRange(large, 200_000, large.length))
                            .header("Vitrine-File-Id"))
                .bytes())
        .isEqualTo(large);
    Story.visit(node.visitor(), "Kettle");
    admin.send("POST", "/api/check").expect(202);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> admin.get("/api/check").at("/finished").equals("true"));
    assertThat(Stream.of("/missing", "/damaged").map(admin.get("/api/check")::at))
        .containsOnly("0");
    await().untilAsserted(() -> assertThat(Programs.filesIn(node.data().resolve("tmp"))).isEmpty());
  }

  private void killAtWork(String product, String batch) {
    int before = uploaded.size();
    String sheet =
        IntStream.range(0, ROWS)
            .mapToObj(i -> batch + "-" + i + ",Item\n")
            .collect(Collectors.joining("", "SKU,Name\n", ""));
    List<CompletableFuture<Void>> work =
        List.of(
            untilKilled(
                () -> {
                  byte[] bytes = Fixtures.bytes(50_000, Ids.random());
                  uploaded.put(
                      admin
                          .multipart(
                              "/uploads", Piece.file("first", bytes), Piece.file("second", bytes))
                          .expect(201)
                          .at("/files/0/id"),
                      bytes);
                }),
            untilKilled(
                () -> {
                  admin
                      .json(
                          "PATCH",
                          "/api/products/" + product,
                          "name",
                          savedEdit.get() + 1,
                          "sku",
                          savedEdit.get() + 1)
                      .expect(200);
                  savedEdit.incrementAndGet();
                }),
            untilKilled(
                () -> admin.send("POST", "/api/imports", sheet.getBytes(UTF_8)).expect(200)));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> uploaded.size() > before && total("/api/products?q=" + batch) > 0);
    node.kill();
    work.forEach(
        loop -> assertThatThrownBy(loop::join).cause().hasCauseInstanceOf(IOException.class));
  }
}
