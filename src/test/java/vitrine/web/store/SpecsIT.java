package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import vitrine.http.UrlText;
import vitrine.support.Browser;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.text.Ids;

class SpecsIT extends OnServer {
  private String part(String sku, String resistance, String secret) {
    return editor.product(
        "name",
        word + " part",
        "sku",
        word + sku,
        "category",
        word,
        "price",
        1200,
        "specs",
        List.of(
            Map.of("name", word + " R", "value", resistance),
            Map.of("name", word + " cost", "value", secret),
            Map.of("name", word + " case", "value", "TO-" + sku),
            Map.of("name", word + " sheet", "value", "//example.org/" + sku)));
  }

  private static List<String> column(Document page, int at) {
    return page.select(".results tbody tr > :eq(" + at + ")").eachText();
  }

  @Test
  void partsWithoutPhotosAreATableThatSortsAndSaysWhatABoundLeavesOut() {
    String id = part("a", "0.02 Ω", "1");
    part("b", "7mOhm @ 10A", "1");
    part("c", "9mOhm", "1");
    part("d", "ask us", "1");
    Document page = visitor.get("/?category=" + word).page();
    page =
        visitor.get(page.select(".results thead a:contains(" + word + " R)").attr("href")).page();
    assertThat(column(page, 2)).containsExactly("7 mΩ @ 10A", "9 mΩ", "20 mΩ", "ask us");
    assertThat(page.select("[aria-sort=ascending]").text()).isEqualTo(word + " R");

    page = visitor.get("/?category=" + word + "&q=under+8+mOhm").page();
    assertThat(column(page, 0)).containsExactly(word + "b");
    assertThat(column(visitor.get(page.select(".left-out a").attr("href")).page(), 0))
        .containsExactly(word + "b", word + "d");
    Reply changed =
        visitor.get(
            "/?category=" + word + "&quantityUnit=m%CE%A9&quantityMin=8&quantityMax=0.01+%CE%A9");
    assertThat(column(visitor.follow(changed).page(), 0)).containsExactly(word + "c");

    page =
        visitor
            .get("/?category=" + word + "&view=cards&minPrice=%241,000&max." + word + "+R=5+kg")
            .expect(400)
            .page();
    assertThat(page.select(".cards li")).hasSize(4);
    assertThat(page.select(".cards .figures").first().text()).contains("20 mΩ");
    assertThat(page.select("#filters [aria-invalid]").val()).isEqualTo("5 kg");
    assertThat(visitor.get("/compare?id=" + id).page().select(".comparison td").eachText())
        .contains("20 mΩ");
  }

  @Test
  void aComparisonHasAFamilysOptionsAndThePickerMarksWhatIsDiscontinued() {
    String parent = editor.product("name", word);
    for (String size : List.of("XL", "S")) {
      editor.product(
          "parentId",
          parent,
          "discontinued",
          size.equals("XL"),
          "options",
          List.of(Map.of("name", word + " size", "value", size)));
    }
    assertThat(visitor.get("/compare?id=" + parent).page().select(".comparison td").eachText())
        .contains("S, XL");
    Document page = visitor.get(visitor.get("/api/products/" + parent).at("/url")).page();
    assertThat(page.select("#option-1 a[href$=#option-1]").eachText())
        .containsExactly("S", "XL Discontinued");
  }

  @Test
  void aSpecificationForStaffReachesNobodyElse() throws IOException {
    String secret = "s" + Ids.sha256(word).substring(0, 9);
    String id = part("a", "1 Ω", secret);
    part("b", "2 Ω", "other");
    List<String> paths =
        List.of(
            "/api/products/" + id,
            "/api/products?facets=true&category=" + word,
            "/?view=table&category=" + word,
            "/compare?id=" + id,
            "/export/products.csv?category=" + word,
            visitor.get("/api/products/" + id).at("/url"));
    paths.forEach(path -> assertThat(visitor.get(path).text()).as(path).contains(secret));
    assertThat(
            editor
                .json("PATCH", "/api/specs", "name", word + " COST", "audience", "staff")
                .expect(200)
                .at("/products"))
        .isEqualTo("2");
    for (Site reader : List.of(visitor, customer)) {
      paths.forEach(
          path ->
              assertThat(reader.get(path).text()).as(path).doesNotContain(secret, word + " cost"));
      assertThat(reader.get("/api/search/suggestions?q=" + secret).at("/items")).isEqualTo("[]");
    }
    assertThat(editor.get("/api/products?search=" + secret).at("/total")).isEqualTo("1");
    try (PDDocument sheet =
        Loader.loadPDF(editor.get("/products/" + id + "/datasheet.pdf").bytes())) {
      assertThat(new PDFTextStripper().getText(sheet)).contains("TO-a").doesNotContain(secret);
    }
  }

  @Test
  void staffDefineMergeAndLayOutByTheApiAndByForms() {
    String id = part("a", "12.9", "1");
    String name = word + " R";
    editor.json("PATCH", "/api/specs", "name", name, "unit", "5 x").expect(422);
    String one = "/admin/specs/one?name=" + UrlText.encode(name);
    editor.submit(
        one,
        "label",
        "Resistance",
        "kind",
        "",
        "unit",
        "mΩ",
        "group",
        "Electrical",
        "order",
        "1",
        "audience",
        "everyone");
    Document page = visitor.get(visitor.get("/api/products/" + id).at("/url")).page();
    assertThat(page.select(".spec-group, .spec-group + .specs").eachText())
        .containsExactly("Electrical", "Resistance 12.9 mΩ");
    assertThat(page.select(".specs a").attr("href")).isEqualTo("https://example.org/a");

    Reply merge =
        editor
            .json("POST", "/api/specs/merge", "from", List.of(name), "to", word + " on")
            .expect(202);
    assertThat(merge.at("/kind")).isEqualTo("specs");
    Reply listed = editor.get("/api/specs?q=" + word + "+on");
    assertThat(Stream.of("unit", "group", "aliases/0").map(field -> listed.at("/items/0/" + field)))
        .containsExactly("mΩ", "Electrical", name);
    editor.submit("/admin/specs/one/merge?name=" + word + "+case", "from", "TO-a", "to", "TO-220");
    assertThat(
            editor
                .form("/admin/specs", "from", word + " none", "to", "Kept")
                .expect(422)
                .page()
                .select("#f-to")
                .val())
        .isEqualTo("Kept");

    editor
        .form("/admin/specs/layout?category=" + word, "columns", word + " typo", "filters", "")
        .expect(422);
    editor
        .json(
            "PUT", "/api/specs/layouts", "category", word, "columns", List.of(word + " case", name))
        .expect(200);
    assertThat(editor.get("/api/specs/layouts").each("/items", "category")).contains(word);
    assertThat(editor.get("/admin/products?category=" + word).page().select("td.spec").eachText())
        .containsExactly("TO-220", "12.9 mΩ");
  }

  @Test
  @Tag("browser")
  void backUndoesAFilterAndKeepsWhatIsTickedForComparing() {
    part("a", "1 Ω", "1");
    part("b", "2 Ω", "1");
    String third = part("c", "3 Ω", "1");
    try (Browser browser = new Browser(visitor, true)) {
      browser.open("/?category=" + word).script("window.kept = true");
      assertThat(browser.accessibilityViolations()).isEmpty();
      browser.find("#filters [value=TO-a]").sendKeys(Keys.SPACE);
      assertThat(browser.submit("#filters", "Apply the filters").texts(".results tbody tr"))
          .hasSize(1);
      browser.driver.navigate().back();
      browser.until(
          () ->
              browser.script("return window.kept") != null
                  && !browser.find("#filters [value=TO-a]").isSelected());

      browser
          .driver
          .findElements(By.cssSelector(".compare input"))
          .subList(0, 2)
          .forEach(box -> box.sendKeys(Keys.SPACE));
      browser
          .leaving(() -> browser.find("#compare button").sendKeys(Keys.ENTER))
          .driver
          .navigate()
          .back();
      browser.until(() -> browser.texts("[data-ticked]").equals(List.of("(2)")));
      assertThat(
              browser
                  .open("/products/" + third)
                  .submit(".calls", "Compare")
                  .texts("[data-compared]"))
          .hasSize(3);

      browser
          .open("/?category=" + word + "&q=2+ohm")
          .find(".quantity summary")
          .sendKeys(Keys.ENTER);
      assertThat(browser.accessibilityViolations()).isEmpty();
      assertThat(
              browser
                  .type("quantityMax", "3")
                  .submit(".quantity", "Change the limits")
                  .texts(".results tbody tr"))
          .hasSize(2);
    }
  }
}
