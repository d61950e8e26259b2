package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;

/** Meilisearch on loopback, with one index of products. */
final class Meilisearch implements AutoCloseable {
  private final Process process;
  private final Site site;

  /** The settings are names and values in turn. */
  Meilisearch(Object... settings) {
    int port = Programs.freePort();
    Path data = Programs.folder("meilisearch");
    process =
        Programs.start(
            data.resolve("log"),
            Map.of(),
            List.of(
                Programs.find("meilisearch"),
                "--no-analytics",
                "--log-level",
                "WARN",
                "--http-addr",
                "127.0.0.1:" + port,
                "--db-path",
                data + "/db",
                "--dump-dir",
                data + "/dumps"));
    site = new Site("http://127.0.0.1:" + port, Map.of("Content-Type", "application/json"), false);
    Programs.awaitPort(port);
    awaitTask(site.json("PATCH", "/indexes/products/settings", settings));
  }

  /** Returns when these documents, a JSON list, can be searched. */
  void add(byte[] documents) {
    awaitTask(site.send("POST", "/indexes/products/documents?primaryKey=id", documents));
  }

  private void awaitTask(Reply accepted) {
    String path = "/tasks/" + accepted.expect(202).at("/taskUid");
    Reply task =
        await()
            .atMost(Duration.ofMinutes(10))
            .until(() -> site.get(path), reply -> !reply.json().isNull("finishedAt"));
    assertThat(task.at("/status")).as(task.text()).isEqualTo("succeeded");
  }

  Reply search(Object... namesAndValues) {
    return site.json("POST", "/indexes/products/search", namesAndValues).expect(200);
  }

  @Override
  public void close() {
    Programs.stop(process);
  }
}
