package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

/** A product's files by its SKU and its GTIN. */
class FileAddressesIT extends OnServer {
  private String attach(String product, String name, Object... facts) {
    String id =
        admin.upload(
            "product=" + product,
            name,
            name.endsWith(".jpg") ? Fixtures.photo(word + name) : Fixtures.bytes(99, word + name));
    admin.json("PATCH", "/api/files/" + id, facts).expect(200);
    return id;
  }

  private static String target(Site reader, String path) {
    return reader.get(path).expect(307).header("Location");
  }

  @Test
  void aSkuLeadsToThePresentPicturesAlsoAfterItIsRenamed() {
    String product = admin.product("name", "Lamp", "sku", word + "/7", "gtin", "4260000290009");
    String first = attach(product, "a.jpg");
    String second = attach(product, "b.jpg");
    assertThat(visitor.get(target(visitor, "/sku/" + word + "/7/image?w=100")).image().getWidth())
        .isEqualTo(100);
    assertThat(target(visitor, "/01/4260000290009/image/2")).contains(second);
    assertThat(target(visitor, "/01/4260000290009/10/LOT/image")).contains(first);
    visitor.get("/sku/" + word + "/7/image/3").expect(404);
    admin.json("PATCH", "/api/products/" + product, "sku", word).expect(200);
    assertThat(target(visitor, "/sku/" + word + "/7/image")).contains(first);
    admin.json("PATCH", "/api/files/" + first, "visibility", "private").expect(200);
    assertThat(target(visitor, "/sku/" + word + "/image")).contains(second);
    assertThat(
            admin
                .get("/admin/products/" + product)
                .page()
                .select(".address input")
                .eachAttr("value"))
        .anyMatch(address -> address.endsWith("/vitrine/sku/" + word + "/image/2"));
    String whole = admin.product("name", "Whole", "sku", word + "/image");
    assertThat(target(visitor, "/sku/" + word + "/image")).contains("/products/" + whole);
  }

  @Test
  void aVariantHasItsOwnFileAndItsFamilysManualInTheLanguageAskedFor() {
    String family = admin.product("name", "Drill", "sku", word);
    String variant =
        admin.product(
            "parentId",
            family,
            "sku",
            word + "-v",
            "options",
            List.of(Map.of("name", "Volt", "value", "18")));
    String german = attach(family, "de.bin", "documentType", "manual", "languages", List.of("de"));
    String english = attach(family, "en.bin", "documentType", "manual", "languages", List.of("en"));
    attach(family, "all.bin", "documentType", "firmware");
    String own = attach(variant, "own.bin", "documentType", "firmware");
    String start = "/sku/" + word + "-v/";
    assertThat(target(visitor, start + "manual")).contains(english);
    assertThat(target(visitor, start + "manual?lang=de&download"))
        .contains(german)
        .endsWith("?lang=de&download");
    assertThat(target(visitor, start + "firmware")).contains(own);
    assertThat(
            visitor
                .get(target(visitor, "/sku/" + word + "-v"))
                .page()
                .select(".download strong")
                .eachText())
        .contains("own.bin", "en.bin");
  }

  @Test
  void aFileThatTheReaderMayNotHaveIsLikeNone() {
    String product = admin.product("name", "Pump", "sku", word);
    Reply none = visitor.get("/sku/" + word + "/drawing").expect(404);
    String drawing = attach(product, "d.bin", "documentType", "drawing", "visibility", "customers");
    String sheet = attach(product, "s.bin", "documentType", "datasheet", "visibility", "customers");
    assertThat(visitor.get("/sku/" + word + "/drawing").expect(404).text()).isEqualTo(none.text());
    assertThat(target(customer, "/sku/" + word + "/drawing")).contains(drawing);
    assertThat(target(visitor, "/sku/" + word + "/datasheet"))
        .endsWith("/products/" + product + "/datasheet.pdf");
    assertThat(target(customer, "/sku/" + word + "/datasheet")).contains(sheet);
    String page = "/products/" + product + "/pump";
    assertThat(visitor.get(page).text()).doesNotContain(sheet).contains("datasheet.pdf");
    assertThat(customer.get(page).page().select(".calls a").eachAttr("href"))
        .anyMatch(address -> address.contains(sheet));
  }
}
