package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vitrine.blob.store.DiskStore;
import vitrine.config.Settings;
import vitrine.support.Fixtures;
import vitrine.support.Nginx;
import vitrine.support.Node;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

/** One jar with many settings changed: below a context path, behind nginx as a TLS proxy. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProxyIT {
  private final Node node =
      new Node(
          Map.of(
              "VITRINE_DELIVERY",
              "nginx",
              "VITRINE_TRUSTED_PROXIES",
              "127.0.0.1",
              "VITRINE_MEDIA_URL",
              "https://cdn.example",
              "VITRINE_LOCALE",
              "de-DE",
              "VITRINE_CURRENCY",
              "EUR",
              "VITRINE_ALLOWED_EXTENSIONS",
              "jpg,png,pdf,bin",
              "VITRINE_ADMIN_PASSWORD",
              ""));
  private Nginx nginx;
  private Site visitor;
  private Site admin;

  @BeforeAll
  void start() throws IOException {
    nginx = new Nginx(List.of(node), true);
    node.with("VITRINE_MAX_FILE_BYTES", Settings.FILE_CEILING)
        .with(
            "VITRINE_MIN_FREE_BYTES", node.data().getParent().toFile().getUsableSpace() / 100 * 95)
        .start("--context-root", "/catalog");
    visitor = new Site(nginx.address() + "/catalog");
    admin = visitor.as("admin", node.log().replaceFirst("(?s).*with the password (\\S+).*", "$1"));
    assertThat(admin.get("/admin/products").page().select(".ways section")).hasSize(3);
  }

  @AfterAll
  void stop() {
    node.close();
    Optional.ofNullable(nginx).ifPresent(Nginx::close);
  }

  @Test
  void nginxSendsTheBytesOnceVitrineHasCheckedAccess() {
    byte[] bytes = Fixtures.bytes(200_000, "nginx");
    String id = admin.upload("", "a+b 📦.bin", bytes);
    Reply reply = admin.get("/files/" + id).expect(200);
    assertThat(reply.bytes()).isEqualTo(bytes);
    assertThat(reply.header("ETag")).contains(Fixtures.sha256(bytes));
    assertThat(reply.header("Content-Disposition")).contains("%F0%9F%93%A6");
    assertThat(admin.with("Range", "bytes=-5").get("/files/" + id).expect(206).bytes()).hasSize(5);
    assertThat(admin.get("/api/files/" + id + "/downloads").each("/items", "outcome"))
        .containsOnly("handed-over");
    visitor.get("/files/" + id).expect(404);
    new Site(nginx.address())
        .get("/_vitrine/blobs/" + DiskStore.relativePath(Fixtures.sha256(bytes)))
        .expect(404);
  }

  @Test
  void nginxKeepsOnlyPublicPictures() {
    String id = admin.upload("", "a.jpg", Fixtures.photo("cache"));
    String url = admin.get("/api/files/" + id).at("/imageUrl") + "&w=200";
    admin.get(url).expect(200);
    visitor.get(url).expect(404);
    assertThat(admin.json("PATCH", "/api/files/" + id, "visibility", "public").at("/imageUrl"))
        .startsWith("https://cdn.example/catalog/images/");
    visitor.with("Accept", "image/webp").get(url).expect(200);
    assertThat(visitor.get(url).header("Content-Type")).isEqualTo("image/jpeg");
    assertThat(visitor.with("Accept", "image/webp;q=0").get(url).header("Content-Type"))
        .isEqualTo("image/jpeg");
    long requests = admin.metric("requests_total");
    visitor.get(url).expect(200);
    assertThat(admin.metric("requests_total")).isEqualTo(requests + 1);
  }

  @Test
  void pagesFollowTheProxyAndTheLocale() {
    Document page =
        visitor
            .get(
                admin
                    .get("/api/products/" + admin.product("name", "Tasse", "price", "1299.5"))
                    .at("/url"))
            .page();
    assertThat(page.select(".price").text()).isEqualTo("1.299,50 €");
    assertThat(page.select("[rel=canonical]").attr("href"))
        .startsWith(visitor.base().replace("http:", "https:"));
    assertThat(visitor.get("/login").header("Set-Cookie")).contains("Secure", "Path=/catalog");
  }

  @Test
  void refusesOtherExtensionsAndWarnsOfAFullDisk() {
    assertThat(
            admin.multipart("/uploads", Piece.file("a.exe", new byte[9])).expect(415).at("/detail"))
        .contains("jpg, png");
    admin.beginTus("a.bin", Settings.FILE_CEILING).expect(507);
    assertThat(admin.get("/admin/library").page().select(".note.warning").text())
        .contains("fast voll");
  }

  @Test
  void theDemoComesAndGoesInOneStep() {
    admin.newUser("second", "editor");
    String before = admin.get("/api/files").at("/total");
    admin
        .get("/api/products")
        .each("/items", "id")
        .forEach(id -> admin.send("DELETE", "/api/products/" + id));
    admin.send("POST", "/api/demo").expect(204);
    assertThat(visitor.get("/").page().select(".cards img")).hasSize(9);
    assertThat(visitor.get("/").page().select(".pills a")).hasSize(4);
    assertThat(
            visitor
                .get("/?category=Components&q=at+least+100+V+under+5+mOhm")
                .page()
                .select(".results tbody tr"))
        .hasSize(3);
    admin.send("DELETE", "/api/demo").expect(204);
    assertThat(visitor.get("/api/products").at("/total")).isEqualTo("0");
    assertThat(admin.get("/api/files").at("/total")).isEqualTo(before);
  }
}
