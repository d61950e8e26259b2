package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;

/**
 * Work on every product at once: an export, its import, a repricing and its undo. Each is one
 * round.
 */
record WholeCatalogueWork(Catalogue catalogue) {
  static void measure(Catalogue catalogue) {
    WholeCatalogueWork work = new WholeCatalogueWork(catalogue);
    Path sheet = Programs.folder("export").resolve("products.csv");
    Programs.unchecked(() -> work.export("A visitor's export", sheet));
    Programs.unchecked(() -> work.export("The next visitor's export", sheet));
    Race.note(
        "Importing that export: %.1f s",
        Race.seconds(
            () ->
                assertThat(
                        catalogue
                            .importFrom(HttpRequest.BodyPublishers.ofFile(sheet))
                            .at("/unchanged"))
                    .isEqualTo(Integer.toString(catalogue.size()))));
    Site admin = catalogue.admin();
    work.change(
        "Repricing", () -> admin.json("POST", "/api/changes", "query", "", "repricePercent", 7));
    String last = admin.get("/api/changes").at("/items/0/id");
    work.change("Undoing that", () -> admin.send("POST", "/api/changes/" + last + "/undo"));
  }

  private Path export(String work, Path target) throws IOException {
    long start = System.nanoTime();
    HttpResponse<InputStream> answer =
        catalogue
            .visitor()
            .send(
                "GET",
                "/export/products.csv",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofInputStream());
    assertThat(answer.statusCode()).isEqualTo(200);
    try (InputStream in = answer.body();
        OutputStream out = Files.newOutputStream(target)) {
      out.write(in.read());
      double firstByte = (System.nanoTime() - start) / 1e9;
      double rest = Race.seconds(() -> in.transferTo(out));
      Race.note(
          "%s: first byte after %.2f s, all %d MB after %.1f s",
          work, firstByte, Files.size(target) >> 20, firstByte + rest);
    }
    return target;
  }

  private void change(String work, Supplier<Reply> starting) {
    Race.note(
        "%s: %.1f s",
        work,
        Race.seconds(
            () -> {
              String path = starting.get().expect(202).header("Location");
              Reply ended =
                  await()
                      .atMost(Duration.ofMinutes(20))
                      .pollInterval(Duration.ofMillis(250))
                      .until(
                          () -> catalogue.admin().get(path),
                          reply -> !reply.at("/state").equals("running"));
              assertThat(ended.at("/state") + " " + ended.at("/products"))
                  .isEqualTo("done " + catalogue.size());
            }));
  }
}
