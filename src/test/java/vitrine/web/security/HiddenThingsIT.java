package vitrine.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.text.Ids;

/** Each thing is first seen, so that every cache holds it, and then hidden. */
class HiddenThingsIT extends OnServer {
  private String product;
  private String photo;
  private String manual;

  @BeforeEach
  void publish() {
    product =
        editor.product(
            "name", word + " secret", "brand", "Brand" + word, "category", "Category" + word);
    photo = editor.upload("product=" + product, "a.jpg", Fixtures.photo(word));
    manual = editor.upload("product=" + product, "a.bin", Fixtures.bytes(99, word));
  }

  private void assertHides(List<String> paths, String secret, Runnable hiding) {
    paths.forEach(path -> assertThat(visitor.get(path).text()).as(path).contains(secret));
    hiding.run();
    for (Site reader : List.of(visitor, customer)) {
      paths.forEach(
          path -> assertThat(reader.get(path).expect(200).text()).as(path).doesNotContain(secret));
    }
  }

  private void hide(String path, String how) {
    Reply reply =
        how.equals("trash") ? editor.send("DELETE", path) : editor.raw("PATCH", path, how);
    assertThat(reply.status()).isIn(200, 204);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"published\": false}", "trash"})
  void aHiddenProductLeavesEveryList(String how) {
    assertThat(visitor.get("/api/products?q=" + word).at("/total")).isEqualTo("1");
    assertHides(
        List.of(
            "/",
            "/gallery",
            "/downloads?q=secret",
            "/sitemap.xml",
            "/api/products?q=secret&status=drafts",
            "/export/products.csv?status=trash"),
        word,
        () -> hide("/api/products/" + product, how));
    assertThat(visitor.get("/api/products?q=" + word).at("/total")).isEqualTo("0");
    for (String path : List.of("/products/%s", "/products/%s/files.zip", "/api/products/%s")) {
      assertLikeUnknown(visitor, path, product, "999999999");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"visibility\": \"private\"}", "trash"})
  void aHiddenFileLeavesEveryListAndAnswersNoCondition(String how) {
    String page = editor.get("/api/products/" + product).at("/url");
    visitor.get("/images/" + photo).expect(200);
    assertHides(
        List.of(
            page, "/?q=" + word, "/gallery?q=" + word, "/sitemap.xml", "/api/products/" + product),
        photo,
        () -> hide("/api/files/" + photo, how));
    assertHides(
        List.of(page, "/downloads?q=" + word), manual, () -> hide("/api/files/" + manual, how));
    for (Site reader :
        List.of(
            visitor, customer.with("If-None-Match", "*"), visitor.with("Accept", "text/html"))) {
      assertLikeUnknown(reader, "/images/%s", photo, Ids.random());
      assertLikeUnknown(reader, "/files/%s", manual, Ids.random());
    }
  }

  private static void assertLikeUnknown(Site reader, String path, String id, String unknown) {
    assertThat(
            reader.get(path.formatted(id)).expect(404).text().replace("%2F" + id, "%2F" + unknown))
        .isEqualTo(reader.get(path.formatted(unknown)).text());
  }

  @Test
  void aVisitorIsOfferedSignInAndReturned() {
    editor.json("PATCH", "/api/files/" + manual, "visibility", "customers").expect(200);
    String signIn =
        visitor
            .with("Accept", "text/html")
            .get("/files/" + manual)
            .expect(404)
            .page()
            .select("main a")
            .last()
            .attr("href");
    String next = visitor.get(signIn).page().select("[name=next]").val();
    customer.get(visitor.trySignIn("customer", Site.PASSWORD, next).header("Location")).expect(200);
    assertThat(next).isEqualTo("/files/" + manual);
  }

  @Test
  void onlyStaffLearnWhoUploadedAFile() {
    assertThat(
            Stream.of(visitor, customer, editor)
                .map(reader -> reader.get("/api/products/" + product).at("/gallery/0/uploadedBy")))
        .containsExactly("null", "null", "editor");
  }
}
