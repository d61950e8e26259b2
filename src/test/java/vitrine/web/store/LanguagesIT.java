package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.text.Text;

/** The site in German and Arabic beside English, for visitors and for programs. */
class LanguagesIT extends OnServer {
  private String id;

  @BeforeAll
  static void switchOn() {
    choose(List.of("de", "ar"));
  }

  @AfterAll
  static void switchOff() {
    choose(List.of());
  }

  private static void choose(List<String> languages) {
    admin.json("PATCH", "/api/site", "languages", languages).expect(200);
    await().until(() -> visitor.get("/api/products?facets=true").status() == 200);
  }

  @BeforeEach
  void addAProduct() {
    id =
        editor.product(
            "name",
            "Headphones " + word,
            "sku",
            word + "-1",
            "description",
            "Soft pads",
            "category",
            "Sound" + word + " > Small",
            "price",
            "1234.5",
            "specs",
            List.of(Map.of("name", "Shade" + word, "value", "Red" + word)),
            "translations",
            Map.of("de", Map.of("name", "Kopfhörer " + word)));
    editor
        .json(
            "PATCH",
            "/api/terms/de",
            "Sound" + word,
            "Ton",
            "Shade" + word,
            "Farbe",
            "Red" + word,
            "Rot")
        .expect(200);
  }

  private String german() {
    return "/de/products/" + id + "/kopfhoerer-" + word;
  }

  @Test
  void aPageIsTranslatedFieldByFieldAndMarksWhatFellBack() {
    assertThat(visitor.get("/de/products/" + id + "?a=b").expect(301).header("Location"))
        .isEqualTo("/vitrine" + german() + "?a=b");
    Document page = visitor.get(german()).expect(200).page();
    assertThat(page.select("html").attr("lang")).isEqualTo("de");
    assertThat(page.select("h1, .specs tr, .crumbs a").eachText())
        .containsExactly("Alle Produkte", "Ton", "Small", "Kopfhörer " + word, "Farbe Rot");
    assertThat(page.select("main [lang=en-US]").eachText()).containsExactly("Small", "Soft pads");
    assertThat(Text.line(page.select(".price").text())).isEqualTo("1.234,50 $");
    assertThat(page.select("link[rel=canonical]").attr("href")).endsWith(german());
    assertThat(page.select("link[hreflang]"))
        .map(
            link ->
                link.attr("hreflang")
                    + " "
                    + link.attr("href").replaceAll(".*/vitrine|products/.*", ""))
        .containsExactly("en-US /", "x-default /", "de /de/", "ar /ar/");
  }

  @Test
  void everyLinkAndFormStaysInTheLanguageButThoseOfFiles() throws IOException {
    editor.upload("product=" + id, "a.jpg", Fixtures.photo(word));
    editor.upload("product=" + id, "a.pdf", Fixtures.pdf());
    for (String path :
        List.of(
            "/de",
            "/de/?category=Sound" + word,
            "/de/?page=2",
            "/de/gallery",
            "/de/downloads",
            german(),
            "/de/compare?id=" + id + "&q=" + word,
            "/de/login",
            "/de/nowhere")) {
      Document page = visitor.get(path).page();
      page.select(".switcher").remove();
      assertThat(page.select("a[href], form[action], img"))
          .as(path)
          .map(link -> link.attr("href") + link.attr("action") + link.attr("src"))
          .isNotEmpty()
          .allMatch(
              url ->
                  url.matches(
                      "#.*|/vitrine/(de/(?!files|images).*|(files|images)/.*|export/.*lang=de)"));
    }
    assertThat(visitor.get("/de/downloads?q=kopfh%C3%B6rer+" + word).page().select(".download"))
        .hasSize(1);
    visitor.get("/de/api/products").expect(404);
    visitor.get("/fr/").expect(404);
    assertThat(visitor.get("/de/account").header("Location")).startsWith("/vitrine/de/login");
  }

  @Test
  void theSwitcherKeepsTheFiltersAndNothingDependsOnTheBrowsersLanguage() {
    String query = "?filter.Shade" + word + "=Red" + word + "&sort=price";
    Document page = visitor.get("/de/" + query).page();
    assertThat(page.select(".switcher a").eachAttr("href"))
        .containsExactly("/vitrine/" + query, "/vitrine/de/" + query, "/vitrine/ar/" + query);
    assertThat(page.select(".chips a").text()).contains("Farbe: Rot");
    assertThat(page.select(".results tbody").text()).contains("Kopfhörer " + word);
    assertThat(
            visitor
                .with("Accept-Language", "de")
                .get("/")
                .expect(200)
                .page()
                .select("html")
                .attr("lang"))
        .isEqualTo("en-US");
    assertThat(visitor.get("/ar/").page().select("html").attr("dir")).isEqualTo("rtl");
  }

  @Test
  void theApiTranslatesItsReadsAndItsErrors() {
    editor
        .json(
            "PATCH",
            "/api/products/" + id,
            "translations",
            Map.of("de-AT", Map.of("description", "Weiche Polster")))
        .expect(200);
    Reply austrian = visitor.get("/api/products/" + id + "?lang=de-AT");
    assertThat(
            Stream.of("/name", "/description", "/category", "/specs/0/value", "/url")
                .map(austrian::at))
        .containsExactly(
            "Kopfhörer " + word, "Weiche Polster", "Ton > Small", "Rot", "/vitrine" + german());
    assertThat(visitor.get("/api/products/" + id + "?lang=de").at("/description"))
        .isEqualTo("Soft pads");
    Reply list =
        visitor.get("/api/products?lang=de&facets=true&filter.Shade" + word + "=Red" + word);
    assertThat(
            Stream.of("/facets/0/label", "/facets/0/values/0/value", "/facets/0/values/0/label")
                .map(list::at))
        .containsExactly("Farbe", "Red" + word, "Rot");
    assertThat(editor.raw("PATCH", "/api/products/" + id, austrian.text()).expect(422).at("/code"))
        .isEqualTo("translation.sent-back");
    Reply english = editor.json("PATCH", "/api/products/" + id, "price", -1).expect(422);
    Reply translated =
        editor.json("PATCH", "/api/products/" + id + "?lang=de", "price", -1).expect(422);
    assertThat(translated.at("/detail")).isNotEqualTo(english.at("/detail"));
    assertThat(List.of(translated.at("/code"), translated.at("/errors/0/code")))
        .containsOnly(english.at("/errors/0/code"));
    assertThat(visitor.get("/api/products?lang=klingon").expect(400).at("/detail"))
        .contains("klingon");
    assertThat(
            editor
                .json(
                    "PATCH",
                    "/api/products/" + id,
                    "name",
                    "Lost",
                    "translations",
                    Map.of("no tag", Map.of()))
                .expect(422)
                .at("/detail"))
        .contains("no tag");
    assertThat(
            editor
                .raw("PATCH", "/api/products/" + id, "{\"translations\":{\"de\":null}}")
                .json()
                .getJsonObject("translations"))
        .containsOnlyKeys("de-AT");
  }

  @Test
  void aVariantIsCalledAfterItsParentAndAPictureHasItsOwnText() {
    String variant =
        editor.product(
            "parentId",
            id,
            "options",
            List.of(Map.of("name", "Shade" + word, "value", "Red" + word)));
    String photo = editor.upload("product=" + id, "a.jpg", Fixtures.photo(word));
    editor
        .json(
            "PATCH",
            "/api/files/" + photo,
            "alt",
            "Seen from above",
            "translations",
            Map.of("de", Map.of("alt", "Von oben")))
        .expect(200);
    Reply read = visitor.get("/api/products/" + variant + "?lang=de");
    assertThat(read.at("/name")).isEqualTo("Kopfhörer " + word + " - Rot");
    assertThat(visitor.get(read.at("/url")).expect(200).page().select(".slide img").attr("alt"))
        .isEqualTo("Von oben");
    assertThat(
            visitor
                .get(visitor.get("/api/products/" + id + "?lang=ar").at("/url"))
                .page()
                .select(".slide img[lang=en-US]")
                .attr("alt"))
        .isEqualTo("Seen from above");
  }

  @Test
  void anExportInALanguageIsNeverImportedOverTheMainOne() throws IOException {
    String query = "?sku=" + word + "-1";
    assertThat(editor.get("/export/products.csv" + query).text())
        .contains(
            "Name (de),Description (de),Name (ar)", "Headphones " + word, "Kopfhörer " + word);
    Reply translated = editor.get("/export/products.csv" + query + "&lang=de");
    assertThat(translated.text())
        .contains("Kopfhörer " + word, "Ton > Small", "Spec: Farbe")
        .doesNotContain("Headphones");
    assertThat(
            editor
                .send("POST", "/api/imports?skipErrors=true", translated.bytes())
                .expect(422)
                .at("/errors/0/code"))
        .isEqualTo("import.translated-export");
    try (PDDocument list =
        Loader.loadPDF(visitor.get("/export/products.pdf" + query + "&lang=de").bytes())) {
      assertThat(new PDFTextStripper().getText(list))
          .contains("Preisliste", "Kopfhörer " + word, "1.234,50");
    }
  }

  @Test
  void aTextPageIsInTheFooterAndTheSitemapInEachLanguage() {
    Reply made =
        editor
            .json(
                "POST",
                "/api/pages",
                "title",
                "Legal " + word,
                "body",
                "<b>Us</b> " + "x ".repeat(29_000),
                "translations",
                Map.of("de", Map.of("title", "Impressum", "body", "[Bilder](/gallery)")))
            .expect(201);
    String path = "/pages/legal-" + word;
    assertThat(visitor.get(path).page().select(".prose").text()).startsWith("<b>Us</b> x");
    Document page = visitor.get("/de" + path).page();
    assertThat(page.select("footer a:contains(Impressum), .prose a").eachAttr("href"))
        .containsExactly("/vitrine/de/gallery", "/vitrine/de" + path);
    assertThat(visitor.get("/ar" + path).page().select(".prose").attr("lang")).isEqualTo("en-US");
    Document sitemap = visitor.get("/sitemap.xml").page();
    assertThat(sitemap.select("loc").eachText())
        .contains(visitor.base() + path, visitor.base() + "/de" + path, visitor.base() + german());
    assertThat(sitemap.select("[hreflang=de]").eachAttr("href"))
        .filteredOn(url -> url.endsWith(german()))
        .hasSize(3);
    assertThat(visitor.get("/robots.txt").text()).contains("Disallow: /vitrine/de/compare");
    editor.json("POST", "/api/pages", "title", "Other", "slug", made.at("/slug")).expect(409);

    editor.json("PATCH", "/api/pages/" + made.at("/id"), "slug", "introduction").expect(200);
    assertThat(visitor.get("/de/").page().select(".prose, footer a").eachText())
        .containsExactly("Bilder");
    assertThat(visitor.get("/de/?q=" + word).page().select(".prose")).isEmpty();
    editor.send("DELETE", "/api/pages/" + made.at("/id")).expect(204);
    visitor.get("/pages/introduction").expect(404);
  }
}
