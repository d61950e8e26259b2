package vitrine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;

class ProductApiIT extends OnServer {
  private List<String> names(String query) {
    return visitor.get("/api/products?" + query).expect(200).each("/items", "name");
  }

  @Test
  void aProductGoesInAndComesBack() {
    Reply made =
        editor
            .json(
                "POST",
                "/api/products",
                "name",
                "Studio " + word,
                "sku",
                word,
                "price",
                199,
                "discountPercent",
                "10",
                "specs",
                List.of(Map.of("name", "Weight", "value", "240 g")))
            .expect(201);
    Reply read = visitor.get(made.header("Location")).expect(200);
    assertThat(
            List.of(
                read.at("/price"),
                read.at("/salePrice"),
                read.at("/published"),
                read.at("/specs/0/value")))
        .containsExactly("199.00", "179.10", "true", "240 g");
    assertThat(read.at("/url"))
        .isEqualTo("/vitrine/products/" + read.at("/id") + "/studio-" + word);
    assertThat(editor.raw("PATCH", made.header("Location"), read.text()).expect(200).json())
        .isEqualTo(read.json());
  }

  @Test
  void aStaleVersionIsAConflict() {
    String path = "/api/products/" + editor.product("name", word, "brand", "Aurel");
    assertThat(
            editor
                .with("Content-Type", "application/merge-patch+json")
                .send("PATCH", path, "{\"brand\": null, \"version\": 1}".getBytes(UTF_8))
                .at("/brand"))
        .isEqualTo("null");
    editor.json("PATCH", path, "name", "late", "version", 1).expect(409);
    assertThat(visitor.get(path).at("/name")).isEqualTo(word);
  }

  @Test
  void aSkuIsUniqueInAnyCaseAndStaysReservedInTheTrash() {
    String path = "/api/products/" + editor.product("name", "one", "sku", word);
    editor
        .json("POST", "/api/products", "name", "two", "sku", word.toUpperCase(Locale.ROOT))
        .expect(409);
    editor.send("DELETE", path).expect(204);
    assertThat(
            editor
                .json("POST", "/api/products", "name", "two", "sku", word)
                .expect(409)
                .at("/detail"))
        .containsIgnoringCase("restore");
    editor.send("POST", path + "/restore").expect(200);
    assertThat(names("sku=" + word.toUpperCase(Locale.ROOT))).containsExactly("one");
  }

  @Test
  void onlyOneOfManySimultaneousCreationsGetsASku() {
    assertThat(
            Programs.together(
                8,
                i -> editor.json("POST", "/api/products", "name", "n" + i, "sku", word).status()))
        .containsOnly(201, 409)
        .containsOnlyOnce(201);
  }

  @Test
  void searchesFiltersAndSortsByWhatTheBuyerPays() {
    editor.product(
        "name",
        "Café crème",
        "brand",
        word,
        "category",
        word + " > Cups",
        "price",
        100,
        "salePrice",
        5);
    editor.product("name", "100% wool", "brand", word, "category", word + "s", "price", 20);
    editor.product("name", "a_b 100 wool", "brand", word, "category", word);
    assertThat(names("q=CREME+" + word + "+afe")).containsExactly("Café crème");
    assertThat(names("q=100%25+" + word)).containsExactly("100% wool");
    assertThat(names("q=_+" + word)).containsExactly("a_b 100 wool");
    assertThat(names("category=" + word)).containsExactly("a_b 100 wool", "Café crème");
    assertThat(names("sort=price&brand=" + word))
        .containsExactly("Café crème", "100% wool", "a_b 100 wool");
    assertThat(names("sort=-price&brand=" + word))
        .containsExactly("100% wool", "Café crème", "a_b 100 wool");
    assertThat(names("maxPrice=19,99&brand=" + word)).containsExactly("Café crème");
    assertThat(names("sort=newest&size=2&page=2&brand=" + word)).containsExactly("Café crème");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"name": ""}                             | 422 | name
          {"name": "a", "colour": "red"}           | 422 | colour
          {"name": "a", "price": -1}               | 422 | price
          {"name": "a", "buyUrl": "javascript:1"}  | 422 | buyUrl
          {"name": "a", "price": 1e999999999}      | 400 | number
          {"name":                                 | 400 | JSON
          [[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]    | 400 | 16
          """)
  void refusesABadBodyAndNamesTheCause(String body, int status, String cause) {
    assertThat(editor.raw("POST", "/api/products", body).expect(status).text()).contains(cause);
  }

  @Test
  void refusesAHugeBody() {
    assertThat(
            editor
                .json("POST", "/api/products", "name", "x".repeat(2 << 20))
                .expect(413)
                .at("/detail"))
        .contains("1 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"page=0", "size=201", "sort=colour", "minPrice=cheap", "updatedSince=today"})
  void refusesABadQuery(String query) {
    assertThat(visitor.get("/api/products?" + query).expect(400).at("/errors/0/field"))
        .isEqualTo(query.split("=")[0]);
  }

  @Test
  void attachingMakesAFilePublicUnlessSomeoneHasChosen() {
    String path = "/api/products/" + editor.product("name", word);
    String open = editor.upload("", "open.jpg", Fixtures.photo(word));
    String hidden = editor.upload("visibility=private", "hidden.jpg", Fixtures.photo(word));
    visitor.get("/images/" + open).expect(404);
    assertThat(
            editor
                .raw("PUT", path + "/gallery", Jsons.array(List.of(hidden, open)).toString())
                .each("/gallery", "visibility"))
        .containsExactly("private", "public");
    assertThat(visitor.get(path).each("/gallery", "id")).containsExactly(open);
    visitor.get("/files/" + open).expect(404);
    editor.raw("PUT", path + "/attachments", Jsons.array(List.of(open)).toString()).expect(200);
    visitor.get("/files/" + open).expect(200);
  }

  @Test
  void aShopKeepsItsCopyInStep() {
    String gone = editor.product("name", word);
    String withdrawn = editor.product("name", word);
    String file = editor.upload("", word, Fixtures.bytes(9, word));
    String since = "?updatedSince=" + editor.get("/api/files/" + file).at("/updatedAt");
    String added = editor.product("name", word);
    editor.send("DELETE", "/api/products/" + gone).expect(204);
    editor.send("DELETE", "/api/files/" + file).expect(204);
    editor.json("PATCH", "/api/products/" + withdrawn, "published", false).expect(200);
    Reply changes = visitor.get("/api/products" + since);
    assertThat(changes.each("/items", "id")).containsExactly(added);
    assertThat(changes.json().getJsonArray("deleted"))
        .map(Object::toString)
        .containsExactlyInAnyOrder(gone, withdrawn);
    assertThat(editor.get("/api/files" + since).at("/deleted")).contains(file);
  }

  @Test
  void activitySaysWhoChangedWhat() {
    editor
        .json("PATCH", "/api/products/" + editor.product("name", word, "price", 5), "price", 6)
        .expect(200);
    assertThat(admin.get("/admin/activity").page().select("tbody tr").first().text())
        .contains("editor", word, "price: 5.00 → 6.00");
  }

  @Test
  void aLimitIsNamedTheSameHoweverItIsMissed() {
    assertThat(
            Stream.of("0", "x", "1000001", "99999999999")
                .map(page -> visitor.get("/api/products?page=" + page).expect(400).at("/detail")))
        .allMatch(detail -> detail.endsWith("1 to 1000000."));
    assertThat(
            Stream.of("0", "x", "201")
                .map(size -> visitor.get("/api/products?size=" + size).expect(400).at("/detail")))
        .allMatch(detail -> detail.endsWith("1 to 200."));
  }

  @Test
  void aPriceOfAnotherTypeIsToldThatAnAmountIsWanted() {
    assertThat(
            editor
                .json("POST", "/api/products", "name", word, "price", true, "salePrice", List.of())
                .expect(422)
                .each("/errors", "message"))
        .hasSize(2)
        .allMatch(message -> message.contains("must be an amount"));
  }
}
