package vitrine.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Site.Piece;

@Tag("browser")
class AccessibilityIT extends OnServer {
  @Test
  void noPageBreaksWcagOrOverflowsInEitherTheme() throws IOException {
    String product =
        editor.product(
            "name",
            word,
            "brand",
            word,
            "category",
            word + " > Cups",
            "price",
            10,
            "salePrice",
            8,
            "specs",
            List.of(Map.of("name", "Weight", "value", "1 kg")));
    String photo =
        editor
            .multipart(
                "/uploads?folder=/a&product=" + product,
                Piece.file("a.jpg", Fixtures.photo(word)),
                Piece.file("b.jpg", Fixtures.photo("b")),
                Piece.file("a.pdf", Fixtures.pdf()))
            .at("/files/0/id");
    visitor.get(editor.json("POST", "/api/files/" + photo + "/links").at("/url")).expect(200);
    String variant =
        editor.product(
            "parentId", product, "options", List.of(Map.of("name", "Colour", "value", "Red")));
    String firmware =
        editor.upload(
            "release=1.0&notes=**First**&product=" + product,
            "firmware.txt",
            ("About " + word).getBytes(UTF_8));
    editor.upload(
        "release=2.0-beta&prerelease=true&replace=" + firmware,
        "firmware.txt",
        Fixtures.bytes(9, word));

    String only = "?q=" + word;
    List<String> faults = new ArrayList<>();
    try (Browser browser = new Browser(visitor, true).expectError("/nowhere")) {
      examine(
          browser,
          faults,
          "/" + only,
          "/" + only + "&view=table",
          "/?q=nothing-like-it",
          "/gallery" + only,
          "/downloads" + only,
          "/products/" + variant,
          "/releases/" + firmware,
          "/nowhere",
          "/api/docs",
          "/login");
      examine(
          browser.signIn(),
          faults,
          "/account",
          "/admin/products" + only,
          "/admin/products/" + product,
          "/admin/products/" + product + "/delete",
          "/admin/products/" + product + "/variants" + only,
          "/admin/products/" + variant + "/related" + only,
          "/admin/products/" + product + "/history",
          "/admin/changes",
          "/admin/changes/" + editor.get("/api/changes").at("/items/0/id"),
          "/admin/categories",
          "/admin/specs",
          "/admin/specs/one?name=Colour",
          "/admin/specs/layout",
          "/account/second-factor",
          "/admin/merchant",
          "/admin/webhooks",
          "/admin/library?folder=/a",
          "/admin/library?view=table&folder=/a",
          "/admin/files/" + photo,
          "/admin/files/" + firmware + "/releases",
          "/admin/edit/" + photo,
          "/admin/watermark?id=" + photo,
          "/admin/import",
          "/admin/search",
          "/admin/downloads",
          "/admin/activity",
          "/admin/users",
          "/admin/users/1",
          "/admin/settings",
          "/admin/status");

      browser.open("/admin/files/" + photo).submit(".page-head", "Delete");
      faults.addAll(browser.accessibilityViolations());
      browser.open("/admin/products/" + product).type("brand", "Mine");
      editor.json("PATCH", "/api/products/" + product, "brand", "Theirs").expect(200);
      faults.addAll(
          browser.expectError("409").submit(".save-bar", "Save").accessibilityViolations());
    }

    assertThat(faults).isEmpty();
  }

  @Test
  void aWebhooksPageAndThePhonesMenuBreakNothingEither() {
    String hook =
        admin
            .json(
                "POST",
                "/api/webhooks",
                "url",
                "https://hooks.invalid/",
                "events",
                List.of("import.finished"))
            .expect(201)
            .at("/id");
    List<String> faults = new ArrayList<>();
    try (Browser browser = new Browser(visitor, true).signIn()) {
      examine(browser, faults, "/admin/webhooks/" + hook);
      browser.find("[popovertarget=sidebar]").click();
      faults.addAll(browser.accessibilityViolations());
      assertThat(browser.leaving(() -> browser.find(".sidebar [href$=users]").click()).texts("h1"))
          .containsExactly("Users");
    } finally {
      admin.send("DELETE", "/api/webhooks/" + hook).expect(204);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void aSourcesPagesBreakNothingEither() {
    String id =
        admin
            .json("POST", "/api/sources", "name", word, "parameters", "nameFromSku=true")
            .expect(201)
            .at("/id");
    String runs = "/sources/" + id + "/runs";
    admin.send("POST", "/api" + runs, ("SKU\n" + word).getBytes(UTF_8)).expect(200);
    String held = admin.send("POST", "/api" + runs, ("SKU\nx" + word).getBytes(UTF_8)).at("/id");
    List<String> faults = new ArrayList<>();
    try (Browser browser = new Browser(visitor, true).signIn()) {
      examine(
          browser, faults, "/admin/sources", "/admin/sources/" + id, "/admin" + runs + "/" + held);
    } finally {
      admin.send("DELETE", "/api/sources/" + id).expect(204);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theFrontPageAndThoseOfCategoriesBreakNothingEither() {
    IntStream.range(0, 25)
        .forEach(i -> editor.product("name", "Filler", "category", word + " > Cups"));
    String photo = editor.upload("", "a.jpg", Fixtures.photo(word));
    editor
        .json(
            "PUT", "/api/categories/page", "path", word, "text", "|a|\n|-|\n|1|", "imageId", photo)
        .expect(200);
    visitor.get("/" + word + ".html").expect(404);
    List<String> faults = new ArrayList<>();
    try (Browser browser = new Browser(visitor, true)) {
      examine(browser, faults, "/", "/categories", "/categories/" + word);
      examine(
          browser.signIn(), faults, "/admin/categories/page?category=" + word, "/admin/redirects");
    }
    assertThat(faults).isEmpty();
  }

  private static void examine(Browser browser, List<String> faults, String... paths) {
    for (String path : paths) {
      for (String theme : List.of("light", "dark")) {
        browser.emulate(theme.equals("light") ? 1440 : 360, theme);
        browser
            .open(path)
            .accessibilityViolations()
            .forEach(fault -> faults.add(path + " " + theme + " " + fault));
        if ((Boolean) browser.script("return document.documentElement.scrollWidth > innerWidth")) {
          faults.add(path + " overflows");
        }
      }
    }
  }
}
