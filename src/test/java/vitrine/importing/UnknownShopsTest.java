package vitrine.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

/** What a sheet may mean and Vitrine cannot know is asked. */
class UnknownShopsTest extends OnSheets {
  private static List<String> codes(Report report) {
    return report.warnings().stream().map(note -> note.message().code()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "showInWebshop|1|0|visibility",
        "Sichtbar|ja|nein|visibility",
        "Zustand|normal|hidden|visibility",
        "On sale|yes|no|sale",
        "Promo begins|2090-11-01||sale",
        "Fra dato|01.11.2090|02.11.2090|sale",
        "Master article||X-1|parent",
        "Hører til||X-1|parent",
        "Stregkode|4006381333931|4901234567894|gtin",
        "EAN-Nummer|x|y|gtin",
        "state|ok|archived|visibility",
        "is_deleted|1|0|visibility",
        "item_group_id|G1|G1|parent",
        "Sale start|20911101|none|sale",
        "Promo start|Nov 1, 2091||sale",
        "Sale active|on|off|sale",
        "Active ingredient|zinc|iron|",
        "Parental rating|PG|R|",
        "Master carton|12|24|",
        "Created|2020-01-01|2020-01-02|",
        "Active power|20 W|30 W|",
        "Mean life|4000|5000|",
        "Waterproof|yes|no|",
        "Sale unit|box|pack|",
        "Old SKU|X-1|X-2|"
      })
  void anUnusedColumnThatLooksImportantIsAskedAbout(
      String header, String first, String second, String doubt) {
    String sheet =
        "SKU;Name;Price;Sale price;%s\nX-1;a;9;8;%s\nX-2;b;9;8;%s"
            .formatted(header, Objects.toString(first, ""), Objects.toString(second, ""));
    List<String> expected = doubt == null ? List.of() : List.of("import.doubt." + doubt);
    assertThat(codes(run(sheet))).isEqualTo(expected);
    assertThat(codes(run(sheet, "specs=rest"))).isEqualTo(expected);
    assertThat(codes(run(sheet, "map=" + header + ":unused"))).isEmpty();
  }

  @Test
  void rowsThatOnlyAnUnusedColumnTellsApartAreAQuestion() {
    String sheet = "Varenr,Name,Price\n11,Oil,6\n12,Oil,19\n13,Cork,2";
    assertThat(run(sheet).errors())
        .extracting(note -> note.row() + " " + note.column())
        .containsExactly("2 Varenr");
    assertThat(run(sheet, "specs=rest").errors()).hasSize(1);
    assertThat(app.catalog.isEmpty()).isTrue();
    assertThat(counts(run(sheet, "map=Varenr:sku"))).isEqualTo("3 0 0 0");
  }

  @Test
  void rowsThatNothingTellsApartAreAWarning() {
    assertThat(codes(run("Shelf,Name,Price\nB,Oil,6\nB,Oil,19")))
        .containsExactly("import.row.duplicate");
  }

  @Test
  void aBlankCellThatKeepsASaleIsTold() {
    run("SKU,Name,Price,Sale price\nA,a,9,8\nB,b,9,");
    assertThat(warnings(run("SKU,Price,Sale price\nA,9,\nB,9,")))
        .hasLineCount(1)
        .startsWith("2 Sale price: This cell is blank");
    assertThat(fields("A", "salePrice")).isEqualTo("8.00");
    assertThat(codes(run("SKU,Price\nA,9"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tools > Sägen, Feilen und Raspeln|1",
        "Tools > Saws, Files > Wood|1",
        "Tools > Saws, Tools > Files and rasps|0",
        "Tools, Sale|0",
        "Home > Pots, Pans|1",
        "Men > Shirts, Women > Shirts|0"
      })
  void aCommaThatMayBePartOfANameIsTold(String cell, int warnings) {
    assertThat(run("SKU;Name;Categories\nA;a;" + cell).warnings()).hasSize(warnings);
  }

  @Test
  void theQuestionsCanBeAnswered() {
    run(
        "SKU,Name,Price,Sale price,Promo,Is hidden\nA,a,9,8,no,yes\nB,b,9,8,yes,no",
        "map=Promo:on-sale&map=Is hidden:visibility");
    assertThat(fields("A", "salePrice published") + " " + fields("B", "salePrice published"))
        .isEqualTo("null|false 8.00|true");
  }

  @Test
  void aLateHiddenProductIsNoticed() {
    String rows =
        IntStream.range(0, 60).mapToObj(i -> "X" + i + ",a,ok\n").collect(Collectors.joining());
    assertThat(codes(run("SKU,Name,State\n" + rows + "Y,b,hidden")))
        .containsExactly("import.doubt.visibility");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "SKU,Name,Status,Note,Warehouse~A,a,draft,x,y~published~false",
        "Product ID,Name,SKU,Quantity,Status,Position~1,a,A,5,draft,1~published~false",
        "Product ID,Bild,Name,Artikel-Nr.,Menge,Status~1,,a,A,300,0~published stock~true|300",
        "SKU,Name,Sales Price,Product Type~A,a,1,Shoes~category~Shoes",
        "ID,SKU,Name,Regular price,Category~1,A,a,1,\"Saws, Files\"~category~Saws, Files"
      })
  void aShopsRulesApplyToItsOwnSheetsAlone(
      String headers, String row, String fields, String stored) {
    run(headers + "\n" + row);
    assertThat(fields("A", fields)).isEqualTo(stored);
  }
}
