package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

/** A buyer's way from a list to the staff's inbox. */
class EnquiriesIT extends OnServer {
  private final String email = word + "@buyer.example";

  @BeforeEach
  void switchOn() {
    admin.json("PATCH", "/api/site", "enquiryEmail", "sales@maker.example").expect(200);
  }

  @AfterEach
  void switchOff() {
    editor.send("DELETE", "/api/enquiries?email=" + email).expect(200);
    admin.json("PATCH", "/api/site", "enquiryEmail", null).expect(200);
  }

  private Reply inbox() {
    return editor.get("/api/enquiries?email=" + email);
  }

  @Test
  @Tag("browser")
  void aBuyerWithoutJavaScriptGathersPastesAndSends() {
    String lamp =
        admin.product("name", "Lamp " + word, "sku", word + "-L", "price", 10, "salePrice", 8);
    admin.product("name", "Shade " + word, "sku", word + "-S", "brand", word);
    admin.product("name", "Cord", "sku", word + "-C");
    try (Browser browser = new Browser(visitor, false)) {
      browser
          .open("/products/" + lamp)
          .type("quantity." + lamp, "500")
          .submit("main", "Add to enquiry");
      browser.open("/?view=table&brand=" + word).leaving(() -> browser.find(".enquire").click());
      browser
          .open("/enquiry")
          .type("name", "Pat")
          .type("email", email)
          .type("paste", word + "-c;1,000\nzzqx widget 3")
          .submit("main", "Update the list");
      assertThat(browser.texts(".download strong"))
          .containsExactly("Lamp " + word, "Shade " + word, "Cord", "zzqx widget 3");
      browser.submit("main", "Send the enquiry");
      assertThat(browser.texts("main p").get(0)).contains(inbox().at("/items/0/reference"));
      assertThat(browser.open("/enquiry").texts(".download")).isEmpty();
    }
    assertThat(inbox().each("/items/0/lines", "quantity")).containsExactly("500", "1", "1000", "3");
    assertThat(inbox().at("/items/0/lines/0/unitPrice")).isEqualTo("8.00");
  }

  @Test
  @Tag("browser")
  void itsPagesBreakNoRuleOfWcag() {
    String product = admin.product("name", word, "sku", word, "brand", word);
    visitor
        .json(
            "POST",
            "/api/enquiries",
            "name",
            "Pat",
            "email",
            email,
            "lines",
            List.of(Map.of("sku", word)))
        .expect(201);
    try (Browser browser = new Browser(visitor, true).signIn()) {
      for (String path :
          List.of(
              "/products/" + product,
              "/?brand=" + word,
              "/?view=table&brand=" + word,
              "/enquiry?about=" + product,
              "/admin/enquiries?email=" + email,
              "/admin/enquiries/" + inbox().at("/items/0/id"))) {
        assertThat(browser.open(path).accessibilityViolations()).as(path).isEmpty();
      }
    }
  }

  @Test
  void aRefusedFormKeepsWhatWasTypedAndStoresNothing() {
    for (List<String> fault :
        List.of(
            List.of("email", "nobody"),
            List.of("subject", "Cheap pills"),
            List.of("quantity", "many"))) {
      Map<String, String> fields =
          new HashMap<>(
              Map.of(
                  "action",
                  "send",
                  "name",
                  "Pat",
                  "email",
                  email,
                  "message",
                  "Typed",
                  "product",
                  "",
                  "text",
                  "A part",
                  "quantity",
                  "5",
                  "choices",
                  ""));
      fields.put(fault.get(0), fault.get(1));
      Reply refused =
          visitor.form(
              "/enquiry",
              fields.entrySet().stream()
                  .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                  .toArray(String[]::new));
      assertThat(
              refused
                  .expect(422)
                  .page()
                  .select("[name=message], [name=text], [name=quantity]")
                  .eachAttr("name"))
          .hasSize(3);
      assertThat(refused.text())
          .contains("Typed", "A part", "value=\"" + fields.get("quantity") + "\"");
    }
    assertThat(inbox().at("/total")).isEqualTo("0");
  }

  @Test
  void aVisitorsSheetIsReadAndOneThatIsTooLargeCostsNoText() {
    admin.product("name", "Fuse", "sku", word);
    Reply read =
        visitor
            .multipart(
                "/enquiry", Site.Piece.file("bom.csv", ("Qty,Part\n12," + word).getBytes(UTF_8)))
            .expect(200);
    assertThat(
            read.page().select(".download strong").text()
                + read.page().select("[name=quantity]").val())
        .isEqualTo("Fuse12");
    Reply refused =
        visitor.multipart(
            "/enquiry",
            Site.Piece.file("big.csv", Fixtures.bytes(2 << 20, word)),
            Site.Piece.field("message", "Typed"));
    assertThat(refused.expect(413).page().select("[name=message]").val()).isEqualTo("Typed");
  }

  @Test
  void onlyThisSitesPagesAddToAListAndOnlyWhatVisitorsSee() {
    String product = admin.product("name", word);
    visitor.with("Sec-Fetch-Site", "cross-site").form("/enquiry/add", "id", product).expect(403);
    visitor.form("/enquiry/add", "id", admin.product("name", word, "published", false)).expect(404);
    Site buyer =
        visitor.with(
            "Cookie",
            visitor
                .form("/enquiry/add", "id", product)
                .expect(303)
                .header("Set-Cookie")
                .split(";")[0]);
    buyer.form("/enquiry/add", "id", product).expect(303);
    assertThat(buyer.get("/enquiry").page().select(".download strong").eachText())
        .containsExactly(word);
    assertThat(buyer.get("/?q=" + word).header("ETag"))
        .isEqualTo(visitor.get("/?q=" + word).header("ETag"))
        .isNotNull();
  }

  @Test
  void staffAnswerNoteAndExportAndAStrangersTextStaysText() {
    long before = Long.parseLong(editor.get("/api/events?limit=1").at("/last"));
    visitor
        .json("POST", "/api/enquiries", "name", "=cmd()", "email", email + "\r\nBcc: x@y.example")
        .expect(422);
    visitor
        .json(
            "POST",
            "/api/enquiries",
            "name",
            "=cmd()",
            "email",
            email,
            "message",
            "a&bcc=x@y.example",
            "lines",
            List.of(Map.of("sku", "+1", "quantity", 2)))
        .expect(201);
    String id = inbox().at("/items/0/id");
    assertThat(editor.get("/api/events?after=" + before).at("/items/0/data"))
        .isEqualTo("{\"id\":" + id + "}");
    Site browser = visitor.signIn("editor");
    String page = "/admin/enquiries/" + id;
    assertThat(browser.get(page).page().select("a[href^=mailto]").attr("href"))
        .startsWith("mailto:" + email + "?subject=")
        .doesNotContain("&bcc");
    assertThat(browser.get(page + ".csv").text()).contains("'=cmd()", "'+1");
    editor.json("PATCH", "/api/enquiries/" + id, "state", "closed").expect(200);
    browser.submit(
        page, "csrf", browser.csrf(), "was.state", "new", "state", "new", "note", "Called");
    assertThat(inbox().at("/items/0/state") + inbox().at("/items/0/notes/0/text"))
        .isEqualTo("closedCalled");
    assertThat(
            visitor
                .json("POST", "/api/products/match", "text", "2 x zzqx" + word)
                .expect(200)
                .at("/lines/0/quantity"))
        .isEqualTo("2");
  }

  @Test
  void aSiteWithNoEnquiryAddressTakesNone() {
    admin.json("PATCH", "/api/site", "enquiryEmail", null).expect(200);
    visitor.get("/enquiry").expect(404);
    visitor
        .json("POST", "/api/enquiries", "name", "Pat", "email", email, "message", "Hi")
        .expect(404);
  }

  @Test
  void whatAnotherTabHasPastedStaysAndASignInMeanwhileCostsNoText() {
    Reply pasted = visitor.form("/enquiry", "paste", "zzqx one 1").expect(200);
    Site buyer = visitor.with("Cookie", pasted.header("Set-Cookie").split(";")[0]);
    buyer.form("/enquiry", "paste", "zzqx two 2").expect(200);
    assertThat(buyer.get("/enquiry").page().select(".download strong").eachText())
        .containsExactlyInAnyOrder("zzqx one 1", "zzqx two 2");
    Reply kept =
        visitor
            .signIn("customer")
            .form("/enquiry", "csrf", "", "action", "send", "message", "Typed")
            .expect(403);
    assertThat(kept.page().select("[name=message]").val()).isEqualTo("Typed");
    visitor.with("Origin", "https://other.example").form("/enquiry", "paste", "zzqx").expect(403);
  }

  @Test
  void severalQuantitiesOfAListGoInAtOnceAndAFamilyOffersItsVariants() {
    String family = admin.product("name", "Lamp");
    String small =
        admin.product("parentId", family, "options", List.of(Map.of("name", "Size", "value", "S")));
    String cord = admin.product("name", "Cord");
    Reply added =
        visitor.form(
            "/enquiry/add",
            "quantity." + family,
            "20",
            "quantity." + cord,
            "1,000",
            "quantity." + small,
            "");
    Reply list =
        visitor
            .with("Cookie", added.expect(303).header("Set-Cookie").split(";")[0])
            .get("/enquiry");
    assertThat(list.page().select("[name=quantity]").eachAttr("value"))
        .containsExactlyInAnyOrder("20", "1000");
    assertThat(list.page().select("select[name=product] option").eachAttr("value"))
        .containsExactly(family, small);
  }
}
