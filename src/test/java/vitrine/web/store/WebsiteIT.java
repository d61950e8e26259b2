package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

/** The front page, category pages, the owner's look and old addresses. */
class WebsiteIT extends OnServer {
  @AfterEach
  void restoreTheLook() {
    admin
        .raw(
            "PATCH",
            "/api/site",
            "{\"menu\": null, \"featured\": null, \"typeface\": null, \"styleSheet\": null,"
                + " \"iconId\": null}")
        .expect(200);
  }

  @Test
  void aLargeCatalogueHasAFrontPageAndAQueryStillGivesTheList() {
    IntStream.range(0, 25)
        .forEach(i -> admin.product("name", word + " " + i, "sku", word + i, "category", word));
    editor.json("PUT", "/api/categories/page", "path", word, "position", 1).expect(200);
    admin.json("PATCH", "/api/site", "featured", List.of(word + "nowhere")).expect(422);
    admin.json("PATCH", "/api/site", "featured", List.of(word + 7, word + 3)).expect(200);
    admin
        .json(
            "PATCH",
            "/api/products/" + admin.get("/api/products?sku=" + word + 3).at("/items/0/id"),
            "published",
            false)
        .expect(200);
    admin.product("name", word);
    Document front = visitor.get("/?utm_source=mail").expect(200).page();
    assertThat(front.select(".featured h3").eachText()).containsExactly(word + " 7");
    assertThat(front.select(".category-tiles a").eachAttr("href"))
        .contains("/vitrine/categories/" + word);
    assertThat(front.select(".hero a.btn").attr("href")).isEqualTo("/vitrine/products");
    assertThat(List.of("/products", "/?page=1"))
        .allMatch(path -> visitor.get(path).page().select(".browse").size() == 1);
  }

  @Test
  void aCategorysPageShowsWhatWasSetAndOutlastsARename() {
    admin.product(
        "name",
        "Cheap",
        "price",
        1,
        "category",
        word + " > Größen",
        "specs",
        List.of(Map.of("name", word, "value", "5 V")));
    String dear = admin.product("name", "Dear", "price", 9, "category", word);
    String picture = admin.upload("", "c.jpg", Fixtures.photo(word));
    String url =
        editor
            .json(
                "PUT",
                "/api/categories/page",
                "path",
                word,
                "text",
                "All *about* it",
                "imageId",
                picture,
                "view",
                "table",
                "columns",
                List.of(word),
                "sort",
                "-price")
            .expect(200)
            .at("/url");
    Document page = visitor.get(url).expect(200).page();
    assertThat(page.select(".list-head .prose em").text()).isEqualTo("about");
    visitor.get(page.select(".list-head > img").attr("src")).expect(200);
    assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("All about it");
    assertThat(page.select(".results tbody th").eachText()).containsExactly("Dear", "Cheap");
    assertThat(page.select(".results thead").text()).contains(word);
    assertThat(page.select(".category-tiles a").attr("href")).isEqualTo(url + "/grossen");
    assertThat(visitor.get("/?category=" + word).page().select("link[rel=canonical]").attr("href"))
        .endsWith(url);
    assertThat(
            visitor.get("/products/" + dear + "/dear").page().select(".crumbs a").eachAttr("href"))
        .contains(url);
    assertThat(visitor.get("/sitemap.xml?part=1").text()).contains(url + "/grossen</loc>");

    editor.json("PATCH", "/api/categories", "from", word, "to", word + " new").expect(200);
    assertThat(visitor.get(url + "/grossen").expect(301).header("Location"))
        .isEqualTo(url + "-new/grossen");
    assertThat(visitor.get(url + "-new").text()).contains("<em>about</em>");
    editor.json("PUT", "/api/categories/page", "path", word + "nowhere", "text", "x").expect(404);
  }

  @Test
  void aCategorysFormKeepsWhatWasTypedAndSavesAPicture() {
    admin.product("name", "Cup", "category", word);
    Site browser = visitor.signIn("editor");
    String form = "/admin/categories/page?category=" + word;
    Reply refused =
        browser
            .form(form, "csrf", browser.csrf(), "text", "Typed", "position", "first")
            .expect(422);
    assertThat(refused.page().select("[name=text]").val()).isEqualTo("Typed");
    browser
        .multipart(
            form,
            Site.Piece.field("csrf", browser.csrf()),
            Site.Piece.field("text", "Typed"),
            Site.Piece.file("t.jpg", Fixtures.photo(word)))
        .expect(303);
    assertThat(visitor.get("/categories/" + word).page().select(".list-head > img")).hasSize(1);
  }

  @Test
  void theOwnersMenuTypefaceIconAndStyleReachEveryPage() {
    String icon = admin.upload("", "i.jpg", Fixtures.photo(word));
    admin
        .json(
            "PATCH",
            "/api/site",
            "menu",
            List.of(Map.of("label", "x", "url", "javascript:alert(1)")))
        .expect(422);
    admin
        .json(
            "PATCH",
            "/api/site",
            "menu",
            List.of(
                Map.of("url", "/downloads"),
                Map.of("label", "A | <b>", "url", "https://shop.example/")),
            "typeface",
            "roboto-slab",
            "styleSheet",
            ":root { --radius: 0; }",
            "iconId",
            icon)
        .expect(200);
    admin.raw("PATCH", "/api/site", admin.get("/api/site").text()).expect(200);
    Document page = visitor.get("/" + word).expect(404).page();
    assertThat(page.select(".masthead nav > a").eachText())
        .containsExactly("Products", "Downloads", "A | <b>");
    assertThat(page.select(".masthead form[role=search] [name=q]")).hasSize(1);
    assertThat(
            visitor
                .get(page.select("link[rel=icon]").attr("href"))
                .expect(200)
                .header("Content-Type"))
        .isEqualTo("image/png");
    assertThat(visitor.get(page.select("link[href*=/site.css?]").attr("href")).text())
        .isEqualTo(":root { --radius: 0; }");
    assertThat(page.select("link[href$=roboto-slab.css]")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inter", "roboto", "roboto-slab"})
  void vitrineServesEachTypefaceItself(String name) {
    URI sheet =
        visitor.uri(
            visitor
                .get("/gallery")
                .page()
                .select("link[href$=store.css]")
                .attr("href")
                .replace("store", "typefaces/" + name));
    assertThat(
            Pattern.compile("url\\('(.*?)'\\)")
                .matcher(visitor.get(sheet.toString()).expect(200).text())
                .results())
        .isNotEmpty()
        .allMatch(
            font -> visitor.get(sheet.resolve(font.group(1)).toString()).text().startsWith("wOF2"));
  }

  @Test
  void aTextPageShowsALibrarysPictureAndWarnsWhileItIsPrivate() {
    String id = admin.upload("", word + ".jpg", Fixtures.photo(word));
    String offered = admin.get("/admin/files/" + id).page().selectFirst(".address input").val();
    Reply made =
        editor
            .json(
                "POST",
                "/api/pages",
                "title",
                word,
                "body",
                "![Our works](" + offered + "?w=333)\n\nAcme\nHigh Street\n\n|a|\n|-|\n|1|")
            .expect(201);
    try {
      assertThat(made.at("/warnings/0/message")).contains(word + ".jpg");
      assertThat(editor.get("/admin/pages/" + made.at("/id")).page().select(".note.warning").text())
          .contains(word + ".jpg");
      assertThat(visitor.get(made.at("/url")).text())
          .doesNotContain(id)
          .contains("Our works", "Acme<br", "<td>1</td>");
      admin.json("PATCH", "/api/files/" + id, "visibility", "public").expect(200);
      visitor.get(visitor.get(made.at("/url")).page().select(".prose img").attr("src")).image();
    } finally {
      admin.send("DELETE", "/api/pages/" + made.at("/id")).expect(204);
    }
  }

  @Test
  void anOldAddressRedirectsOnlyWhereNothingElseAnswers() {
    String id =
        editor
            .json(
                "POST", "/api/redirects", "from", "/images/" + word + ".gif", "to", "/pages/größe")
            .expect(201)
            .at("/id");
    assertThat(visitor.get("/images/" + word + ".gif").expect(301).header("Location"))
        .isEqualTo("/vitrine/pages/gr%C3%B6%C3%9Fe");
    editor
        .json("POST", "/api/redirects", "from", "/images/" + word + ".GIF", "to", "/")
        .expect(409);
    editor
        .json("PATCH", "/api/redirects/" + id, "to", visitor.base() + "/images/" + word + ".gif")
        .expect(422);
    editor.json("PATCH", "/api/redirects/" + id, "from", "/gallery").expect(200);
    visitor.get("/gallery").expect(200);
    assertThat(editor.get("/api/redirects?q=gallery").each("/items", "id")).contains(id);
    editor.send("DELETE", "/api/redirects/" + id).expect(204);
    visitor.get("/images/" + word + ".gif").expect(404);
  }

  @Test
  void anImportedAddressTellsNothingOfADraft() {
    admin
        .with("Content-Type", "text/csv")
        .send(
            "POST",
            "/api/imports?map=URL:oldAddress",
            ("SKU,Name,Published,URL\n" + word + ",Secret,no,/" + word + ".html\n").getBytes(UTF_8))
        .expect(200);
    visitor.get("/" + word + ".html").expect(404);
    assertThat(editor.get("/" + word + ".html").expect(301).header("Location")).endsWith("/secret");
  }

  @Test
  void aFrequentMissIsListedWithAProductAndOneClickRedirectsIt() {
    String product = admin.product("name", word + " lantern");
    String old = "/shop/12-" + word + "-lantern.html";
    IntStream.range(0, 60).forEach(i -> visitor.get(old + "?email=" + i).expect(404));
    Site browser = visitor.signIn("editor");
    Element form =
        browser
            .get("/admin/redirects")
            .page()
            .selectFirst("form:has([name=from][value='" + old + "'])");
    assertThat(editor.get("/api/redirects/missed").each("/items", "address")).contains(old);
    browser.submit(
        "/admin/redirects",
        "csrf",
        browser.csrf(),
        "from",
        old,
        "to",
        form.select("[name=to]").val());
    assertThat(visitor.get(old).expect(301).header("Location"))
        .contains("/products/" + product + "/");
    assertThat(editor.get("/api/redirects/missed").each("/items", "address")).doesNotContain(old);
  }

  @Test
  void aSitemapsPartStaysBelowItsLimitWithTheLongestNames() {
    String product = admin.product("name", "茶".repeat(255));
    IntStream.range(0, 4)
        .forEach(
            i ->
                admin.upload(
                    "product=" + product, i + "壶".repeat(250) + ".jpg", Fixtures.photo(word + i)));
    String entry =
        visitor
            .get("/sitemap.xml")
            .text()
            .lines()
            .filter(line -> line.contains("/products/" + product + "/"))
            .findAny()
            .orElseThrow();
    assertThat(entry.length()).isGreaterThan(6000);
    assertThat((long) entry.length() * Sitemap.pagesPerPart(1, visitor.base().length(), 0))
        .isLessThan(50_000_000);
  }

  @Test
  void anOldAddressMayEndLikeOneOfTheServersOwnPages() {
    editor
        .json("POST", "/api/redirects", "from", "/" + word + "/item.jsp?id=1", "to", "/gallery")
        .expect(201);
    visitor.get("/" + word + "/item.jsp?id=1").expect(301);
    assertThat(visitor.get("/" + word + "/item.jsp").expect(404).page().select(".masthead"))
        .hasSize(1);
    String file = admin.upload("visibility=public", word + ".bin", Fixtures.bytes(9, word));
    assertThat(visitor.get("/files/" + file + "/any.jsp").bytes())
        .isEqualTo(Fixtures.bytes(9, word));
  }

  @Test
  void aMenusTextPageMustExistAndMayBeRenamed() {
    admin.json("PATCH", "/api/site", "menu", List.of(Map.of("url", "/pages/" + word))).expect(422);
    String page =
        "/api/pages/" + editor.json("POST", "/api/pages", "title", word).expect(201).at("/id");
    admin.json("PATCH", "/api/site", "menu", List.of(Map.of("url", "/pages/" + word))).expect(200);
    editor.json("PATCH", page, "slug", word + "-new").expect(200);
    assertThat(visitor.get("/gallery").page().select(".masthead nav > a").eachAttr("href"))
        .contains("/vitrine/pages/" + word + "-new");
    editor.send("DELETE", page).expect(204);
    assertThat(visitor.get("/gallery").page().select(".masthead nav > a").eachText())
        .containsExactly("Products");
  }
}
