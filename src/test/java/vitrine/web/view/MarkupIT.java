package vitrine.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import vitrine.catalog.ProductField;
import vitrine.catalog.TextType;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.MailHost;
import vitrine.support.Node;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.support.Site.Piece;
import vitrine.text.Text;

/** Puts markup into every text that a user can set, and then shows every page. */
@Tag("each-server")
class MarkupIT {
  /** It would end either kind of quote, and start an element. */
  private static final String MARKUP = "\"' x-bad=1 <x-bad &amp; ";

  private final Set<String> texts = new TreeSet<>();
  private final Set<String> textsShown = new TreeSet<>();
  private final Set<String> pathsShown = new TreeSet<>();
  private Site api;
  private Site browser;

  /** A text with markup, which says what it is. */
  private String bad(String what) {
    texts.add(what);
    return MARKUP + what;
  }

  @Test
  void usersTextStaysTextOnEveryPage() {
    try (MailHost mail = new MailHost();
        Node node = new Node(mail.settings())) {
      node.with("VITRINE_PRIVATE_HOSTS", "127.0.0.1")
          .with("VITRINE_PUBLIC_URL", node.visitor().base())
          .start();
      api = node.visitor().asAdmin();
      browser = node.visitor().signIn("admin");
      api.json(
              "POST",
              "/api/users",
              "name",
              "o'neill",
              "role",
              "customer",
              "email",
              "o'hara@buyer.example",
              "groups",
              List.of(bad("group")))
          .expect(201);
      String invitation = "/login/password?link=" + mail.takeLink();
      fillSite();
      String product = fillProducts();
      String photo = fillLibrary(product);
      String sheet = importSheet();
      runSource(sheet);
      fillWebsite(node.visitor());
      enquire(node.visitor(), product);
      refuseForms(node.visitor(), product);
      crawl(
          "/",
          "/de/",
          "/admin/products",
          "/account",
          "/api/docs",
          "/nowhere",
          "/login/forgot",
          invitation,
          sheet,
          "/?q=" + UrlText.encode(bad("query")),
          "/?filter." + UrlText.encode(bad("filter")) + "=a",
          "/downloads?q=manual",
          "/admin/library?q=manual&view=table",
          "/admin/watermark?id=" + photo,
          "/admin/products/" + product + "/related?q=name",
          "/admin/products/" + product + "/variants?q=name",
          "/compare?id=" + product + "&q=name",
          "/admin/terms?language=de",
          "/admin/specs/layout",
          "/?view=cards");
      check(node.visitor().get("/?q=" + UrlText.encode(bad("query"))));
      await().until(() -> check(browser.get("/admin/search")).text().contains("query"));
      check(node.visitor().get("/login?next=" + UrlText.encode("/" + MARKUP)));
    }
    assertThat(textsShown).containsAll(texts);
    assertThat(Crawler.pageRoutes())
        .allSatisfy(
            route ->
                assertThat(pathsShown)
                    .as(route)
                    .anyMatch(path -> path.matches(route.replaceAll("\\{[^}]+}", "[^/]+"))));
  }

  private void fillSite() {
    api.json(
            "PATCH",
            "/api/site",
            "title",
            bad("site"),
            "footer",
            bad("footer"),
            "priceNote",
            bad("note on prices"),
            "languages",
            List.of("de"),
            "enquiryEmail",
            "o'hara@shop.example")
        .expect(200);
    api.json(
            "POST",
            "/api/pages",
            "slug",
            "about",
            "title",
            bad("page-title"),
            "body",
            bad("page-body"),
            "translations",
            Map.of("de", Map.of("title", bad("page-title-de"), "body", bad("page-body-de"))))
        .expect(201);
    api.json("POST", "/api/users", "name", "o'hara", "password", Site.PASSWORD, "role", "editor")
        .expect(201);
    api.token("admin", "name", bad("token"));
    api.json(
            "POST",
            "/api/webhooks",
            "url",
            "https://127.0.0.1:1/'&amp;",
            "events",
            List.of("import.finished"))
        .expect(201);
    api.json(
            "PATCH",
            "/api/search/settings",
            "synonyms",
            List.of(List.of(bad("synonym"), "lamp")),
            "pinned",
            List.of(bad("spec")),
            "hidden",
            List.of(bad("hidden")))
        .expect(200);
  }

  private void enquire(Site visitor, String product) {
    visitor
        .json(
            "POST",
            "/api/enquiries",
            "name",
            bad("asker"),
            "email",
            "o'hara@buyer.example",
            "company",
            bad("company"),
            "message",
            bad("question"),
            "lines",
            List.of(Map.of("sku", bad("line")), Map.of("productId", product)))
        .expect(201);
    api.json("PATCH", "/api/enquiries/1", "note", bad("note")).expect(200);
    check(
        visitor
            .form("/enquiry", "action", "send", "name", bad("typed-name"), "paste", MARKUP)
            .expect(422));
    crawl("/admin/enquiries", "/enquiry", "/enquiry/sent");
  }

  /** Leaves enough products for a front page. */
  private void fillWebsite(Site visitor) {
    String category = MARKUP + "category";
    api.json(
            "PUT",
            "/api/categories/page",
            "path",
            category,
            "text",
            bad("category-text"),
            "description",
            MARKUP + "summary")
        .expect(200);
    api.json(
            "PATCH",
            "/api/site",
            "menu",
            List.of(Map.of("label", bad("menu"), "url", "/gallery?'&amp;")),
            "styleSheet",
            bad("style"))
        .expect(200);
    api.json(
            "POST",
            "/api/redirects",
            "from",
            "/" + bad("old-address"),
            "to",
            "/gallery?" + bad("target"))
        .expect(201);
    visitor.get("/" + UrlText.encode(bad("missed"))).expect(404);
    crawl(
        "/admin/redirects",
        "/admin/categories/page?category=" + UrlText.encode(category),
        "/products",
        "/categories/");
    IntStream.range(0, 25).forEach(i -> api.product("name", MARKUP + "name", "category", category));
    check(visitor.get("/").expect(200));
  }

  private String fillProducts() {
    Map<String, Object> fields = new HashMap<>();
    ProductField.where(field -> field.type() instanceof TextType && field.limit() > 50)
        .forEach(field -> fields.put(field.key(), bad(Text.label(field))));
    fields.put("buyUrl", "https://shop.example/" + bad("buy-url").replace(' ', '/'));
    fields.put("price", 10);
    fields.put("specs", List.of(Map.of("name", bad("spec"), "value", bad("spec-value"))));
    fields.put(
        "translations",
        Map.of("de", Map.of("name", bad("name-de"), "description", bad("description-de"))));
    String product =
        api.raw("POST", "/api/products", Jsons.value(fields).toString()).expect(201).at("/id");
    for (int size = 0; size < 9; size++) {
      api.product(
          "parentId",
          product,
          "sku",
          MARKUP + size,
          "options",
          List.of(Map.of("name", bad("option"), "value", bad("option-value") + " " + size)));
    }
    String other = api.product("name", MARKUP + "name of another");
    api.raw(
            "PUT",
            "/api/products/" + product + "/related",
            "[{\"relation\": \"similar\", \"productId\": " + other + "}]")
        .expect(200);
    api.json("PATCH", "/api/terms/de", bad("spec"), bad("term")).expect(200);
    check(
        browser.form(
            "/admin/products/bulk",
            "csrf",
            browser.csrf(),
            "id",
            other,
            "action",
            "brand",
            "value",
            bad("bulk"),
            "ask",
            "true"));
    crawl(
        browser
            .form(
                "/admin/products/bulk",
                "csrf",
                browser.csrf(),
                "id",
                other,
                "id",
                product,
                "action",
                "reprice",
                "value",
                "5")
            .expect(303)
            .header("Location"));
    return product;
  }

  private String fillLibrary(String product) {
    String into = "product=" + product + "&folder=" + UrlText.encode("/" + bad("folder"));
    String photo = api.upload(into, bad("file-name") + ".jpg", Fixtures.photo("markup"));
    api.json(
            "PATCH",
            "/api/files/" + photo,
            "title",
            bad("file-title"),
            "alt",
            bad("alt"),
            "translations",
            Map.of("de", Map.of("alt", bad("alt-de"))))
        .expect(200);
    api.json("PUT", "/api/files/" + photo + "/edits", "text", Map.of("text", bad("watermark")))
        .expect(200);
    api.get(
            api.json("POST", "/api/files/" + photo + "/links", "name", MARKUP + "link")
                .expect(201)
                .at("/url"))
        .expect(200);
    api.upload(
        into + "&release=1.0&notes=" + UrlText.encode(bad("notes")),
        bad("release") + ".txt",
        ("The manual says " + bad("passage")).getBytes(UTF_8));
    await().until(() -> api.get("/api/files?search=says").text().contains("passage"));
    return photo;
  }

  /** Gives the address of the import's page. */
  private String importSheet() {
    String row =
        Stream.of(MARKUP + "cell", bad("cell-price"), bad("example"))
            .map(MarkupIT::quoted)
            .collect(Collectors.joining(","));
    String csv =
        "Name,Price," + quoted(bad("header")) + "\n" + row + "\n" + quoted(bad("new-cell")) + ",1,";
    String page =
        browser
            .multipart(
                "/admin/import",
                Piece.field("csrf", browser.csrf()),
                Piece.file(bad("sheet") + ".csv", csv.getBytes(UTF_8)))
            .expect(303)
            .header("Location");
    check(browser.get(page).expect(200));
    browser
        .form(
            page,
            "csrf",
            browser.csrf(),
            "action",
            "import",
            "skipErrors",
            "true",
            "public",
            browser.get(page).page().selectFirst("[name=public]").val())
        .expect(303);
    return page;
  }

  /** Leaves a source with a run that is held, and one that has failed. */
  private void runSource(String imported) {
    String source =
        await()
            .until(
                () ->
                    browser.form(
                        imported + "/source", "csrf", browser.csrf(), "name", MARKUP + "source"),
                reply -> reply.status() == 303)
            .header("Location")
            .replace("/admin/", "/api/");
    api.json(
            "PATCH",
            source,
            "username",
            bad("source-user"),
            "protect",
            List.of("spec." + bad("protected")),
            "parameters",
            "set.brand=" + UrlText.encode(MARKUP))
        .expect(200);
    api.send("POST", source + "/runs", ("Name\n" + quoted(bad("held-cell"))).getBytes(UTF_8))
        .expect(200);
    api.send("POST", source + "/runs", ("Name,Published\nx," + quoted(MARKUP)).getBytes(UTF_8))
        .expect(422);
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** A refused form shows what was typed, and what someone else has saved. */
  private void refuseForms(Site visitor, String product) {
    String form = "/admin/products/" + product;
    check(
        browser
            .form(form, "csrf", browser.csrf(), "name", bad("typed"), "price", MARKUP)
            .expect(422));
    check(
        browser
            .form(form, "csrf", browser.csrf(), "name", bad("mine"), "was.name", "earlier")
            .expect(409));
    check(visitor.form(form, "csrf", "lapsed", "name", bad("kept")).expect(401));
    check(visitor.trySignIn(bad("sign-in"), "wrong", MARKUP));
  }

  private void crawl(String... starts) {
    Crawler.crawl(path -> check(browser.get(path)), starts);
  }

  private Document check(Reply reply) {
    String address = reply.response().uri().toString();
    Document page = reply.page();
    assertThat(reply.status()).as(address).isLessThan(500);
    assertThat(page.select("x-bad, [x-bad]")).as(address).isEmpty();
    assertThat(reply.text()).as(address).doesNotContain("<x-bad");
    String shown =
        page.text()
            + page.getAllElements().stream()
                .flatMap(element -> element.attributes().asList().stream())
                .map(attribute -> " " + attribute.getValue())
                .collect(Collectors.joining());
    assertThat(shown)
        .as("%s escapes nothing twice", address)
        .doesNotContain("&lt;x-bad", "&#39;", "&amp;amp;");
    texts.stream()
        .filter(
            what ->
                Pattern.compile("x-bad[ /]&(amp;)?[ /]" + what + "(?![\\w-])")
                    .matcher(shown)
                    .find())
        .forEach(textsShown::add);
    if (reply.status() == 200) {
      pathsShown.add(reply.response().uri().getPath());
    }
    return page;
  }
}
