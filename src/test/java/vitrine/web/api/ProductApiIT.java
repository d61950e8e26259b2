package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void activitySaysWhoChangedWhat() {
    editor
        .json("PATCH", "/api/products/" + editor.product("name", word, "price", 5), "price", 6)
        .expect(200);
    assertThat(admin.get("/admin/activity").page().select("tbody tr").first().text())
        .contains("editor", word, "price: 5.00 → 6.00");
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
