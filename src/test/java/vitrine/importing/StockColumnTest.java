package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.catalog.Availability;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

class StockColumnTest extends OnSheets {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12|12|0",
        "1,200|1200|0",
        "1.200|1200|0",
        "100.0000|100|0",
        "-3|0|0",
        "[clear]|null|0",
        "''|5|0",
        "2.5|5|1",
        "plenty|5|1",
        "#N/A|5|1",
        "12345678901|5|1"
      })
  void aCellThatIsNoCountCostsItsRowNothing(String cell, String stored, int warnings) {
    run("SKU;Name;Stock\nA;Cup;5\n");
    Report report = run("SKU;Name;Stock\nB;Jug;1\nA;Mug;" + cell + "\n");
    assertThat(fields("A", "name stock")).isEqualTo("Mug|" + stored);
    assertThat(report.warnings()).hasSize(warnings);
  }

  @Test
  void aColumnOfWordsIsToldOnce() {
    assertThat(warnings(run("SKU,Name,Stock\nA,Cup,In stock\nB,Jug,Sold out\n")))
        .hasLineCount(1)
        .contains("holds no counts");
  }

  @Test
  void thePageMakesNoSpecificationOfIt() {
    run("SKU,Name,Stock\nA,Cup,5\n".getBytes(UTF_8), with("specs", "rest"));
    assertThat(fields("A", "stock specs")).isEqualTo("5|[]");
  }

  @Test
  void underAHandleItIsEachVariants() {
    run(
        "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Stock\n"
            + "cup,Cup,Size,S,C-S,0\n"
            + "cup,,,M,C-M,4\n");
    assertThat(Stream.of("cup", "C-S", "C-M").map(sku -> fields(sku, "stock")))
        .containsExactly("null", "0", "4");
    assertThat(product("cup").availability()).isEqualTo(Availability.IN_STOCK);
  }

  @Test
  void anOddFirstCellCostsTheOtherRowsNothing() {
    Report report = run("SKU,Name,Stock\nA,Cup,n/a\nB,Jug,77\n");
    assertThat(fields("B", "stock")).isEqualTo("77");
    assertThat(report.warnings()).hasSize(1);
  }

  @Test
  void thePricesShowWhichMarkIsTheDecimalOne() {
    run("SKU,Name,Price,Stock\nA,Cup,9.99,12.000\n");
    assertThat(fields("A", "stock")).isEqualTo("12");
  }

  @Test
  void aProductThatGetsVariantsHandsItsCountToThem() {
    String head = "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Stock\n";
    run(head + "cup,Cup,Title,Default Title,,7\n");
    run(head + "cup,Cup,Size,S,C-S,6\ncup,,,M,C-M,0\n");
    assertThat(fields("cup", "stock")).isEqualTo("null");
  }
}
