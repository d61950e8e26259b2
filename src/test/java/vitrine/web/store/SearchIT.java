package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import vitrine.support.Browser;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.text.Ids;

class SearchIT extends OnServer {
  private String add(String name, String colour, String weight) {
    return editor.product(
        "name",
        word + " " + name,
        "brand",
        word,
        "price",
        5,
        "specs",
        List.of(Map.of("name", "Colour", "value", colour), Map.of("name", word, "value", weight)));
  }

  @Test
  void theApiTheExportsAndThePagesTakeTheSameFilters() {
    add("kettle", "Red", "1,2 kg");
    add("mug", "red", "240 g");
    add("jug", "Blue", "500 g");
    String query = "?search=" + word + "&filter.colour=RED&max." + word + "=1+lb";
    Reply reply = visitor.get("/api/products" + query + "&facets=true");
    assertThat(reply.each("/items", "name")).containsExactly(word + " mug");
    assertThat(reply.at("/brands/0/count")).isEqualTo("1");
    assertThat(reply.text()).contains("\"unit\":\"g\",\"min\":240,\"max\":1200");
    assertThat(visitor.get("/export/products.csv" + query).text().lines()).hasSize(2);
    Document page = visitor.get("/" + query.replace("search=", "view=cards&q=")).page();
    assertThat(page.select(".cards h2").eachText()).containsExactly(word + " mug");
    assertThat(visitor.get(page.select("a[href*=products.csv]").attr("href")).text().lines())
        .hasSize(2);
    assertThat(visitor.get(page.select(".chips a").last().attr("href")).page().select(".cards li"))
        .hasSize(2);
    assertThat(visitor.get("/?q=" + word + "+ketle").page().select(".note").text())
        .contains("nearest");
    assertThat(visitor.get("/api/products?q=" + word + "+ketle").at("/total"))
        .as("q keeps its meaning")
        .isEqualTo("0");
  }

  @Test
  void whatIsTooLongOrNoNumberIsRefused() {
    Stream.of("search=" + "a".repeat(501), "filter.a=b&".repeat(51), "min.Weight=heavy")
        .forEach(
            query ->
                Stream.of("/api/products?", "/?", "/gallery?", "/export/products.csv?")
                    .forEach(path -> visitor.get(path + query).expect(400)));
  }

  @Test
  void staffSeeWhatWasNotFoundAndAnswerItWithASynonym() {
    add("settee", "Red", "9 kg");
    String unknown = "x" + Ids.sha256(word).substring(0, 8);
    visitor.get("/?q=" + unknown).expect(200);
    assertThat(editor.get("/api/search/log").each("/unanswered", "search")).contains(unknown);
    editor.form("/admin/search", "synonyms", "lonely", "pinned", "", "hidden", "").expect(422);
    editor
        .form("/admin/search", "synonyms", unknown + ", " + word, "pinned", "", "hidden", "")
        .expect(303);
    assertThat(visitor.get("/api/search/suggestions?q=" + unknown).at("/items/0/priceText"))
        .isEqualTo("$5.00");
    assertThat(editor.json("PATCH", "/api/search/settings", "synonyms", null).at("/synonyms"))
        .isEqualTo("[]");
  }

  @Test
  void aComparisonMarksDifferencesAndShowsNoDraft() {
    String draft = editor.product("name", word + " secret", "published", false);
    Document page =
        visitor
            .get(
                "/compare?id="
                    + add("a", "Red", "1 kg")
                    + "&id="
                    + add("b", "red", "2 kg")
                    + "&id="
                    + draft)
            .page();
    assertThat(page.select(".differs td").eachText()).containsExactly("1 kg", "2 kg");
    assertThat(page.text()).doesNotContain("secret");
  }

  @Test
  @Tag("browser")
  void suggestionsFiltersAndComparingWorkByKeyboard() {
    add("kettle", "Red", "1 kg");
    add("mug", "Blue", "2 kg");
    try (Browser browser = new Browser(visitor, true)) {
      browser.open("/").type("q", word + " ket").find("[role=option]");
      browser.until(() -> browser.texts("[role=option] small").equals(List.of("$5.00")));
      assertThat(browser.accessibilityViolations()).isEmpty();
      assertThat(
              browser
                  .leaving(() -> browser.find("[name=q]").sendKeys(Keys.ARROW_DOWN, Keys.ENTER))
                  .texts("h1"))
          .containsExactly(word + " kettle");
      browser
          .open("/?q=" + word)
          .driver
          .findElements(By.cssSelector(".compare input"))
          .forEach(box -> box.sendKeys(Keys.SPACE));
      assertThat(
              browser
                  .leaving(() -> browser.find("#compare button").sendKeys(Keys.ENTER))
                  .texts(".differs td"))
          .hasSize(4);
      assertThat(browser.accessibilityViolations()).isEmpty();
    }
    try (Browser browser = new Browser(visitor, false)) {
      browser.emulate(360, "light");
      browser
          .open("/?view=cards&q=" + word)
          .press(".toolbar", "Filters")
          .find("#filters [value=Blue]")
          .sendKeys(Keys.SPACE);
      assertThat(browser.submit("#filters", "Apply the filters").texts(".cards h2"))
          .containsExactly(word + " mug");
    }
  }
}
