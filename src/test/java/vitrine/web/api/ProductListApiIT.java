package vitrine.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;

class ProductListApiIT extends OnServer {
  private List<String> names(String query) {
    return visitor.get("/api/products?" + query).expect(200).each("/items", "name");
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
  @ValueSource(
      strings = {"page=0", "size=201", "sort=colour", "minPrice=cheap", "updatedSince=today"})
  void refusesABadQuery(String query) {
    assertThat(visitor.get("/api/products?" + query).expect(400).at("/errors/0/field"))
        .isEqualTo(query.split("=")[0]);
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
}
