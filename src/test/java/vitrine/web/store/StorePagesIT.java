package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;

class StorePagesIT extends OnServer {
  @Test
  void pagesKeepTheFilters() {
    IntStream.range(0, 25)
        .forEach(
            i ->
                editor.product(
                    "name",
                    word + " " + (100 + i),
                    "brand",
                    word,
                    "price",
                    10,
                    "discountPercent",
                    25));
    Document first = visitor.get("/?sort=price&brand=" + word).page();
    assertThat(first.select(".cards li")).hasSize(24);
    assertThat(first.selectFirst(".price").text()).contains("$7.50", "$10.00", "25%");
    Document last = visitor.get(first.select(".pager a").last().attr("href")).page();
    assertThat(last.select(".cards h2").eachText()).containsExactly(word + " 124");
  }

  @Test
  void anOldSlugLeadsToTheNewOneInAnyScript() {
    String id = editor.product("name", "Old");
    String url = editor.json("PATCH", "/api/products/" + id, "name", "Чайник für 차").at("/url");
    assertThat(UrlText.decode(url)).endsWith("/чайник-fur-차");
    assertThat(visitor.get("/products/" + id + "/old").expect(301).header("Location"))
        .isEqualTo(url);
    assertThat(visitor.get("/products/" + id).expect(301).header("Location")).isEqualTo(url);
    assertThat(visitor.get(url).page().select("link[rel=canonical]").attr("href"))
        .isEqualTo(visitor.uri(url).toString());
  }

  @Test
  void aProductDescribesItselfToPeopleAndCrawlers() {
    String id =
        editor.product(
            "name",
            word,
            "price",
            12,
            "description",
            "Closed back; 32 ohm",
            "buyUrl",
            "https://shop.example/p");
    String photo = editor.upload("product=" + id, "a.jpg", Fixtures.photo(word));
    Reply reply = visitor.get("/products/" + id + "/" + word).expect(200);
    Document page = reply.page();
    assertThat(page.select(".description li").eachText()).containsExactly("Closed back", "32 ohm");
    assertThat(page.select(".calls a").eachAttr("href")).contains("https://shop.example/p");
    assertThat(page.select("[property=og:image]").attr("content")).contains(photo);
    assertThat(
            Jsons.parse(page.selectFirst("script[type=application/ld+json]").data())
                .asJsonObject()
                .getValue("/offers/price"))
        .hasToString("\"12.00\"");
    assertThat(reply.header("Set-Cookie")).isNull();
    assertThat(reply.header("Content-Security-Policy"))
        .startsWith("default-src 'self'")
        .doesNotContain("unsafe");
    assertThat(visitor.get("/gallery?q=" + word).page().select(".cards img").attr("srcset"))
        .contains(photo, "200w");
    assertThat(visitor.get("/sitemap.xml").text()).contains("/" + word + "</loc>", photo);
    assertThat(visitor.get("/robots.txt").text())
        .contains("Sitemap: " + visitor.base() + "/sitemap.xml");
  }

  @Test
  void usersTextStaysTextOnEveryPage() {
    String text = word + "'\"><b id=hit>${7*7}";
    String id =
        editor.product(
            "name",
            text + "</script>",
            "sku",
            text,
            "brand",
            text,
            "category",
            text,
            "description",
            "</textarea>" + text,
            "specs",
            List.of(Map.of("name", text, "value", text)));
    String photo =
        editor.upload(
            "product=" + id + "&folder=" + UrlText.encode(text),
            text + ".jpg",
            Fixtures.photo(word));
    editor.upload("product=" + id, text + ".txt", text.getBytes(UTF_8));
    editor.json("PATCH", "/api/files/" + photo, "alt", text, "title", text).expect(200);
    String query = "?q=" + UrlText.encode(text);
    for (String path :
        List.of(
            "/" + query,
            "/gallery" + query,
            "/downloads" + query,
            editor.get("/api/products/" + id).at("/url"),
            "/admin/products",
            "/admin/products/" + id,
            "/admin/library",
            "/admin/files/" + photo,
            "/admin/edit/" + photo,
            "/admin/activity")) {
      Document page = admin.get(path).expect(200).page();
      assertThat(page.select("#hit")).as(path).isEmpty();
      assertThat(page.text()).as(path).contains(text);
    }
  }

  @Test
  void assetsAreCompressedAndImmutable() {
    Reply style =
        visitor
            .with("Accept-Encoding", "gzip")
            .get(visitor.get("/").page().selectFirst("link[rel=stylesheet]").attr("href"))
            .expect(200);
    assertThat(style.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(style.header("Cache-Control")).contains("immutable");
  }

  @Test
  void importsAndExportsFollowTheFilters() {
    byte[] sheet =
        ("Artikelnummer;Bezeichnung;Preis;Marke\r\n"
                + word
                + ";Tasse grün;1.299,50;"
                + word
                + "\r\n")
            .getBytes(Charset.forName("windows-1252"));
    assertThat(editor.send("POST", "/api/imports?dryRun=true", sheet).expect(200).at("/created"))
        .isEqualTo("1");
    assertThat(visitor.get("/api/products?sku=" + word).at("/total")).isEqualTo("0");
    editor.send("POST", "/api/imports", sheet).expect(200);
    assertThat(visitor.get("/export/products.csv?brand=" + word).text().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("Tasse grün", "1299.50");
    assertThat(
            editor
                .send(
                    "POST",
                    "/api/imports",
                    editor.get("/export/products.xlsx?brand=" + word).bytes())
                .at("/unchanged"))
        .isEqualTo("1");
    assertThat(visitor.get("/export/products.pdf?brand=" + word).text()).startsWith("%PDF");
    assertThat(
            editor
                .send("POST", "/api/imports", "SKU,Name,Price\nq,r,9-12\n".getBytes(UTF_8))
                .expect(422)
                .at("/errors/0/row"))
        .isEqualTo("2");
  }

  @Test
  void aWorkbooksTextIsLimitedWhateverItsPartIsCalled() throws IOException {
    byte[] types =
        "<Types><Override PartName='/xl/worksheets/a.bin' ContentType='a.sharedStrings+xml'/></Types>"
            .getBytes(UTF_8);
    editor
        .send(
            "POST",
            "/api/imports",
            Fixtures.zip(
                Map.of("[Content_Types].xml", types, "xl/worksheets/a.bin", new byte[65 << 20])))
        .expect(413);
  }
}
