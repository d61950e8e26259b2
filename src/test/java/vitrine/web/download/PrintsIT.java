package vitrine.web.download;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Site;
import vitrine.text.Text;

/** What is printed agrees with the page, and what Google reads keeps to its rules. */
class PrintsIT extends OnServer {
  private static String textOf(Site reader, String address) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(reader.get(address).expect(200).bytes())) {
      return Text.line(new PDFTextStripper().getText(pdf));
    }
  }

  private static int picturesIn(String address) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(visitor.get(address).expect(200).bytes())) {
      return (int)
          StreamSupport.stream(pdf.getPage(0).getResources().getXObjectNames().spliterator(), false)
              .count();
    }
  }

  private String variant(String family, String option, String value, int price) {
    return admin.product(
        "parentId",
        family,
        "sku",
        word + value,
        "price",
        price,
        "options",
        List.of(Map.of("name", option, "value", value)));
  }

  private static String priceListOf(Site reader, String page) {
    return reader.get(page).page().select("a[href*=products.pdf]").attr("href");
  }

  @Test
  void aFilteredListPrintsTheVariantThatThePageShows() throws IOException {
    String family = admin.product("name", "Hoodie", "brand", word);
    variant(family, "Colour", "Red", 42);
    admin.upload(
        "product=" + variant(family, "Colour", "Green", 45), "g.jpg", Fixtures.photo(word));
    assertThat(textOf(visitor, priceListOf(visitor, "/?brand=" + word + "&filter.Colour=Green")))
        .contains("Colour: Green", "$45.00")
        .doesNotContain("$42.00");
    assertThat(picturesIn(priceListOf(visitor, "/?brand=" + word))).isEqualTo(1);
    assertThat(visitor.get("/compare?id=" + family).page().select(".comparison img")).hasSize(1);
    assertThat(priceListOf(visitor, "/?brand=" + word + "none")).isEmpty();
  }

  @Test
  void aTablePrintsItsColumnsButNotThoseForStaff() throws IOException {
    admin.product(
        "name",
        "Part",
        "brand",
        word,
        "category",
        word,
        "specs",
        List.of(
            Map.of("name", "Voltage", "value", "650 V"), Map.of("name", word, "value", "Lot-77")));
    admin
        .json(
            "PUT",
            "/api/categories/page",
            "path",
            word,
            "columns",
            List.of("Voltage", word),
            "view",
            "table",
            "sort",
            "spec." + word)
        .expect(200);
    admin.json("PATCH", "/api/specs", "name", word, "audience", "staff").expect(200);
    assertThat(admin.get("/categories/" + word).text()).contains("Lot-77");
    assertThat(textOf(admin, priceListOf(admin, "/categories/" + word)))
        .contains("Voltage", "650 V")
        .doesNotContain("Lot-77");
    assertThat(priceListOf(visitor, "/categories/" + word)).doesNotContain("sort");
    assertThat(textOf(admin, "/export/products.pdf?filter." + word + "=Lot-77"))
        .contains("Part")
        .doesNotContain("Lot-77");
  }

  @Test
  void theStaffsFiltersCountAndDraftsAreNamed() throws IOException {
    admin.product("name", "Current", "brand", word);
    admin.product("name", "Former", "brand", word, "discontinued", true);
    admin.product("name", "Future", "brand", word, "published", false);
    String list = "/export/products.pdf?brand=" + word;
    assertThat(textOf(admin, list + "&discontinued=true"))
        .contains("Former")
        .doesNotContain("Current");
    assertThat(textOf(admin, list + "&status=drafts")).contains("Future", "Drafts");
  }

  @Test
  void aDataSheetGivesBothPricesAndTheSalesLastDay() throws IOException {
    String product =
        admin.product("name", word, "price", 20, "salePrice", 15, "saleUntil", "2999-11-30");
    assertThat(textOf(visitor, "/products/" + product + "/datasheet.pdf"))
        .contains("$20.00, on sale for $15.00 until November 30, 2999");
  }

  @Test
  void aLongNameLeavesTheOptionOnALabel() throws IOException {
    String family =
        admin.product(
            "name",
            "Insulated rain coat for work outdoors with a hood that comes off and bands that"
                + " shine");
    admin.product("parentId", family, "options", List.of(Map.of("name", "Fit", "value", "Narrow")));
    assertThat(textOf(editor, "/products/labels.pdf?id=" + family)).contains("Insulated", "Narrow");
  }

  private static Element itemOf(String sku) {
    return Jsoup.parse(visitor.get("/export/merchant.xml").text(), "", Parser.xmlParser())
        .selectFirst("item:has(g|id:matches(^" + sku + "$))");
  }

  @Test
  void theFeedLeavesOutHandlesLocalGtinsAndWatermarks() {
    String sku = "blue-shirt-" + word;
    String product =
        admin.product(
            "name",
            "Shirt",
            "sku",
            sku,
            "brand",
            "Acme",
            "price",
            5,
            "gtin",
            "2012345678903",
            "specs",
            List.of(Map.of("name", "Farbe", "value", "Blau")));
    String marked = admin.upload("product=" + product, "m.jpg", Fixtures.photo(word));
    String plain = admin.upload("product=" + product, "p.jpg", Fixtures.photo(word + 1));
    admin
        .json("PUT", "/api/files/" + marked + "/edits", "text", Map.of("text", "Acme"))
        .expect(200);
    assertThat(itemOf(sku).text()).contains(plain).doesNotContain(marked);
    assertThat(itemOf(sku).select("g|mpn, g|gtin")).isEmpty();
    assertThat(itemOf(sku).select("g|color").text()).isEqualTo("Blau");
    String unbuyable = "/api/merchant/without-buy-link?size=200";
    assertThat(editor.get(unbuyable).each("/items", "id")).contains(product);
    admin.json("PATCH", "/api/products/" + product, "buyUrl", "https://shop.example/1").expect(200);
    assertThat(editor.get(unbuyable).each("/items", "id")).doesNotContain(product);
    long leftOut = Long.parseLong(editor.get("/api/merchant/left-out").at("/total"));
    admin.json("PATCH", "/api/files/" + plain, "visibility", "private").expect(200);
    assertThat(itemOf(sku)).isNull();
    assertThat(
            editor
                .get("/api/merchant/left-out?size=1&page=" + (leftOut + 1))
                .at("/items/0/lacks/0"))
        .isEqualTo("unmarked-photo");
  }

  @Test
  void aVariantsStructuredDataHasItsPictureAndDescription() {
    String family = admin.product("name", "Cap", "description", "Warm.");
    String picture =
        admin.upload(
            "product=" + variant(family, "Farbe", "Rot", 5), "r.jpg", Fixtures.photo(word));
    JsonObject variant =
        Jsons.parse(
                visitor
                    .get("/products/" + family + "/cap")
                    .page()
                    .selectFirst("script[type=application/ld+json]")
                    .data())
            .asJsonObject()
            .getJsonArray("hasVariant")
            .getJsonObject(0);
    assertThat(variant.getString("image")).contains(picture);
    assertThat(List.of(variant.getString("description"), variant.getString("color")))
        .containsExactly("Warm.", "Rot");
  }
}
