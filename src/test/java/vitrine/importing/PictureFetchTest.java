package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.importing.plan.Report;
import vitrine.outbound.WebClient;
import vitrine.support.Fixtures;
import vitrine.support.OnSheets;
import vitrine.support.WebHost;

class PictureFetchTest extends OnSheets {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_PRIVATE_HOSTS", "127.0.0.1");
  }

  private SheetImport fetch(String sheet) {
    return app.imports.get(
        run(sheet.getBytes(UTF_8), with("fetchImages", "true"))
            .toJson(app.wording.mainWords())
            .getString("id"));
  }

  private ImportPictures.Progress ended(SheetImport sheet) {
    return await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> app.importPictures.of(sheet), ImportPictures.Progress::ended);
  }

  private List<String> gallery(String sku) {
    return app.productMedia.listing(Actor.VISITOR, product(sku)).gallery().stream()
        .map(file -> file.content().sha256())
        .toList();
  }

  private static List<String> photos(String... paths) {
    return Stream.of(paths).map(Fixtures::photo).map(Fixtures::sha256).toList();
  }

  @Test
  void picturesArriveInTheSheetsOrderOnceAndFailuresCanBeTriedAgain() throws IOException {
    AtomicBoolean mended = new AtomicBoolean();
    List<Long> busyAt = new CopyOnWriteArrayList<>();
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange -> {
              String path = exchange.getRequestURI().getPath();
              if (path.equals("/busy") && busyAt.add(System.nanoTime()) && busyAt.size() == 1) {
                WebHost.answer(exchange, 429, new byte[0], "Retry-After", "2");
              } else if (path.equals("/page")) {
                WebHost.answer(exchange, 200, "<html>Sign in".getBytes(UTF_8));
              } else {
                WebHost.answer(
                    exchange,
                    path.equals("/late.jpg") && !mended.get() ? 404 : 200,
                    Fixtures.photo(path),
                    "Content-Type",
                    "image/jpeg");
              }
            })) {
      String sheet =
          "SKU,Name,Images\nA,Cup,@/late.jpg | @/a/1.jpg | @/b/1.jpg\nB,Jug,@/busy | @/a/1.jpg | @/page | @/grün 1.jpg\n"
              .replace("@", host.url(""));
      assertThat(run(sheet).picturesByUrl()).isEqualTo(6);
      assertThat(host.asked).as("nothing is fetched unasked").isEmpty();
      SheetImport first = fetch(sheet);
      assertThat(ended(first).failed())
          .extracting(failure -> failure.url().replace(host.url(""), "") + " " + failure.reason())
          .containsExactly(
              "/late.jpg The host answered with status 404.",
              "/page The address gives no picture, but text/html.");
      assertThat(gallery("B")).isEqualTo(photos("/busy", "/a/1.jpg", "/grün 1.jpg"));
      assertThat(Duration.ofNanos(busyAt.get(1) - busyAt.get(0)))
          .isGreaterThan(Duration.ofMillis(1990));
      mended.set(true);
      app.importPictures.retry(first);
      assertThat(ended(first).fetched()).isEqualTo(5);
      ended(fetch(sheet));
      assertThat(gallery("A")).isEqualTo(photos("/late.jpg", "/a/1.jpg", "/b/1.jpg"));
      assertThat(host.asked).containsOnlyOnce("/a/1.jpg", "/b/1.jpg");
    }
  }

  @Test
  void aHostGetsFewConnectionsAndACancelStoresNoMore() throws IOException {
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange -> {
              released.join();
              WebHost.answer(exchange, 200, Fixtures.photo(exchange.getRequestURI()));
            })) {
      SheetImport sheet =
          fetch(
              "SKU,Name,Images\nC,Cup,"
                  + IntStream.range(0, 9)
                      .mapToObj(i -> host.url("/" + i + ".jpg"))
                      .collect(Collectors.joining("|")));
      await()
          .during(Duration.ofMillis(700))
          .until(() -> host.asked.size() == WebClient.CONNECTIONS_TO_A_HOST);
      app.importPictures.cancel(sheet);
      released.complete(true);
      await().during(Duration.ofSeconds(1)).until(() -> gallery("C").isEmpty());
      assertThat(ended(sheet))
          .extracting(ImportPictures.Progress::state, ImportPictures.Progress::waiting)
          .containsExactly(ImportPictures.State.CANCELLED, 9L);
      app.importPictures.retry(sheet);
      assertThat(ended(sheet).fetched()).isEqualTo(9);
    }
  }

  @Test
  void aHostThatAsksForHoursIsLeftAlone() throws IOException {
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange -> WebHost.answer(exchange, 503, new byte[0], "Retry-After", "7200"))) {
      assertThat(
              ended(
                      fetch(
                          "SKU,Name,Images\nD,Cup,"
                              + IntStream.range(0, 9)
                                  .mapToObj(i -> host.url("/" + i + ".jpg"))
                                  .collect(Collectors.joining("|"))))
                  .failed())
          .hasSize(9);
      assertThat(host.asked).hasSizeLessThanOrEqualTo(WebClient.CONNECTIONS_TO_A_HOST);
    }
  }

  @Test
  void addressesAsPeopleAndServersWriteThemWork() throws IOException {
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange -> {
              String path = exchange.getRequestURI().getPath();
              if (path.equals("/moved.jpg")) {
                WebHost.answer(exchange, 302, new byte[0], "Location", "/new place.jpg");
              } else if (path.equals("/packed.jpg")) {
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
                  out.write(Fixtures.photo(path));
                }
                WebHost.answer(exchange, 200, packed.toByteArray(), "Content-Encoding", "gzip");
              } else {
                WebHost.answer(
                    exchange,
                    "dl=0".equals(exchange.getRequestURI().getQuery()) ? 403 : 200,
                    Fixtures.photo(path));
              }
            })) {
      ended(
          fetch(
              "SKU,Name,Images\nA,Cup,@/moved.jpg|@/packed.jpg|@/s/k/shared.jpg?dl=0|-\n"
                  .replace("@", host.url(""))));
      assertThat(gallery("A"))
          .isEqualTo(photos("/new place.jpg", "/packed.jpg", "/s/k/shared.jpg"));
    }
  }

  @Test
  void anAddressWithNoSchemeIsAskedForWithEither() throws IOException {
    try (WebHost host =
        new WebHost(
            "127.0.0.1", exchange -> WebHost.answer(exchange, 200, Fixtures.photo("bare")))) {
      ended(fetch("SKU,Name,Images\nA,Cup," + host.url("/bare.jpg").substring("http:".length())));
      assertThat(gallery("A")).isEqualTo(photos("bare"));
    }
  }

  @Test
  void shopifysOrderAndAlternativeTextsComeThrough() throws IOException {
    upload("own.jpg", Fixtures.photo("own"), Map.of());
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange ->
                WebHost.answer(
                    exchange, 200, Fixtures.photo(exchange.getRequestURI().getPath())))) {
      ended(
          fetch(
              "Handle,Title,Image Src,Image Position,Image Alt Text\ncap,Cap,@/back.jpg,10,From behind\ncap,,@/front.jpg,2,\ncap,,own.jpg,1,On a head\n"
                  .replace("@", host.url(""))));
      assertThat(app.productMedia.listing(Actor.VISITOR, product("cap")).gallery())
          .extracting(file -> file.name() + ":" + file.alt())
          .containsExactly("own.jpg:On a head", "front.jpg:", "back.jpg:From behind");
    }
  }

  @Test
  void documentsBecomeLinksOrAreFetchedWithTheirType() throws IOException {
    upload("guide.txt", "Wipe it.".getBytes(UTF_8), Map.of());
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange ->
                WebHost.answer(
                    exchange,
                    200,
                    (exchange.getRequestURI().getPath().equals("/page")
                            ? "<html>Sign in"
                            : "Figures")
                        .getBytes(UTF_8)))) {
      String sheet =
          "SKU,Name,Data sheet,Extras\nA,Cup,@/manual.txt,guide.txt\nB,Jug,@/page,-\n"
              .replace("@", host.url(""));
      String documents = "map=Data sheet:documents&map=Extras:documents";
      run(sheet, documents);
      assertThat(specRows("A")).containsExactly("Data sheet=" + host.url("/manual.txt"));
      assertThat(host.asked).isEmpty();
      Report report = run(sheet, documents + "&fetchImages=true");
      assertThat(
              ended(app.imports.get(report.toJson(app.wording.mainWords()).getString("id")))
                  .failed())
          .extracting(ImportPictures.Failure::reason)
          .containsExactly("The address gives a web page, and no document.");
      assertThat(app.productMedia.listing(Actor.VISITOR, product("A")).attachments())
          .extracting(file -> file.name() + ":" + file.facts().type())
          .containsExactly("guide.txt:MANUAL", "manual.txt:DATASHEET");
    }
  }
}
