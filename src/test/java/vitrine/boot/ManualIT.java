package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;

/** Runs the shell commands of the manual as they stand there. */
class ManualIT extends OnServer {
  @Test
  void theCommandsWorkAsPasted() throws IOException {
    Programs.find("jq");
    Programs.find("aria2c");
    Path folder = Programs.folder("manual");
    Files.write(folder.resolve("front.jpg"), Fixtures.photo(word));
    Files.write(folder.resolve("manual.pdf"), Fixtures.pdf());
    Files.write(folder.resolve("firmware.bin"), Fixtures.bytes(2 << 20, word));
    Files.writeString(
        folder.resolve("prices.csv"),
        "SKU,Name,Price,Weight\nHP-200,Studio headphones,189,240 g\n");
    String script =
        Stream.of(
                "api",
                "uploads",
                "downloads",
                "releases",
                "images",
                "spreadsheets",
                "sources",
                "search",
                "specifications",
                "variants",
                "changes",
                "languages",
                "integrations")
            .map(page -> Manual.commandsOf(page, visitor.base()))
            .collect(Collectors.joining());
    try {
      Manual.runIn(folder, script);
      assertThat(visitor.get("/de/pages/legal-notice").page().select("h1").text())
          .isEqualTo("Impressum");
    } finally {
      admin.raw("PATCH", "/api/site", "{\"timeZone\": null, \"languages\": null}").expect(200);
      visitor
          .get("/api/pages")
          .each("/items", "id")
          .forEach(id -> admin.send("DELETE", "/api/pages/" + id));
      await().until(() -> visitor.get("/api/products?facets=true").status() == 200);
    }
    assertThat(ImageIO.read(folder.resolve("front-600.jpg").toFile()).getWidth()).isEqualTo(600);
    assertThat(folder.resolve("shared.pdf")).hasSameBinaryContentAs(folder.resolve("manual.pdf"));
    assertThat(folder.resolve("copy.bin")).hasSameBinaryContentAs(folder.resolve("firmware.bin"));
    assertThat(visitor.get("/api/products?sku=HP-200").at("/items/0/specs/0/value"))
        .isEqualTo("240 g");
  }

  @Test
  void aSkuLeadsToTheLatestManual() throws IOException {
    Programs.find("jq");
    Path folder = Programs.folder("link");
    Path manual = Files.write(folder.resolve("manual.pdf"), Fixtures.pdf());
    Path corrected = Files.write(folder.resolve("corrected.pdf"), Fixtures.pdf());
    Files.writeString(corrected, "% " + word, StandardOpenOption.APPEND);
    Manual.runIn(folder, Manual.commandsOf("start-link", visitor.base()));
    assertThat(folder.resolve("first.pdf")).hasSameBinaryContentAs(manual);
    assertThat(folder.resolve("second.pdf")).hasSameBinaryContentAs(corrected);
  }
}
