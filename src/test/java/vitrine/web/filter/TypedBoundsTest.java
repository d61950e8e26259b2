package vitrine.web.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.catalog.Amounts;
import vitrine.importing.column.CurrencySigns;
import vitrine.spec.Marks;

class TypedBoundsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,|1.000|1000
          ,|1.000,50 $|1000.5
          ,|1.000.000|1000000
          ,|12,-|12
          ,|1,250|1.25
          .|1,000|1000
          .|$50|50
          .|USD 19.99|19.99
          .|.5|0.5
          """)
  void aPriceIsReadAsItsPagesLanguageWritesIt(char mark, String typed, BigDecimal meant) {
    assertThat(
            Amounts.parse("price", TypedBounds.price(typed, Marks.of(mark), dollars()))
                .orElseThrow())
        .isEqualByComparingTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"50 €", "15%", "cheap"})
  void whatIsNoPriceInTheSitesCurrencyStaysToBeRefused(String typed) {
    assertThat(TypedBounds.price(typed, Marks.of('.'), dollars())).isEqualTo(typed);
  }

  private static CurrencySigns dollars() {
    return new CurrencySigns(Currency.getInstance("USD"), Locale.US);
  }
}
