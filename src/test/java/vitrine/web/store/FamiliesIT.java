package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.WebHost;

/** Families through the API and the visitors' pages. */
class FamiliesIT extends OnServer {
  private String parent;

  @BeforeEach
  void addParent() {
    parent =
        editor.product(
            "name",
            word,
            "sku",
            word,
            "price",
            20,
            "categories",
            List.of(word + " > A", word + " > B"));
  }

  private String variant(String colour, String size, Object... more) {
    return editor.product(
        Stream.concat(
                Stream.of(
                    "parentId",
                    Long.valueOf(parent),
                    "options",
                    List.of(
                        Map.of("name", "Colour", "value", colour),
                        Map.of("name", "Size", "value", size))),
                Arrays.stream(more))
            .toArray());
  }

  private Document page(String id) {
    return visitor.get(visitor.get("/api/products/" + id).at("/url")).expect(200).page();
  }

  @Test
  void theApiShowsAFamilyAndTakesItBackAsItCame() {
    String red = variant("Red", "S", "gtin", "036000291452");
    variant("Blue", "S", "price", 15);
    variant("Secret", "S", "price", 1, "published", false);
    for (String id : List.of(parent, red)) {
      Reply before = editor.get("/api/products/" + id);
      assertThat(editor.raw("PATCH", "/api/products/" + id, before.text()).expect(200).json())
          .isEqualTo(before.json());
    }
    Reply family = visitor.get("/api/products?collapse=true&category=" + word + "%3EB");
    assertThat(family.at("/total") + " " + family.at("/items/0/priceFrom")).isEqualTo("1 15.00");
    assertThat(family.each("/items/0/variants", "name"))
        .containsExactly(word + " - Red, S", word + " - Blue, S");
    assertThat(
            visitor
                .get("/api/products?collapse=true&filter.Colour=red&search=" + word)
                .at("/items/0/matchedVariantId"))
        .isEqualTo(red);
    assertThat(
            visitor
                .get("/api/products?gtin=00036000291452&parentId=" + parent)
                .at("/items/0/inherited"))
        .contains("price", "categories", "gallery");
    editor
        .json(
            "POST",
            "/api/products",
            "parentId",
            parent,
            "options",
            List.of(Map.of("name", "size", "value", "s"), Map.of("name", "Colour", "value", "RED")))
        .expect(409);
    editor.json("PATCH", "/api/products/" + red, "gtin", "036000291453").expect(422);
    assertThat(
            editor
                .json("PATCH", "/api/categories", "from", word + " > B", "to", word + " > A")
                .at("/changed"))
        .isEqualTo("1");
    assertThat(visitor.get("/api/categories").text())
        .contains("\"path\":\"" + word + " > A\",\"count\":1")
        .doesNotContain(word + " > B");
  }

  @Test
  void aFamilyIsOneCardWithAPickerThatMarksWhatIsMissing() {
    String red = variant("Red", "S", "sku", word + "-R");
    variant("Blue", "S");
    variant("Blue", "L", "price", 12);
    variant("Secret", "S", "published", false);
    assertThat(visitor.get("/?category=" + word).page().select(".cards .price").eachText())
        .containsExactly("from $12.00");
    Document page = page(red);
    assertThat(page.select(".options [aria-current=true]").eachText()).containsExactly("Red", "S");
    assertThat(
            visitor
                .get(page.select(".options .missing").attr("href"))
                .page()
                .select(".facts .price")
                .text())
        .isEqualTo("$12.00");
    assertThat(page.select("script[type='application/ld+json']").html())
        .contains("ProductGroup", word + "-R");
    assertThat(page.html()).doesNotContain("Secret");
    assertThat(visitor.get("/sitemap.xml").text().lines())
        .filteredOn(entry -> entry.contains("/products/") && entry.contains(word))
        .hasSize(1);
  }

  @Test
  void aDiscontinuedProductLeavesTheListsAndNamesItsSuccessor() {
    String successor = editor.product("name", "Newer");
    String draft = editor.product("name", "Unannounced", "published", false);
    editor
        .raw(
            "PUT",
            "/api/products/" + parent + "/related",
            "[{\"relation\":\"successor\",\"productId\":%s},{\"relation\":\"spare-part\",\"productId\":%s}]"
                .formatted(successor, draft))
        .expect(200);
    editor
        .raw(
            "PUT",
            "/api/products/" + parent + "/related",
            "[{\"relation\":\"similar\",\"productId\":" + parent + "}]")
        .expect(422);
    editor.json("PATCH", "/api/products/" + parent, "discontinued", true).expect(200);
    assertThat(
            Stream.of("/?category=", "/?q=")
                .map(path -> visitor.get(path + word).page().select(".cards li").size()))
        .containsExactly(0, 1);
    assertThat(page(parent).select(".more h2, .more h3").eachText())
        .containsExactly("Its successor", "Newer");
    assertThat(visitor.get("/api/products/" + parent).each("/related", "productId"))
        .containsExactly(successor);
  }

  @Test
  void anImportTellsWhyAPictureWasNotFetched() throws IOException {
    try (WebHost host =
        new WebHost("127.0.0.1", exchange -> WebHost.answer(exchange, 200, Fixtures.photo(word)))) {
      String path =
          "/api/imports/"
              + editor
                  .send(
                      "POST",
                      "/api/imports?fetchImages=true",
                      ("SKU,Image\n" + word + "," + host.url("/a.jpg")).getBytes(UTF_8))
                  .at("/id");
      await().until(() -> editor.get(path).at("/state").equals("done"));
      assertThat(editor.get(path).at("/pictures/failed/0/reason"))
          .contains("VITRINE_PRIVATE_HOSTS");
      assertThat(
              editor
                  .get(path.replace("/api/imports", "/admin/import"))
                  .page()
                  .select(".failures")
                  .text())
          .contains(host.url("/a.jpg"));
      editor.send("POST", path + "/retry").expect(200);
      editor.send("DELETE", path).expect(204);
      assertThat(host.asked).isEmpty();
    }
  }
}
