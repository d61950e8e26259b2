package vitrine.web.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

class IntegrationsIT extends OnServer {
  @Test
  void theFeedAndUpdatedSinceBothNameAVariantThatChangedWithItsParent() {
    String parent = editor.product("name", word, "price", 5);
    String variant =
        editor.product(
            "parentId", parent, "options", List.of(Map.of("name", "Size", "value", "M")));
    String last = editor.get("/api/events?size=1").at("/last");
    String since = editor.json("PATCH", "/api/products/" + parent, "price", 6).at("/updatedAt");
    assertThat(editor.get("/api/events?after=" + last).each("/items", "data"))
        .contains("{\"id\":" + parent + "}", "{\"id\":" + variant + "}");
    assertThat(
            editor
                .get(
                    "/api/products?updatedSince="
                        + Instant.parse(since).minusSeconds(1)
                        + "&parentId="
                        + parent)
                .each("/items", "price"))
        .containsExactly("6.00");
    String other = editor.product("name", word);
    editor
        .raw(
            "PUT",
            "/api/products/" + other + "/related",
            "[{\"relation\": \"similar\", \"productId\": " + variant + "}]")
        .expect(200);
    editor.send("DELETE", "/api/products/" + parent).expect(204);
    last = editor.get("/api/events?size=1").at("/last");
    editor.send("POST", "/api/products/" + parent + "/restore").expect(200);
    assertThat(editor.get("/api/events?after=" + last).each("/items", "data"))
        .contains("{\"id\":" + other + "}");
    editor.get("/api/events?after=999999999999").expect(410);
    editor.get("/api/events?after=-1").expect(400);
  }

  @Test
  void aTokenExpiresAndAnUploadTokenUploads() {
    Site brief = visitor.token("editor", "scope", "upload", "expiresInSeconds", 1);
    await().until(() -> brief.get("/api/me").status() == 401);
    visitor.token("editor", "scope", "upload").upload("", "a.bin", Fixtures.bytes(9, word));
    visitor
        .basic("editor", Site.PASSWORD)
        .json("POST", "/api/tokens", "scope", "everything")
        .expect(422);
    editor
        .submit(
            "/account/tokens", "name", word, "scope", "read", "days", "2", "proof", Site.PASSWORD)
        .expect(200);
    assertThat(editor.get("/api/tokens").at("/items/0/scope")).isEqualTo("read");
    assertThat(Instant.parse(editor.get("/api/tokens").at("/items/0/expiresAt")))
        .isAfter(Instant.now().plus(Duration.ofHours(47)));
  }

  @Test
  void anyOriginReadsThePublicApiButNoCookieCounts() {
    String draft = editor.product("name", word, "published", false);
    Site cookie = visitor.signIn("editor");
    cookie.get("/api/products/" + draft).expect(200);
    Reply foreign =
        cookie.with("Origin", "http://127.0.0.1:1").get("/api/products/" + draft).expect(404);
    assertThat(foreign.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(foreign.header("Access-Control-Allow-Credentials")).isNull();
    Site asking =
        visitor.with("Origin", "http://127.0.0.1:1").with("Access-Control-Request-Method", "GET");
    assertThat(
            asking
                .send("OPTIONS", "/api/products")
                .expect(204)
                .header("Access-Control-Allow-Origin"))
        .isEqualTo("*");
    assertThat(
            asking
                .with("Access-Control-Request-Headers", "authorization")
                .send("OPTIONS", "/api/products")
                .header("Access-Control-Allow-Origin"))
        .isNull();
    assertThat(
            asking
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", "/uploads")
                .header("Access-Control-Allow-Origin"))
        .isNull();
  }

  @Test
  void theMerchantFeedHasFamiliesAsGroupsAndStaffSeeWhatItLeavesOut() {
    String parent =
        editor.product(
            "name",
            "<Cup> & co",
            "sku",
            word,
            "price",
            10,
            "discountPercent",
            10,
            "saleUntil",
            "2099-12-31");
    editor.upload("product=" + parent, "cup.jpg", Fixtures.photo(word));
    editor.product(
        "parentId",
        parent,
        "sku",
        word + "-R",
        "options",
        List.of(Map.of("name", "Colour", "value", "Red")));
    editor.product(
        "parentId",
        parent,
        "sku",
        word + "-B",
        "published",
        false,
        "options",
        List.of(Map.of("name", "Colour", "value", "Blue")));
    String bare = editor.product("name", word, "sku", word + "-X", "price", 3);
    editor.upload("visibility=private&product=" + bare, "x.jpg", Fixtures.photo(word + 1));
    List<Element> items =
        Jsoup.parse(editor.get("/export/merchant.xml").expect(200).text(), Parser.xmlParser())
            .select("item:contains(" + word + ")");
    assertThat(items)
        .singleElement()
        .satisfies(
            item -> {
              assertThat(
                      Stream.of("g|id", "g|item_group_id", "g|price", "g|sale_price", "g|color")
                          .map(name -> item.select(name).text()))
                  .containsExactly(word + "-R", word, "10.00 USD", "9.00 USD", "Red");
              assertThat(item.select("title").text()).startsWith("<Cup> & co");
              assertThat(item.select("g|sale_price_effective_date").text())
                  .contains("/2099-12-31T23:59:59");
              visitor.get(item.select("g|image_link").text()).expect(200);
            });
    String total = editor.get("/api/merchant/left-out").at("/total");
    assertThat(editor.get("/api/merchant/left-out?size=1&page=" + total).at("/items/0"))
        .isEqualTo("{\"id\":" + bare + ",\"name\":\"" + word + "\",\"lacks\":[\"photo\"]}");
    assertThat(
            editor
                .get("/admin/merchant?page=" + (Integer.parseInt(total) + 99) / 100)
                .page()
                .selectFirst(".panel")
                .select(".download")
                .last()
                .text())
        .endsWith("No public photo");
  }
}
