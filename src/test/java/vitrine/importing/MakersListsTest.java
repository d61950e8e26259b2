package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.activity.Activity;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

class MakersListsTest extends OnSheets {
  private static final String PARTS = "map=Part:sku&nameFromSku=true&specs=rest";

  @Test
  void aPartNumberNamesOnlyANewProduct() {
    run("SKU,Name\nA1,Named by hand");
    run("Part,Package\nA1,TO-220\nB2,TO-247", PARTS);
    run("Part\nC3", "map=Part:sku&map=Part:name");
    assertThat(Stream.of("A1", "B2", "C3").map(sku -> fields(sku, "name")))
        .containsExactly("Named by hand", "B2", "C3");
  }

  @Test
  void aBrandAndACategoryAreForTheRowsThatGiveNone() {
    run("SKU,Name,Brand\nA1,a,\nB2,b,Own", "set.brand=Voltra&set.category=Parts>FETs");
    assertThat(fields("A1", "brand category") + " " + fields("B2", "brand"))
        .isEqualTo("Voltra|Parts > FETs Own");
    assertThatThrownBy(() -> ImportOptions.parse("set.price=1")).hasMessageContaining("set.brand");
    assertThatThrownBy(() -> ImportOptions.parse("set.brand=" + "x".repeat(101)))
        .hasMessageContaining("100");
  }

  @Test
  void aProductWithNoSkuIsFoundAgainUnderTheBrandOfTheWholeFile() {
    run("Name,Brand\nRake,", "set.brand=Voltra");
    assertThat(counts(run("Name,Brand\nRake,", "set.brand=Voltra"))).isEqualTo("0 0 1 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RDS (mΩ)|On-resistance|12.9, |12.9 mΩ",
        "RDS (mΩ)|On-resistance|0.2 Ω|0.2 Ω",
        "RDS (mΩ)|Resistance (Ω)|12.9|12.9 mΩ",
        "RDS (mΩ)|Resistance (mΩ)|12.9|12.9",
        "RDS (mΩ)|On-resistance|~NA~|~NA~",
        "Range (°C)|Temperature|-40 to 125|-40 to 125 °C",
        "Case|Package|TO-220;|TO-220"
      })
  void aColumnFillsAnotherSpecificationWithItsUnit(
      String header, String name, String cell, String stored) {
    run("SKU,Name," + header + "\nA1,a,\"" + cell + "\"", "spec." + header + "=" + name);
    assertThat(specRows("A1")).containsExactly(name + "=" + stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Discontinued at the maker|null|is no amount",
        "n/a|null|is no amount",
        "-|null|is no amount",
        "0.47, 0.52|0.47|several amounts",
        "1, 2|1.00|several amounts",
        "0.36, |0.36|"
      })
  void noRowIsLostToItsPrice(String cell, String stored, String warning) {
    run("SKU,Name,Price\nA1,a,9");
    Report report = run("SKU,Name,Price\nA1,a,\"" + cell + "\"\nB2,b,1.25");
    assertThat(fields("A1", "price")).isEqualTo(stored);
    assertThat(warnings(report))
        .matches(text -> warning == null ? text.isEmpty() : text.contains(warning));
  }

  @Test
  void theReportSaysHowManyDecimalsWouldKeepThePrices() {
    assertThat(run("SKU,Name,Price\nA1,a,0.3263\nB2,b,0.061\nC3,c,11.904762").priceDecimals())
        .isEqualTo(4);
    assertThat(run("SKU,Name,Price\nA1,a,23.900000").priceDecimals()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Budget €/1k, €",
    "Net (CHF) each, CHF",
    "Price EUR, EUR",
    "Each (USD), ",
    "MAX price, ",
    "Net zł, zł",
    "Net C$, C$",
    "Net in Euros, Euro",
    "Each $, "
  })
  void anotherCurrencyInAChosenHeaderIsOneWarning(String header, String sign) {
    assertThat(run("SKU,Name," + header + "\nA1,a,2.50", "map=" + header + ":price").warnings())
        .map(note -> note.message().values().get(0))
        .isEqualTo(Stream.ofNullable(sign).toList());
  }

  @Test
  void aLinkGivesItsTextOrItsAddress() {
    String link = "\"=HYPERLINK(\"\"https://maker.example/%s\"\", \"\"%s\"\")\"";
    run(
        "Part,Package,Web page,Buy link\n"
            + String.join(
                ",",
                link.formatted("p", "2N70"),
                link.formatted("k", "SOT-23"),
                link.formatted("w", "Open"),
                link.formatted("b", "Buy")),
        PARTS);
    assertThat(fields("2N70", "name buyUrl")).isEqualTo("2N70|https://maker.example/b");
    assertThat(specRows("2N70"))
        .containsExactly("Package=SOT-23", "Web page=https://maker.example/w");
  }

  @Test
  void rowsOfUnitsAndKeysAreNoProducts() {
    Report report =
        run(
            "Part,Power,Slope,Kind\n"
                + "Units,W,1/V,\n"
                + "[0],inv_power,inv_slope,inv_kind\n"
                + "X1,250,-0.4,Grid\n"
                + "X2,n/a,0.1,Grid",
            PARTS);
    assertThat(counts(report)).isEqualTo("2 0 0 0");
    assertThat(specRows("X1")).containsExactly("Power=250 W", "Slope (1/V)=-0.4", "Kind=Grid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,m,",
        "W,Watt meter,V",
        "my_sku,my_name,n/a",
        "Code,Lamp,n/a",
        "4711-S,501 Jeans,S",
        "H1,Marke,Foto",
        "TS_001,iPhone,"
      })
  void aFirstProductIsNoSuchRow(String first) {
    assertThat(counts(run("SKU,Name,Power\n" + first + "\nB2,Jug,5"))).isEqualTo("2 0 0 0");
  }

  @Test
  void aHeaderInASecondLanguageIsNoProduct() {
    assertThat(
            counts(
                run("Artikelnummer;Bezeichnung;Preis\nSKU;Name;Price\nA1;Kelle;4,20\nB2;Sieb;n/a")))
        .isEqualTo("2 0 0 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Active", "Product Preview"})
  void aMakersStatusIsASpecificationWhateverItSays(String status) {
    run("Part,Status,Package,V,I,R\nA1," + status + ",TO-220\nB2,Inactive,TO-247", PARTS);
    assertThat(specRows("A1")).contains("Status=" + status);
    assertThat(product("B2").published()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Active", "In stock"})
  void aShopsStatusHidesItsDraftsWhateverComesFirst(String status) {
    run("SKU,Name,Status\nA1,a," + status + "\nB2,b,draft\nC3,c,hidden");
    assertThat(Stream.of("A1", "B2", "C3").map(sku -> product(sku).published()))
        .containsExactly(true, false, false);
  }

  @Test
  void countsWithThreeDigitsAfterAPointAreThousandsBesideWholeOnes() {
    run("SKU,Name,Price,Stock\nA1,a,0.27,36.282\nB2,b,1.5,975\nC3,c,2,3.000");
    assertThat(fields("A1", "stock") + " " + fields("C3", "stock")).isEqualTo("36282 3000");
  }

  @Test
  void onlyThePreviewTakesWhatIsMerelyLikely() {
    byte[] sheet = "Mfr Part #,Mfr,Reference Price\nA1,Voltra,2.50".getBytes(UTF_8);
    ImportOptions options = ImportOptions.parse("nameFromSku=true");
    assertThat(counts(run(sheet, options.fromProgram()))).isEqualTo("0 0 0 1");
    run(sheet, options);
    assertThat(fields("A1", "brand price")).isEqualTo("Voltra|2.50");
  }

  @Test
  void thePreviewShowsEachSpecificationThatChanges() {
    run("Part,Package,Grade\nA1,TO-220,B", PARTS);
    assertThat(run("Part,Package,Grade\nA1,TO-247,B", PARTS).examples().get(0).changes())
        .containsExactly(new Activity.Change("Spec: Package", "TO-220", "TO-247"));
  }
}
