package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.json.JsonValue;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import vitrine.support.FeedCopy;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.text.Ids;

/** Kills the process under the mixed load, again and again, and then looks for what it promised. */
final class Kills {
  private static final int KILLS = Integer.parseInt(System.getenv().getOrDefault("KILLS", "100"));

  /** Most of a run is starts, which the optimising compiler only slows. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private final Random random = new Random(1);
  private final Node node;
  private final Site admin;
  private final String large;
  private final String firmware;
  private final KilledChanges changes;
  private final FeedCopy copy = new FeedCopy();

  // What was acknowledged: products' names by id, and the hashes of files and releases by address.
  private final Map<String, String> products = new ConcurrentHashMap<>();
  private final Map<String, String> files = new ConcurrentHashMap<>();
  private final Map<String, String> releases = new ConcurrentHashMap<>();

  private Kills(Node node) {
    this.node = node;
    admin = node.start().visitor().asAdmin();
    changes = new KilledChanges(admin);
    large = Soak.largeFile(admin);
    firmware = admin.upload("visibility=public&release=0", "fw.bin", Fixtures.bytes(1000, "fw"));
  }

  /** Both databases at once, since nothing here is timed. */
  static void measure() {
    List<Map<String, String>> settings =
        List.of(Map.of(), Map.of("VITRINE_DB_URL", Postgres.newDatabase()));
    List<String> rows =
        Programs.together(
            2,
            i -> {
              try (Node node = new Node(settings.get(i)).with("JDK_JAVA_OPTIONS", QUICK_START)) {
                return Programs.unchecked(
                    () -> new Kills(node).run(i == 0 ? "Derby" : "PostgreSQL"));
              }
            });
    Race.note(
        "%n| Database | Kills | Products | Files | Releases | Bulk changes and undos | `check`"
            + " |%n|---|---|---|---|---|---|---|");
    rows.forEach(System.out::println);
  }

  private String run(String database) throws InterruptedException {
    // A clean stop lets the JVM write its class data, and so shortens all the starts.
    stop();
    for (int kill = 1; kill <= KILLS; kill++) {
      if (kill % 10 == 0) {
        node.launch();
        Thread.sleep(random.nextInt(10_000));
        node.kill();
      } else {
        node.start();
        killAtWork();
      }
    }
    node.start();
    int changesMade = changes.finish();
    findAcknowledged();
    compareIndexAndFeed();
    stop();
    Programs.Result check = node.run("check");
    assertThat(check.code()).as(check.output()).isZero();
    assertThat(check.output()).contains("0 missing, 0 damaged, 0 orphaned");
    return "| %s | %d | %d | %d | %d | %d | %s |"
        .formatted(
            database,
            KILLS,
            products.size(),
            files.size(),
            releases.size(),
            changesMade,
            check.output().replaceFirst("(?s).*(Checked [^.]*).*", "$1"));
  }

  private void stop() throws InterruptedException {
    node.process().destroy();
    node.process().waitFor();
  }

  private void killAtWork() throws InterruptedException {
    AtomicBoolean killed = new AtomicBoolean();
    int before = releases.size();
    Race.Work mixed = () -> Soak.visit(node.visitor(), admin, large);
    List<CompletableFuture<Void>> clients =
        Stream.<Race.Work>of(mixed, mixed, this::keep, this::keep, this::follow, changes::step)
            .map(work -> repeat(work, killed))
            .toList();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> releases.size() > before || clients.stream().anyMatch(CompletableFuture::isDone));
    Thread.sleep(random.nextInt(3000));
    killed.set(true);
    node.kill();
    clients.forEach(CompletableFuture::join);
  }

  /** A failure counts only before the kill. */
  private static CompletableFuture<Void> repeat(Race.Work work, AtomicBoolean killed) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            while (!killed.get()) {
              work.run();
            }
          } catch (Exception | AssertionError e) {
            if (!killed.get()) {
              throw new IllegalStateException(e);
            }
          }
        },
        task -> new Thread(task).start());
  }

  private void follow() throws InterruptedException {
    copy.step(admin);
    Thread.sleep(500);
  }

  private void keep() {
    String name = Ids.sha256(Ids.random()).substring(0, 20);
    String product = admin.product("name", name, "sku", name);
    products.put(product, name);
    byte[] manual = Fixtures.bytes(50_000, name);
    files.put("/files/" + admin.upload("product=" + product, "a.bin", manual), Ids.sha256(manual));
    byte[] release = Fixtures.bytes(50_000, name + "release");
    admin
        .send("PUT", "/uploads/fw.bin?replace=" + firmware + "&release=" + name, release)
        .expect(201);
    releases.put("/releases/" + firmware + "/" + name + "/fw.bin", Ids.sha256(release));
  }

  private void findAcknowledged() {
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> admin.get("/api/status").at("/searchReady").equals("true"));
    products.forEach(
        (id, name) -> {
          assertThat(admin.get("/api/products/" + id).expect(200).at("/name")).isEqualTo(name);
          assertThat(admin.get("/api/products?q=" + name).at("/items/0/id")).isEqualTo(id);
        });
    Stream.of(files, releases)
        .forEach(
            hashes ->
                hashes.forEach(
                    (path, hash) ->
                        assertThat(Ids.sha256(admin.get(path).expect(200).bytes()))
                            .isEqualTo(hash)));
  }

  /** A list of products comes from the index, and one product from the database. */
  private void compareIndexAndFeed() {
    await().atMost(Duration.ofMinutes(10)).until(() -> !copy.step(admin));
    Map<String, JsonValue> listed = FeedCopy.listedBy(admin);
    assertThat(copy.things()).isEqualTo(listed);
    String next = admin.product("name", "Next");
    assertThat(listed.keySet().stream().filter(path -> path.startsWith("/api/products/")))
        .containsExactlyInAnyOrderElementsOf(
            LongStream.range(1, Long.parseLong(next))
                .mapToObj(id -> "/api/products/" + id)
                .filter(path -> admin.get(path).status() == 200)
                .toList());
  }
}
