package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.OnServer;
import vitrine.support.Programs;

/** What search engines are offered, and what strangers' requests cost. */
class CrawlersIT extends OnServer {
  @ParameterizedTest
  @CsvSource({
    "/, true",
    "/products, true",
    "/products?page=2, true",
    "/categories/fans, true",
    "/categories/fans?page=3, true",
    "/products/7/fan, true",
    "/files/a/b.pdf, true",
    "/images/a/b.jpg?w=400, true",
    "/export/merchant.xml, true",
    "/?q=fan, false",
    "/products?sort=price, false",
    "/products?page=2&sort=price, false",
    "/categories/fans?min.Power=3, false",
    "/downloads?q=fan, false",
    "/export/products.csv, false"
  })
  void robotsGetCategoriesAndProductsButNoFilters(String path, boolean allowed) {
    String longestRule =
        visitor
            .get("/robots.txt")
            .text()
            .lines()
            .filter(
                line ->
                    line.matches("(Allow|Disallow): .*")
                        && fits(line.split(" ")[1], "/vitrine" + path))
            .max(Comparator.comparingInt(line -> line.split(" ")[1].length()))
            .orElse("Allow");
    assertThat(longestRule).startsWith(allowed ? "Allow" : "Disallow");
  }

  private static boolean fits(String rule, String address) {
    return Pattern.compile(Pattern.quote(rule).replace("*", "\\E.*\\Q"))
        .matcher(address)
        .lookingAt();
  }

  @Test
  void aNarrowedListIsNotIndexedAndLinksToFiltersAreNotFollowed() {
    Stream.of("1 W", "2 W", "3 W")
        .forEach(
            power -> editor.product("name", word + power, "category", word, "brand", word + power));
    Document category = visitor.get("/categories/" + word).expect(200).page();
    assertThat(category.select("meta[name=robots]")).isEmpty();
    assertThat(category.select("main a[href*=?]"))
        .isNotEmpty()
        .allSatisfy(link -> assertThat(link.attr("rel")).as(link.outerHtml()).contains("nofollow"));
    assertThat(
            visitor
                .get("/categories/" + word + "?sort=name")
                .page()
                .select("meta[name=robots]")
                .attr("content"))
        .isEqualTo("noindex, nofollow");
  }

  @Test
  void aKeptExportFollowsChangesAndIsNeverTheStaffs() {
    String id = editor.product("name", "First", "brand", word);
    editor.product("name", "Draft", "brand", word, "published", false);
    String export = "/export/products.csv?brand=" + word;
    assertThat(editor.get(export).text()).contains("First", "Draft");
    String made = visitor.get(export).expect(200).text();
    assertThat(made).contains("First").doesNotContain("Draft");
    await()
        .until(
            () ->
                Programs.filesIn(DATA.resolve("exports")).stream()
                    .map(Programs::read)
                    .anyMatch(made::equals));
    assertThat(visitor.get(export).text()).isEqualTo(made);
    assertThat(editor.get(export).text()).contains("Draft");
    editor.json("PATCH", "/api/products/" + id, "name", "Second").expect(200);
    assertThat(visitor.get(export).text()).contains("Second").doesNotContain("First");
  }
}
