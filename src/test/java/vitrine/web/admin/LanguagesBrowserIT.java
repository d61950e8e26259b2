package vitrine.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import vitrine.problem.Message;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;

/** On a node of its own, where every text that a user has typed starts with zz. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LanguagesBrowserIT {
  /** Its dates and sizes have no Latin words. */
  private static final String PSEUDO = "ja-XA";

  /** Names of products, formats and units, which are the same in any language. */
  private static final Pattern UNTRANSLATED =
      Pattern.compile(
          "(?i)\\S*zz\\S*|admin|EUR|[kM]B|byte|JPE?G|PNG|SVG|WebP|PDF|SHA-256|image/jpeg|Derby|Apache|Java|libvips|UTF-8");

  private final Node node = new Node(Map.of("VITRINE_TIME_ZONE", "UTC"));
  private Site admin;
  private String product;
  private String photo;

  @BeforeAll
  void start() throws IOException {
    admin = node.start().visitor().asAdmin();
    product =
        admin.product(
            "name",
            "zzKettle",
            "sku",
            "12-zz-34",
            "description",
            "zzHot",
            "brand",
            "zzBrand",
            "category",
            "zzKitchen",
            "price",
            10,
            "salePrice",
            8,
            "specs",
            List.of(Map.of("name", "zzColour", "value", "zzRed")));
    photo = admin.upload("product=" + product, "zz.jpg", Fixtures.photo("zz"));
    admin.upload("product=" + product, "zz.pdf", Fixtures.pdf());
  }

  @AfterAll
  void stop() {
    node.close();
  }

  @Test
  @Order(1)
  void anOwnerSetsUpTheSiteAndTranslatesItWithNoScript() throws IOException {
    try (Browser browser = new Browser(node.visitor(), false).expectError("422").signIn()) {
      browser
          .open("/admin/settings")
          .type("title", "zzShop")
          .type("currency", "eur")
          .type("languages", "de, hebrew");
      assertThat(browser.find("[name=timeZone]").isEnabled()).isFalse();
      browser
          .find("[name=darkFile]")
          .sendKeys(
              Files.write(Programs.folder("pick").resolve("zzdark.jpg"), Fixtures.photo("dark"))
                  .toString());
      assertThat(browser.submit("main", "Save").texts(".note"))
          .singleElement()
          .asString()
          .contains("converts nothing");
      assertThat(browser.submit("main", "Save").texts(".fault"))
          .singleElement()
          .asString()
          .contains("hebrew");
      assertThat(admin.get("/api/site").at("/currency")).isEqualTo("USD");
      browser.type("languages", "de, he, " + PSEUDO).submit("main", "Save");
      assertThat(admin.get("/api/site").at("/currency")).isEqualTo("EUR");
      assertThat(node.visitor().get("/").page().select(".by-dark img").attr("src"))
          .contains("zzdark.jpg");

      browser.open("/admin/products/" + product);
      assertThat(browser.texts(".translation[open] .source")).containsExactly("zzKettle", "zzHot");
      admin
          .json(
              "PATCH",
              "/api/products/" + product,
              "translations",
              Map.of("de", Map.of("description", "zzHeiß")))
          .expect(200);
      browser.type("translations.de.name", "zzKessel").submit(".save-bar", "Save");
      browser
          .open("/admin/files/" + photo)
          .type("translations.de.alt", "zzOben")
          .submit("main", "Save");
      browser.open("/admin/products").submit(".attention", "Untranslated words");
      assertThat(browser.texts(".terms label")).containsExactly("zzKitchen", "zzColour", "zzRed");
      browser.type("translated", "zzKüche").submit(".save-bar", "Save");
      assertThat(browser.texts(".terms label")).containsExactly("zzColour", "zzRed");
      Reply german = admin.get("/api/products/" + product + "?lang=de");
      assertThat(Stream.of("/name", "/description", "/category", "/gallery/0/alt").map(german::at))
          .containsExactly("zzKessel", "zzHeiß", "zzKüche", "zzOben");

      browser
          .open("/admin/pages/new")
          .type("title", "zzLegal")
          .type("body", "**zzUs**")
          .submit(".save-bar", "Preview");
      assertThat(browser.texts(".proof strong")).containsExactly("zzUs");
      node.visitor().get("/pages/zzlegal").expect(404);
      assertThat(
              browser.submit(".save-bar", "Save").open("/de/pages/zzlegal").texts(".prose strong"))
          .containsExactly("zzUs");
    }
  }

  @Test
  @Order(2)
  void aPseudoLanguageShowsNoTextThatCannotBeTranslated() throws IOException {
    Properties marked = new Properties();
    Message.english()
        .keySet()
        .forEach(key -> marked.put(key, "⟦" + Message.english().getString(key) + "⟧"));
    try (Writer out =
        Files.newBufferedWriter(
            Files.createDirectories(node.data().resolve("languages"))
                .resolve("messages_" + PSEUDO + ".properties"))) {
      marked.store(out, null);
    }
    await().until(() -> node.visitor().get("/" + PSEUDO + "/").text().contains("⟦"));
    admin.json("PATCH", "/api/me", "language", PSEUDO).expect(200);
    Set<String> found = new TreeSet<>();
    try (Browser browser =
        new Browser(node.visitor(), true)
            .expectError("/nowhere")
            .expectError("/uploads")
            .signIn()) {
      Stream.concat(
              Stream.of(
                      "/",
                      "/?q=zz&filter.zzColour=zzRed",
                      "/?q=00",
                      "/gallery",
                      "/downloads",
                      "/products/" + product,
                      "/compare?id=" + product,
                      "/pages/zzlegal",
                      "/login",
                      "/account",
                      "/nowhere")
                  .map(path -> "/" + PSEUDO + path),
              Stream.of(
                      "products",
                      "products/new",
                      "products/" + product,
                      "products/" + product + "/variants",
                      "products/" + product + "/related",
                      "products/" + product + "/delete",
                      "categories",
                      "terms",
                      "pages",
                      "pages/1",
                      "library",
                      "library?view=table",
                      "files/" + photo,
                      "edit/" + photo,
                      "import",
                      "search",
                      "downloads",
                      "users",
                      "settings")
                  .map(path -> "/admin/" + path))
          .forEach(
              path ->
                  untranslated(browser.open(path)).forEach(text -> found.add(path + ": " + text)));
      browser
          .open("/admin/library")
          .pick(Files.write(Programs.folder("pick").resolve("zzempty.bin"), new byte[0]));
      browser.until(
          () ->
              !browser.texts(".uploads li").isEmpty()
                  && browser.texts(".uploads").get(0).contains("⟦"));
      found.addAll(untranslated(browser));
    } finally {
      admin.raw("PATCH", "/api/me", "{\"language\":null}").expect(200);
    }
    assertThat(found).isEmpty();
  }

  /** The words of a page that come neither from a message nor from a user. */
  private static List<String> untranslated(Browser browser) {
    org.jsoup.nodes.Document page = org.jsoup.Jsoup.parse(browser.driver.getPageSource());
    page.select("script, code, datalist, body [lang]:not(input, textarea)").remove();
    String text =
        page.text()
            + " "
            + Stream.of("alt", "title", "placeholder", "aria-label", "data-confirm")
                .flatMap(name -> page.select("[" + name + "]").eachAttr(name).stream())
                .collect(Collectors.joining(" "));
    assertThat(text).contains("⟦");
    for (int depth = 0; depth < 3; depth++) {
      text = text.replaceAll("⟦[^⟦⟧]*⟧", " ");
    }
    return Pattern.compile("[A-Za-z]{3,}")
        .matcher(UNTRANSLATED.matcher(text).replaceAll(""))
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  @Test
  @Order(3)
  void inHebrewTheLayoutMirrorsAndCodesKeepTheirOrder() {
    try (Browser browser = new Browser(node.visitor(), true)) {
      for (String prefix : List.of("", "/he")) {
        browser.open(prefix + "/products/" + product);
        assertThat(browser.find(".viewer").getRect().x > browser.find(".facts").getRect().x)
            .isEqualTo(!prefix.isEmpty());
        assertThat(
                browser.script(
"""
const inOrder = (element) => {
  const text = element.firstChild;
  const lefts = [...text.data].map((_, at) => {
    const range = new Range();
    range.setStart(text, at);
    range.setEnd(text, at + 1);
    return range.getBoundingClientRect().left;
  });
  return lefts.every((left, at) => at === 0 || left > lefts[at - 1]);
};
return [...document.querySelectorAll('.price bdi, .hint bdi')].filter(inOrder).length;
"""))
            .isEqualTo(4L);
      }
    }
  }

  @Test
  @Order(4)
  void theNewPagesBreakNoRuleOfWcagAndDoNotOverflow() {
    try (Browser browser = new Browser(node.visitor(), true).signIn()) {
      browser.emulate(360, "dark");
      for (String path :
          List.of(
              "/he/",
              "/de/pages/zzlegal",
              "/admin/terms",
              "/admin/pages",
              "/admin/pages/1",
              "/admin/products/" + product)) {
        assertThat(browser.open(path).accessibilityViolations()).as(path).isEmpty();
        assertThat(browser.script("return document.documentElement.scrollWidth > innerWidth"))
            .as(path)
            .isEqualTo(false);
      }
    }
  }
}
