package vitrine.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import vitrine.account.Actor;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.job.Job;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.operations.Sweeper;
import vitrine.support.FeedCopy;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Nginx;
import vitrine.support.Node;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.S3Proxy;
import vitrine.support.Site;
import vitrine.support.Site.Piece;
import vitrine.support.Story;
import vitrine.text.Ids;

/** Two nodes behind nginx, on PostgreSQL and S3. They start at once, and so race to migrate. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private final List<Node> nodes = new ArrayList<>();
  private String database;
  private S3Proxy s3;
  private Nginx nginx;
  private Site front;
  private Site one;
  private Site two;

  @BeforeAll
  void start() throws IOException {
    database = Postgres.newDatabase();
    s3 = new S3Proxy();
    IntStream.range(0, 2)
        .forEach(
            i ->
                nodes.add(
                    new Node(s3.settings())
                        .with("VITRINE_DB_URL", database)
                        .with("VITRINE_TRUSTED_PROXIES", "127.0.0.1")));
    nginx = new Nginx(nodes, false);
    Programs.together(2, i -> nodes.get(i).start());
    front = new Site(nginx.address());
    one = nodes.get(0).visitor().asAdmin();
    two = one.at(nodes.get(1).visitor().base());
  }

  @AfterAll
  void stop() {
    nodes.forEach(Node::close);
    Optional.ofNullable(nginx).ifPresent(Nginx::close);
    Optional.ofNullable(s3).ifPresent(S3Proxy::close);
  }

  @Test
  void anyNodeServesAnyRequest() {
    Story.create(front, "Kettle");
    Story.visit(front, "Kettle");
    Site signedIn = nodes.get(0).visitor().signIn("admin");
    String id =
        signedIn.at(two.base()).with("X-CSRF-Token", signedIn.csrf()).product("name", "Lamp");
    assertThat(one.get("/api/products/" + id).at("/name")).isEqualTo("Lamp");
  }

  @Test
  void whatOneNodeHidesTheOtherStopsServing() {
    String id = one.upload("visibility=public", "a.bin", Fixtures.bytes(9, "hide"));
    nodes.get(1).visitor().get("/files/" + id).expect(200);
    one.json("PATCH", "/api/files/" + id, "visibility", "private").expect(200);
    await().until(() -> nodes.get(1).visitor().get("/files/" + id).status() == 404);
  }

  @Test
  void aSettingATermAndAPageAreInEffectOnTheOtherNodeAtOnce() {
    String id = one.product("name", "Bench", "category", "Seats");
    two.get("/api/products/" + id + "?lang=de").expect(200);
    two.get("/de/").expect(404);
    one.json("PATCH", "/api/site", "title", "Both", "languages", List.of("de")).expect(200);
    assertThat(two.get("/de/").expect(200).page().title()).endsWith("Both");
    one.json("PATCH", "/api/terms/de", "Seats", "Sitze").expect(200);
    assertThat(two.get("/api/products/" + id + "?lang=de").at("/category")).isEqualTo("Sitze");
    two.get(one.json("POST", "/api/pages", "title", "Terms").at("/url")).expect(200);
  }

  @Test
  void aRunHeldOnOneNodeIsApprovedOnceByBoth() {
    String runs =
        "/api/sources/"
            + one.json(
                    "POST",
                    "/api/sources",
                    "name",
                    "Parts",
                    "parameters",
                    "nameFromSku=true",
                    "missing",
                    "draft")
                .at("/id")
            + "/runs";
    one.send("POST", runs, "SKU\nHELD-1\nHELD-2".getBytes(UTF_8)).expect(200);
    String approve =
        "/api/imports/"
            + one.send("POST", runs, "SKU\nHELD-1\nHELD-3".getBytes(UTF_8)).at("/id")
            + "/approve";
    List<Integer> statuses = new CopyOnWriteArrayList<>();
    Programs.together(
        2, i -> statuses.add(List.of(one, two).get(i).send("POST", approve).status()));
    assertThat(statuses).containsExactlyInAnyOrder(200, 409);
    assertThat(two.get("/api/products?sku=HELD-2").at("/items/0/published")).isEqualTo("false");
  }

  @Test
  void anUploadBegunOnOneNodeEndsOnTheOther() {
    byte[] bytes = Fixtures.bytes(2 << 20, "tus");
    String url = one.beginTus("a.bin", bytes.length).header("Location");
    one.patchTus(url, 0, Arrays.copyOf(bytes, 1000)).expect(204);
    String id =
        two.patchTus(url, two.tusOffset(url), Arrays.copyOfRange(bytes, 1000, bytes.length))
            .header("Vitrine-File-Id");
    assertThat(front.get("/files/" + id).bytes()).isEqualTo(bytes);
  }

  @Test
  void aCopyKeptByTheFeedIsEqualAfterImportsPurgesAKillAndTwoWriters() {
    FeedCopy copy = new FeedCopy();
    String sheet =
        IntStream.range(0, 300)
            .mapToObj(i -> "feed-" + i + ",Item\n")
            .collect(Collectors.joining("", "SKU,Name\n", ""));
    one.send("POST", "/api/imports", sheet.getBytes(UTF_8)).expect(200);
    AtomicInteger rounds = new AtomicInteger();
    CompletableFuture<Void> killed =
        CompletableFuture.runAsync(
            () ->
                Stream.generate(Ids::random)
                    .forEach(
                        name -> {
                          writeAFamily(two, name);
                          rounds.incrementAndGet();
                        }),
            work -> new Thread(work).start());
    for (int round = 0; round < 4 || (rounds.get() < 3 && !killed.isDone()); round++) {
      writeAFamily(one, Ids.random());
      copy.step(one);
    }
    nodes.get(1).kill();
    assertThatThrownBy(killed::join).cause().hasCauseInstanceOf(IOException.class);
    nodes.get(1).start();
    one.send("POST", "/api/imports", sheet.replace("0,Item", "0,Renamed").getBytes(UTF_8))
        .expect(200);
    await().atMost(Duration.ofMinutes(2)).until(() -> !copy.step(two));
    assertThat(copy.things()).hasSizeGreaterThan(300).isEqualTo(FeedCopy.listedBy(two));
  }

  /** Each step changes something besides the thing that it names. */
  private static void writeAFamily(Site site, String name) {
    String parent = site.product("name", name, "price", 10);
    site.product("parentId", parent, "options", List.of(Map.of("name", "Size", "value", "S")));
    String dropped =
        site.product("parentId", parent, "options", List.of(Map.of("name", "Size", "value", "M")));
    String file =
        site.upload("release=1&product=" + parent, name + ".bin", Fixtures.bytes(9, name));
    site.json("PATCH", "/api/products/" + parent, "price", 12).expect(200);
    site.json("PATCH", "/api/files/" + file, "title", "Firmware").expect(200);
    site.send("DELETE", "/api/products/" + dropped).expect(204);
    site.send("POST", "/api/products/" + dropped + "/purge").expect(204);
  }

  @Test
  void oneNodeAtATimeSweeps() throws IOException {
    Map<String, String> settings = Map.of("VITRINE_DB_URL", Postgres.newDatabase());
    try (App first = InProcess.open(settings);
        App second = InProcess.open(settings)) {
      first.jobs.repeat(Job.SWEEP, Duration.ZERO, Sweeper.INTERVAL);
      assertThat(Programs.together(2, i -> (i == 0 ? first : second).jobRunner.runIfDue(Job.SWEEP)))
          .containsExactlyInAnyOrder(true, false);
      assertThat(
              first.database.<List<Long>>read(
                  tx ->
                      tx.numbers(
                          "SELECT COUNT(*) FROM pg_indexes WHERE indexdef LIKE '%gin_trgm_ops%'")))
          .containsExactly(2L);
    }
  }

  @Test
  void whileTheDatabaseOrTheStoreIsAwayRequestsGet503AndThenRecover() {
    String path = "/files/" + one.upload("", "a.bin", Fixtures.bytes(9, "away"));
    Postgres.stop();
    try {
      Stream.of("/api/health", "/api/products", "/?q=away")
          .forEach(
              address ->
                  assertThat(one.get(address).expect(503).header("Retry-After")).isNotNull());
    } finally {
      Postgres.start();
    }
    awaitHealth();
    s3.close();
    try {
      Stream.of("/api/health", path).forEach(address -> one.get(address).expect(503));
      one.multipart("/uploads", Piece.file("b.bin", Fixtures.bytes(9, "b"))).expect(503);
    } finally {
      s3.start();
    }
    awaitHealth();
    one.get(path).expect(200);
  }

  private void awaitHealth() {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> one.get("/api/health").status() == 200 && two.get("/api/health").status() == 200);
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void aDownloadResumesAfterItsNodeIsKilled() throws IOException {
    byte[] bytes = Fixtures.bytes(36 << 20, "resume");
    String path = "/files/" + one.upload("visibility=public", "a.bin", bytes);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    try (InputStream in = front.uri(path).toURL().openStream()) {
      received.writeBytes(in.readNBytes(1000));
      nodes.get(one.metric("open_transfers") == 1 ? 0 : 1).kill();
      in.transferTo(received);
    } catch (IOException cut) {
      assertThat(received.size()).isPositive();
    }
    received.writeBytes(
        front
            .with("Range", "bytes=" + received.size() + "-")
            .with("If-Range", '"' + Fixtures.sha256(bytes) + '"')
            .get(path)
            .expect(206)
            .bytes());
    assertThat(Fixtures.sha256(received.toByteArray())).isEqualTo(Fixtures.sha256(bytes));
  }

  @Test
  @Order(Order.DEFAULT + 2)
  void redirectDeliveryKeepsNameTypeAccessAndSpeedLimits() {
    nodes.forEach(Node::close);
    Site visitor = nodes.get(0).with("VITRINE_DELIVERY", "redirect").start().visitor();
    String id = one.upload("", "a+b c 📦.txt", "plain words".getBytes(UTF_8));
    visitor.get("/files/" + id).expect(404);
    Reply handed = one.get("/files/" + id).expect(302);
    Reply served = new Site(s3.endpoint()).get(handed.header("Location")).expect(200);
    assertThat(served.text()).isEqualTo("plain words");
    assertThat(served.header("Content-Type")).startsWith("text/plain");
    assertThat(served.header("Content-Disposition")).contains("a%2Bb%20c%20%F0%9F%93%A6.txt");
    assertThat(one.get("/api/files/" + id + "/downloads").at("/items/0/outcome"))
        .isEqualTo("handed-over");
    visitor
        .get(one.json("POST", "/api/files/" + id + "/links", "bytesPerSecond", 1000).at("/url"))
        .expect(200);
  }

  @Test
  void eachNodesSearchFindsWhatTheOtherWrote() throws IOException {
    Map<String, String> settings = Map.of("VITRINE_DB_URL", Postgres.newDatabase());
    try (App first = InProcess.open(settings);
        App second = InProcess.open(settings)) {
      List<App> both = List.of(first, second);
      both.forEach(node -> await().until(() -> node.index.current().hasWords()));
      Programs.together(
          2,
          i ->
              both.get(i)
                  .catalog
                  .create(
                      Actor.SYSTEM, ProductChange.of(Map.of(ProductField.NAME, "Chairs " + i))));
      both.forEach(
          node ->
              await()
                  .until(
                      () ->
                          node.productSearch
                                  .suggestions(
                                      Actor.VISITOR,
                                      ProductQuery.of(ProductFilter.Scope.PUBLISHED, "chiar"))
                                  .size()
                              == 2));
    }
  }
}
