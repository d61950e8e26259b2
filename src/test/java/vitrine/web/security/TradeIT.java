package vitrine.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

/** What dealers get, and what others must not learn. */
class TradeIT extends OnServer {
  @AfterEach
  void showPricesAgain() {
    admin
        .json(
            "PATCH",
            "/api/site",
            "pricesFor",
            null,
            "priceNote",
            null,
            "featured",
            List.of(),
            "enquiryEmail",
            null)
        .expect(200);
  }

  private static String readable(Reply reply) throws IOException {
    byte[] bytes = reply.bytes();
    String type = String.valueOf(reply.header("Content-Type"));
    if (type.startsWith("application/pdf")) {
      try (PDDocument pdf = Loader.loadPDF(bytes)) {
        return new PDFTextStripper().getText(pdf);
      }
    }
    if (!type.contains("spreadsheetml")) {
      return reply.text();
    }
    return reply.unzip().values().stream()
        .map(part -> new String(part, UTF_8))
        .collect(Collectors.joining());
  }

  /** The routes of the table that answer a reader with one of the prices. */
  private Set<String> routesWithPrices(Site reader, String product) throws IOException {
    Set<String> found = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/routes.txt"))) {
      String[] row = line.split(" +");
      for (String query :
          line.matches("visitor +GET .*") && !line.contains("oidc")
              ? List.of(
                  "",
                  "?q=" + word,
                  "?view=table&brand=" + word,
                  "?id=" + product + "&about=" + product)
              : List.<String>of()) {
        String path = row[2].replaceAll("\\{\\w+\\*}", word).replaceAll("\\{\\w+}", product);

        if (readable(reader.get(path + query))
            .matches("(?s).*(731\\.97|642\\.83|553\\.71|464\\.59).*")) {
          found.add(row[2]);
        }
      }
    }
    return found;
  }

  private List<String> listed(Site reader, String query) {
    return reader.get("/api/products?brand=" + word + query).each("/items", "sku");
  }

  @Test
  void whereOnlyCustomersSeePricesNoRouteTellsAVisitorOne() throws IOException {
    String product =
        admin.product(
            "name",
            word,
            "sku",
            word,
            "brand",
            word,
            "category",
            word,
            "price",
            "731.97",
            "salePrice",
            "642.83",
            "tiers",
            List.of(Map.of("quantity", 100, "price", "553.71")));
    admin.upload("product=" + product, word + ".jpg", Fixtures.photo(word));
    String family = admin.product("name", word + " z", "sku", word + "-Z", "brand", word);
    admin.product(
        "parentId",
        family,
        "sku",
        word + "-ZS",
        "price",
        "464.59",
        "options",
        List.of(Map.of("name", "Size", "value", "S")));
    admin
        .json(
            "PATCH", "/api/site", "featured", List.of(word), "enquiryEmail", "sales@maker.example")
        .expect(200);
    // This also fills the caches.
    Set<String> open = routesWithPrices(visitor, product);
    assertThat(open)
        .contains(
            "/",
            "/api/products",
            "/compare",
            "/enquiry",
            "/export/merchant.xml",
            "/export/products.pdf",
            "/export/products.xlsx",
            "/products/{id}/datasheet.pdf",
            "/products/{id}/{slug*}");
    List<String> byPrice = listed(visitor, "&sort=price");

    admin.json("PATCH", "/api/site", "pricesFor", "customers").expect(200);
    assertThat(routesWithPrices(customer, product))
        .containsExactlyElementsOf(
            open.stream().filter(route -> !route.contains("merchant")).toList());
    assertThat(routesWithPrices(visitor, product)).isEmpty();
    assertThat(routesWithPrices(visitor, family)).isEmpty();
    assertThat(listed(customer, "&sort=price"))
        .isEqualTo(byPrice)
        .isNotEqualTo(listed(customer, ""));
    assertThat(listed(customer, "&minPrice=600")).containsExactly(word);
    for (String asked : List.of("&sort=price", "&sort=-price", "&minPrice=600", "&maxPrice=1")) {
      assertThat(listed(visitor, asked)).as(asked).isEqualTo(listed(visitor, ""));
    }
    assertThat(visitor.get("/?minPrice=600&brand=" + word).page().select(".cards > li")).hasSize(2);
  }

  @Test
  void tiersAreOnThePageInThePrintsInSheetsAndInAnEnquiry() throws IOException {
    admin
        .json("PATCH", "/api/site", "priceNote", "plus VAT", "enquiryEmail", "sales@maker.example")
        .expect(200);
    admin
        .with("Content-Type", "text/csv")
        .send(
            "POST",
            "/api/imports",
            ("SKU,Name,Price,Price from 100,Preis ab 1.000 Stück\n"
                    + word
                    + ","
                    + word
                    + ",1,0.85,0.70\n")
                .getBytes(UTF_8))
        .expect(200);
    Reply found = visitor.get("/api/products?sku=" + word);
    assertThat(found.at("/items/0/tiers"))
        .isEqualTo(
            "[{\"quantity\":100,\"price\":\"0.85\"},{\"quantity\":1000,\"price\":\"0.70\"}]");
    for (String path :
        List.of(
            found.at("/items/0/url"),
            "/products/" + found.at("/items/0/id") + "/datasheet.pdf",
            "/export/products.pdf?view=table&sku=" + word,
            "/export/products.pdf?view=cards&sku=" + word)) {
      assertThat(readable(visitor.get(path))).as(path).contains("0.85", "0.70", "plus VAT");
    }
    assertThat(visitor.get("/export/products.csv?sku=" + word).text())
        .contains("Price from 100,Price from 1000", "0.85,0.70");
    visitor
        .json(
            "POST",
            "/api/enquiries",
            "name",
            "Pat",
            "email",
            word + "@buyer.example",
            "lines",
            List.of(Map.of("sku", word, "quantity", 500)))
        .expect(201);
    assertThat(
            editor
                .get("/api/enquiries?email=" + word + "@buyer.example")
                .at("/items/0/lines/0/unitPrice"))
        .isEqualTo("0.85");
  }

  private Site dealer() {
    admin
        .json(
            "POST",
            "/api/users",
            "name",
            word,
            "password",
            Site.PASSWORD,
            "role",
            "customer",
            "groups",
            List.of("Other", word.toUpperCase(Locale.ROOT)))
        .expect(201);
    return visitor.as(word, Site.PASSWORD);
  }

  @Test
  void aFileForAGroupShowsToNobodyElse() {
    Site dealer = dealer();
    String product = admin.product("name", word, "sku", word);
    String file =
        admin.upload(
            "product=" + product + "&groups=" + word, "secret manual.txt", word.getBytes(UTF_8));
    for (String path :
        List.of(
            "/api/products/" + product,
            "/products/" + product + "/" + word,
            "/downloads?q=" + word)) {
      assertThat(dealer.get(path).text()).as(path).contains(file);
      assertThat(customer.get(path).text()).as(path).doesNotContain("secret manual");
      assertThat(visitor.get(path).text()).as(path).doesNotContain("secret manual");
    }
    for (String path : List.of("/files/" + file, "/sku/" + word + "/manual")) {
      assertThat(dealer.get(path).status()).as(path).isIn(200, 302, 307);
      assertThat(customer.get(path).status()).as(path).isEqualTo(404);
    }
    assertThat(
            visitor.get("/products/" + product + "/" + word).page().select(".more-for-customers"))
        .hasSize(1);
    admin.json("PATCH", "/api/files/" + file, "groups", null).expect(200);
    customer.get("/files/" + file).expect(200);
  }

  private static String audienceOf(String file) {
    Reply read = admin.get("/api/files/" + file);
    return read.at("/visibility") + " " + read.at("/groups");
  }

  @Test
  void aFoldersGroupsReachItsFilesAndThoseThatComeLater() {
    byte[] bytes = word.getBytes(UTF_8);
    String open = admin.upload("visibility=public&folder=/" + word + "/sub", "a.txt", bytes);
    String kept = admin.upload("visibility=private&folder=/" + word, "b.txt", bytes);
    String moved = admin.upload("visibility=public", "c.txt", bytes);
    String carried = admin.upload("visibility=public&folder=/" + word + "-other", "d.txt", bytes);
    admin.json("PATCH", "/api/folders?path=/" + word, "groups", List.of("Dealers")).expect(200);
    admin.json("PATCH", "/api/folders?path=/" + word, "path", "/" + word + "-new").expect(200);
    admin
        .json("PATCH", "/api/folders?path=/" + word + "-other", "path", "/" + word + "-new/other")
        .expect(200);
    admin.json("PATCH", "/api/files/" + moved, "folder", "/" + word + "-new").expect(200);
    String later = admin.upload("folder=/" + word + "-new/deeper", "e.txt", bytes);
    assertThat(Stream.of(open, moved, carried, later).map(TradeIT::audienceOf))
        .containsOnly("customers [\"Dealers\"]");
    assertThat(audienceOf(kept)).startsWith("private");
  }

  @Test
  void aBulkActionSetsGroupsAndCanBeUndone() {
    String file = admin.upload("visibility=public", "a.txt", word.getBytes(UTF_8));
    Site staff = visitor.signIn("editor");
    Reply done =
        staff.submit(
            "/admin/library/bulk",
            "csrf",
            staff.csrf(),
            "action",
            "groups",
            "value",
            "Dealers, Installers",
            "id",
            file);
    assertThat(audienceOf(file)).isEqualTo("customers [\"Dealers\",\"Installers\"]");
    staff.submit(
        done.page().select("form[action*=undo]").first().attr("action"), "csrf", staff.csrf());
    assertThat(audienceOf(file)).isEqualTo("public []");
  }

  @Test
  void noWayToGiveAFileGroupsLeavesItOpen() {
    admin
        .json("POST", "/api/folders", "path", "/" + word, "groups", List.of("Dealers"))
        .expect(201);
    admin.product("name", word, "sku", word);
    String named = admin.upload("visibility=public", "a.txt", word.getBytes(UTF_8));
    admin.json("PATCH", "/api/files/" + named, "groups", List.of("Dealers")).expect(200);
    String moved = admin.upload("visibility=public", "b.txt", word.getBytes(UTF_8));
    admin
        .json("PATCH", "/api/files/" + moved, "folder", "/" + word, "visibility", "customers")
        .expect(200);
    admin.upload("match=sku", word + ".txt", word.getBytes(UTF_8));
    String again = admin.upload("match=sku&folder=/" + word, word + ".txt", word.getBytes(UTF_8));
    String corrected =
        admin.upload(
            "match=sku&visibility=customers", word + ".txt", (word + " 2").getBytes(UTF_8));
    assertThat(Stream.of(named, moved, again, corrected).map(TradeIT::audienceOf))
        .containsOnly("customers [\"Dealers\"]");
  }
}
