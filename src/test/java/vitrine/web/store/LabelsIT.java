package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;

class LabelsIT extends OnServer {
  private static String leadsTo(String path) {
    return visitor.get(path).expect(307).header("Location");
  }

  private static String pageOf(String id) {
    return editor.get("/api/products/" + id).at("/url");
  }

  /** By ZBar, which shares no code with the library that makes them. */
  private static List<String> codesIn(BufferedImage image) throws IOException {
    Path file =
        Files.write(Programs.folder("qr").resolve("code.png"), Fixtures.encode(image, "png"));
    return Programs.succeed(Programs.find("zbarimg"), "-q", "--nodbus", "--raw", file.toString())
        .lines()
        .toList();
  }

  @Test
  void aSkuLeadsToItsProductUntilAnotherTakesIt() {
    String sku = word + "/ä 1+";
    String path = "/sku/" + word.toUpperCase(Locale.ROOT) + "/%C3%A4%201+";
    String id = editor.product("name", "Old", "sku", sku, "discontinued", true);
    assertThat(leadsTo(path)).isEqualTo(pageOf(id));
    editor.json("PATCH", "/api/products/" + id, "sku", word + "-2").expect(200);
    assertThat(leadsTo(path)).isEqualTo(pageOf(id));
    String other = editor.product("name", "New", "sku", sku, "published", false);
    visitor.get(path).expect(404);
    editor.json("PATCH", "/api/products/" + other, "published", true).expect(200);
    assertThat(leadsTo(path)).isEqualTo(pageOf(other));
  }

  @Test
  void aDigitalLinkLeadsToTheVariant() {
    String parent = editor.product("name", word, "discontinued", true);
    String variant =
        editor.product(
            "parentId",
            parent,
            "gtin",
            "9506000134352",
            "options",
            List.of(Map.of("name", "Size", "value", "M")));
    assertThat(leadsTo("/01/09506000134352")).isEqualTo(pageOf(variant));
    assertThat(leadsTo("/01/09506000134352/10/AB-1/21/77?17=271231")).isEqualTo(pageOf(variant));
    visitor.get("/01/09506000134353").expect(400);
    visitor.get("/01/09506000134369").expect(404);
  }

  @Test
  void everyPrintedCodeLeadsToThePage() throws IOException {
    String id =
        editor.product(
            "name",
            word,
            "description",
            "A long story. ".repeat(500) + "The end.",
            "specs",
            List.of(Map.of("name", "Weight", "value", "2 kg")));
    String variant =
        editor.product(
            "parentId",
            id,
            "sku",
            word + "-M",
            "options",
            List.of(Map.of("name", "Size", "value", "M")));
    editor.upload("product=" + id, "front.jpg", Fixtures.photo(word));
    List<String> address = List.of(visitor.base() + "/products/" + id);
    assertThat(visitor.get(address.get(0)).expect(301).header("Location")).isEqualTo(pageOf(id));
    assertThat(codesIn(visitor.get("/products/" + id + "/qr.png").image())).isEqualTo(address);
    String svg = editor.upload("", "qr.svg", visitor.get("/products/" + id + "/qr.svg").bytes());
    assertThat(codesIn(editor.get("/images/" + svg + "?format=png").image())).isEqualTo(address);
    try (PDDocument sheet =
            Loader.loadPDF(
                visitor.get("/products/" + id + "/datasheet.pdf?lang=de").expect(200).bytes());
        PDDocument labels =
            Loader.loadPDF(
                editor
                    .get(
                        editor
                            .form("/admin/products/bulk", "action", "labels", "id", id)
                            .expect(303)
                            .header("Location"))
                    .expect(200)
                    .bytes())) {
      assertThat(new PDFTextStripper().getText(sheet))
          .contains(word, "The end.", "Weight 2 kg", "Varianten", word + "-M");
      assertThat(sheet.getPage(0).getResources().getXObjectNames()).hasSize(1);
      assertThat(codesIn(new PDFRenderer(sheet).renderImageWithDPI(0, 150))).isEqualTo(address);
      assertThat(codesIn(new PDFRenderer(labels).renderImageWithDPI(0, 200)))
          .containsExactly(visitor.base() + "/products/" + variant);
    }
    editor.json("PATCH", "/api/products/" + id, "published", false).expect(200);
    Stream.of("qr.svg", "qr.png", "datasheet.pdf")
        .forEach(name -> visitor.get("/products/" + id + "/" + name).expect(404));
  }

  @Test
  void aManualIsFoundByItsTextAndListedByTypeAndLanguage() throws IOException {
    String id = editor.product("name", "Kettle");
    editor.upload("product=" + id, "fw.bin", Fixtures.bytes(99, word));
    editor.upload("product=" + id, "manual_fr.txt", ("Bonjour " + id).getBytes(UTF_8));
    String manual =
        editor.upload(
            "product=" + id,
            "manual_en.pdf",
            Fixtures.textPdf("", "Cover", "<b> " + word + " is wet"));
    assertThat(visitor.get(pageOf(id)).page().select(".facts h3, .download strong").eachText())
        .containsExactly("Manual", "manual_en.pdf", "manual_fr.txt", "Firmware", "fw.bin");
    String search = "/downloads?type=manual&language=en&q=" + word;
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> !visitor.get(search).page().select(".passage").isEmpty());
    assertThat(visitor.get(search).page().select(".passage").html())
        .contains("manual_en.pdf#page=2", "&lt;b&gt; <mark>" + word + "</mark>");
    assertThat(editor.get("/admin/library?q=" + word).page().select(".passage mark").text())
        .isEqualTo(word);
    assertThat(editor.get("/api/files?search=" + word).at("/items/0/passage/page")).isEqualTo("2");
    editor
        .form("/admin/files/" + manual, "documentType", "datasheet", "languages", "de, en")
        .expect(303);
    assertThat(editor.get("/api/files/" + manual).text())
        .contains("\"documentType\":\"datasheet\",\"languages\":[\"de\",\"en\"]");
    assertThat(visitor.get(search).page().select(".download")).isEmpty();
    visitor.get("/downloads?language=nonsense").expect(400);
  }
}
