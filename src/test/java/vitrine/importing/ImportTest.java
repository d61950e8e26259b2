package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.format.Sheet;
import vitrine.importing.plan.ColumnReport;
import vitrine.importing.plan.Report;
import vitrine.media.MediaFile;
import vitrine.spec.Spec;
import vitrine.support.Fixtures;
import vitrine.support.OnSheets;
import vitrine.support.Programs;

class ImportTest extends OnSheets {
  static Stream<byte[]> asPeopleSaveThem() {
    String clean = "SKU,Name,Price\n007,Café crème,1299.50\n";
    return Stream.of(
        clean.getBytes(UTF_8),
        ("\uFEFF" + clean).getBytes(UTF_8),
        clean.getBytes(StandardCharsets.UTF_16),
        ("\uFEFF" + clean.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
        clean.replace("\n", "\r").getBytes(UTF_8),
        "Preisliste 2026;;\r\n;;\r\n Artikelnummer ;BEZEICHNUNG;Preis (€)\r\n\r\n007;Café crème;1.299,50 €\r\n;;\r\n"
            .getBytes(Charset.forName("windows-1252")),
        "sep=;\nRéférence;Nom;Prix\n007;Café crème;1 299,50\n".getBytes(UTF_8),
        "Código,Nombre,Precio\n=\"007\",\"Café crème\",\"$1,299.50\"".getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveThem")
  void everySavingGivesTheSameProductAndASecondImportNothing(byte[] sheet) {
    assertThat(counts(run(sheet, STRICT))).isEqualTo("1 0 0 0");
    assertThat(fields("007", "name price")).isEqualTo("Café crème|1299.50");
    assertThat(counts(run(sheet, STRICT))).isEqualTo("0 0 1 0");
  }

  @Test
  void blankLeavesAValueAndClearEmptiesIt() {
    run("sku,name,brand,category,price\nA-1,Lamp,Lumo,Light,10");
    assertThat(counts(run("sku,brand,category,price\na-1,,[clear],12"))).isEqualTo("0 1 0 0");
    assertThat(fields("A-1", "sku name brand category price"))
        .isEqualTo("A-1|Lamp|Lumo|null|12.00");
  }

  @Test
  void oneBadRowStopsAllUnlessSkipped() {
    String sheet = "Title\n\nsku,name,Preis\nA,\"Two\nlines\",1\n\nB,Bad,9-12\nC,,3";
    Report report = run(sheet);
    assertThat(report.errors())
        .extracting(note -> note.row() + note.column())
        .containsExactly("6Preis", "7name");
    assertThat(product("A")).isNull();
    assertThat(counts(run(sheet.getBytes(UTF_8), SKIPPING))).isEqualTo("1 0 0 2");
    assertThat(product("A").name()).isEqualTo("Two lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#N/A,a,1,", "4E+12,a,1,", "A,a,1.2k,", "A,a,10,5%", "A,#REF!,1,"})
  void whatASpreadsheetHasMangledIsAnError(String row) {
    assertThat(counts(run("sku,name,price,sale price\n" + row))).isEqualTo("0 0 0 1");
  }

  @Test
  void aSkuThatExcelHasChangedMakesNoSecondProduct() {
    run("sku,name\n007,Lamp");
    assertThat(
            run("SKU,Name,Vitrine ID\n7,Lamp," + product("007").id())
                .errors()
                .get(0)
                .message()
                .toString())
        .contains("“007”");
  }

  @Test
  void theColumnOrTheUserDecidesTheDecimalMark() {
    run("sku;name;price\nA;a;1,299\nB;b;19.99");
    assertThat(fields("A", "price")).isEqualTo("1299.00");
    String open = "sku;name;price\nC;c;1.299";
    assertThat(run(open).errors().get(0).message().toString()).contains("decimal mark");
    run(open.getBytes(UTF_8), with("decimal", "comma"));
    assertThat(fields("C", "price")).isEqualTo("1299.00");
  }

  @Test
  void rowsWithoutASkuMatchByNameAndBrand() {
    run("name,brand,price\nLamp,Lumo,1\nLamp,Kvist,2");
    assertThat(counts(run("name,brand,price\nLamp,Lumo,1\nLamp,Kvist,3\nLamp,Aurel,4")))
        .isEqualTo("1 1 1 0");
  }

  @Test
  void saysWhichRepeatWonAndWhatIsInTheTrash() {
    assertThat(run("sku,name\nA,First\na,Second").warnings().get(0).message().toString())
        .contains("row 2", "Row 3 won");
    assertThat(product("A").name()).isEqualTo("Second");
    app.catalog.setTrashed(STAFF, product("A").id(), true);
    assertThat(run("sku,name\nA,Third").errors().get(0).message().toString()).contains("trash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Regular price,Sale price|29.99,19.99|29.99 19.99",
        "Price,Sale price|10,10|10.00 null",
        "Price,Special price,Date sale price ends|10,5,2001-01-01|10.00 null",
        "Price,Special price,Date sale price ends|10,5,2999-01-01|10.00 5.00",
        "Price,Discount amount|1234.56,0.07|1234.56 1234.49",
        "Price,Rabatt|80,25%|80.00 60.00",
        "Price,Rabatt|80,5 €|80.00 75.00",
        "Price (cost),Price (retail)|4,9|9.00 null",
        "Handle,Title,Price|Wood,Knife,9|9.00 null",
        "price-EUR,price-USD|90,100|100.00 null",
        "price-EUR,price-GBP|90,80|90.00 null"
      })
  void readsDiscountsToTheCent(String headers, String values, String expected) {
    run("sku,name," + headers + "\nA,Lamp," + values);
    assertThat(fields("A", "price salePrice")).isEqualTo(expected.replace(' ', '|'));
  }

  @Test
  void shopifyGivesOneFamilyForEachHandleWithAllItsPictures() {
    Stream.of("front.jpg", "back.jpg")
        .forEach(name -> upload(name, Fixtures.photo(name), Map.of()));
    String sheet =
        "Handle,Title,Body (HTML),Variant SKU,Variant Price,Variant Compare At Price,Image Src\n"
            + "lamp,Lamp,<p>Warm</p>,L-1,15,20,https://cdn.example/FRONT.jpg?v=1\n"
            + "lamp,,,L-2,17,,https://cdn.example/back.jpg\n"
            + "lamp,,,,,,https://cdn.example/side.jpg";
    assertThat(warnings(run(sheet))).contains("side.jpg");
    assertThat(counts(run(sheet))).isEqualTo("0 0 3 0");
    assertThat(fields("L-2", "price salePrice")).isEqualTo("17.00|null");
    assertThat(fields("lamp", "description price salePrice")).isEqualTo("Warm|20.00|15.00");
    assertThat(app.productMedia.listing(Actor.VISITOR, product("lamp")).gallery())
        .extracting(MediaFile::name)
        .containsExactly("front.jpg", "back.jpg");
  }

  @Test
  void unusedColumnsCanBecomeSpecifications() {
    Report report =
        run("sku,name,Weight,Shelf\nA,Lamp,2 kg,4".getBytes(UTF_8), with("map", "weight:spec"));
    assertThat(report.columns())
        .extracting(ColumnReport::field)
        .containsExactly(
            ColumnMeaning.SKU, ColumnMeaning.NAME, ColumnMeaning.SPEC, ColumnMeaning.UNUSED);
    assertThat(product("A").specs()).containsExactly(new Spec("Weight", "2 kg"));
  }

  @Test
  void workbookCellsKeepTheirMeaning() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", "1.0");
        Worksheet sheet = workbook.newWorksheet("Prices")) {
      List<List<Object>> rows =
          List.of(
              List.of("SKU", "Name", "Price", "Discount"),
              List.of(101.0, "a", 19.989999999999998, 0.1),
              List.of(1.2e12, "b", 1.299),
              List.of(7, "c", 77));
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          if (rows.get(row).get(column) instanceof Number number) {
            sheet.value(row + 2, column, number);
          } else {
            sheet.value(row + 2, column, rows.get(row).get(column).toString());
          }
        }
      }
      sheet.style(3, 3).format("0%").set();
      sheet.style(5, 0).format("000").set();
    }
    Map<String, byte[]> parts = Fixtures.unzip(out.toByteArray());
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, xml) ->
            new String(xml, UTF_8).replace("<v>77</v>", "<f>7*11</f><v>77</v>").getBytes(UTF_8));
    assertThat(counts(run(Fixtures.zip(parts), STRICT))).isEqualTo("3 0 0 0");
    assertThat(
            List.of(
                fields("101", "price discountPercent"),
                fields("1200000000000", "price"),
                fields("007", "price")))
        .containsExactly("19.99|10", "1.30", "77.00");
  }

  @Test
  void refusesWhatItCannotReadAndSaysWhy() throws IOException {
    assertThatThrownBy(() -> run(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), STRICT))
        .hasMessageContaining("Save As");
    assertThatThrownBy(() -> run(Fixtures.photo(""), STRICT)).hasMessageContaining("not a CSV");
    assertThatThrownBy(() -> run("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> run("sku,name\nA,\"open\nB,b")).hasMessageContaining("Row 2");
    assertThatThrownBy(() -> run("sku\tname\tprice\nA\t\"Pro\t10\nB\t24\" stand\t20"))
        .hasMessageContaining("Row 2");
    assertThatThrownBy(() -> run("sku\n" + "a\n".repeat(Sheet.MAX_ROWS + 1)))
        .hasMessageContaining("1000000 rows");
    byte[] bomb =
        Fixtures.zip(
            Map.of("[Content_Types].xml", new byte[1], "xl/sharedStrings.xml", new byte[65 << 20]));
    assertThatThrownBy(() -> run(bomb, STRICT)).hasMessageContaining("64 MB");
    assertThat(run("a,b\n1,2").errors().get(0).message().toString()).contains("No column");
  }

  @ParameterizedTest
  @CsvSource({
    "woocommerce-sample-products, 25, 0, woo-hoodie-red, 'Hoodie - Red, No|45.00|42.00'",
    "shopify-format-gatsby-products, 398, 0, fantastic-bronze-lamp, Fantastic Bronze"
        + " Lamp|20.03|null",
    "magento-gear-bags, 14, 0, 24-MB01, Joust Duffle Bag|34.00|null",
    "prestashop-products-import, 7, 0, RP-demo_1, iPod Nano|100.00|null",
    "akeneo-product-models, 50, 0, amor, Heritage jacket navy|null|null",
    "unopim-products, 16, 0, configurable-product-1, Configurable Product 1|100.00|null",
    "unopim-products-multi-locale, 1, 0, multi-locale-product, Multi Locale Product|50.00|null"
  })
  void realExportsNeedNoMapping(String name, int created, int refused, String sku, String expected)
      throws IOException {
    byte[] sheet = Files.readAllBytes(Programs.sample("csv/" + name + ".csv"));
    assertThat(counts(run(sheet, SKIPPING))).isEqualTo(created + " 0 0 " + refused);
    assertThat(fields(sku, "name price salePrice")).isEqualTo(expected);
    assertThat(counts(run(sheet, SKIPPING))).isEqualTo("0 0 " + created + " " + refused);
  }

  @Test
  void aStrayByteIsAnErrorAndPaddingIsNot() {
    byte[] sheet = "sku,name\nA,Größe\nB,Caf?".getBytes(UTF_8);
    sheet[sheet.length - 1] = (byte) 0xe9;
    assertThatThrownBy(() -> run(Arrays.copyOf(sheet, sheet.length + 1), STRICT))
        .hasMessageContaining("mixes text encodings");
    run("sku,name,price\nA,Cup\0\0,3\0\n");
    assertThat(fields("A", "name price")).isEqualTo("Cup|3.00");
  }

  @Test
  void aRowWithMoreCellsThanTheHeaderIsAnError() {
    assertThat(counts(run("sku,name,price\nA,Cup,19,99"))).isEqualTo("0 0 0 1");
  }

  @Test
  void theSamePriceLeavesASalePriceThatDoesNotShow() {
    app.catalog.create(STAFF, change("sku", "A", "name", "Cup", "price", 80, "salePrice", 80));
    assertThat(counts(run("sku,price\nA,80"))).isEqualTo("0 0 1 0");
  }

  @Test
  void categoriesOnLinesGiveTheFirstBranch() {
    run("sku,name,category\nA,Bag,\"Gear\nBags\nCollections\nNew\"");
    assertThat(fields("A", "category")).isEqualTo("Gear > Bags");
  }
}
