package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtinTest {
  @ParameterizedTest
  @CsvSource({
    "4006381333931, true",
    "036000291452, true",
    "96385074, true",
    "9780306406157, true",
    "24006381333935, true",
    "2012345678903, false",
    "212345678909, false",
    "412345678903, false",
    "12012345678900, false",
    "9912345678909, false",
    "20123451, false",
    "'', false"
  })
  void aShopsOwnNumbersAndCouponsAreNotGlobal(String digits, boolean global) {
    assertThat(Gtin.isGlobal(digits)).isEqualTo(global);
  }
}
