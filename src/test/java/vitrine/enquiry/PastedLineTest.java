package vitrine.enquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
"""
          AB-100 → AB-100 → 1
          AB-100 500 → AB-100 → 500
          500 x AB-100 → AB-100 → 500
          500x AB-100 → AB-100 → 500
          500 AB-100 → AB-100 → 500
          AB-100 x 25 → AB-100 → 25
          AB-100;1,000 pcs → AB-100 → 1000
          AB-100,500 → AB-100 → 500
          AB-100 1.000 Stk. → AB-100 → 1000
          "AB-100","12" → AB-100 → 12
          3;AB-100;Lamp;40 → AB-100 → 40
          AB 100 → AB 100 → 1
          2 x AB 100 → AB 100 → 2
          AB 100 7 → AB 100 → 7
          4410 500 → 4410 → 500
          AB-100 MOSFET 100 V → AB-100 → 0
AB-100 1 000 → AB-100 → 1000
AB-100 1,000 → AB-100 → 1000
AB-100 (500 pcs) → AB-100 → 500
AB-100 500 pcs Portable radio → AB-100 → 500
AB-100;500;12,00 → AB-100 → 500
AB-100,10,289.00 → AB-100 → 10
AB-100,5,120 → AB-100 → 0
AB-100,"Radio, portable",50 → AB-100 → 50
AB-100 5k → AB-100 → 0
100 x 100 → 100 → 100
""")
  void aLineGivesItsCodeAndItsQuantity(String typed, String code, long quantity) {
    PastedLine line = PartsList.ofText(typed).get(0);
    assertThat(line.codes()).contains(code);
    assertThat(line.quantityBeside(code)).isEqualTo(quantity);
  }

  @Test
  void aHeaderNamesTheQuantitysColumn() {
    List<PastedLine> lines =
        PartsList.ofText("\uFEFFOrder\r\n\r\nMenge\tArtikel\tPreis\r\n5\tAB-100\t12\r\n\t\t\r\n");
    assertThat(lines)
        .singleElement()
        .satisfies(line -> assertThat(line.quantityBeside("AB-100")).isEqualTo(5));
  }

  @Test
  void aListPastTheLimitIsRefused() {
    assertThat(PartsList.ofText("a\n".repeat(500))).hasSize(500);
    assertThatThrownBy(() -> PartsList.ofText("a\n".repeat(501))).hasMessageContaining("500");
  }

  @ParameterizedTest
  @CsvSource({"ca. 500, 0", "0, 0", "'', 1", "1.000, 1000"})
  void belowAHeaderNeitherAPositionNorAPriceCounts(String cell, long quantity) {
    List<PastedLine> lines =
        PartsList.ofText("K-1 5\nPos;Artikel;Menge (Stk);Preis\n10;4711;" + cell + ";12");
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1).codes()).containsExactly("4711");
    assertThat(lines.get(1).quantityBeside("4711")).isEqualTo(quantity);
  }

  @Test
  void neitherAQuantityNorAWordOfADescriptionIsTakenForThePart() {
    assertThat(PartsList.ofText("XYZ-9 1000").get(0).codes()).doesNotContain("1000");
    assertThat(PartsList.ofText("Screw M8 x 40").get(0).isAbout("M8")).isFalse();
  }

  @Test
  void aQuotedCellMayHoldALineBreakAndALongLineIsRefused() {
    assertThat(PartsList.ofText("A-1\t\"Radio;\nportable\"\t7\nA-2\t3/4\"\t8"))
        .extracting(line -> line.quantityBeside(line.cells().get(0)))
        .containsExactly(7L, 8L);
    assertThatThrownBy(() -> PartsList.ofText("A-1 5 ".repeat(60)))
        .hasMessageContaining("too long");
  }
}
