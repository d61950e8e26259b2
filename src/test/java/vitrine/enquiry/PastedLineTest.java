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
          AB-100 MOSFET 100 V → AB-100 → 1
          """)
  void aLineGivesItsCodeAndItsQuantity(String typed, String code, long quantity) {
    PastedLine line = PastedLine.allIn(typed).get(0);
    assertThat(line.codes()).contains(code);
    assertThat(line.quantityBeside(code)).isEqualTo(quantity);
  }

  @Test
  void aHeaderNamesTheQuantitysColumn() {
    List<PastedLine> lines =
        PastedLine.allIn(
            "\uFEFFOrder 17\r\n\r\nMenge\tArtikel\tPreis\r\n5\tAB-100\t12\r\n\t\t\r\n");
    assertThat(lines)
        .singleElement()
        .satisfies(line -> assertThat(line.quantityBeside("AB-100")).isEqualTo(5));
  }

  @Test
  void aListPastTheLimitIsRefused() {
    assertThat(PastedLine.allIn("a\n".repeat(500))).hasSize(500);
    assertThatThrownBy(() -> PastedLine.allIn("a\n".repeat(501))).hasMessageContaining("500");
  }
}
