package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.site.Formats;
import vitrine.support.InProcess;
import vitrine.support.Programs;

class CurrencyTest {
  private static App open(String currency, Path data) throws IOException {
    return InProcess.open(
        Map.of("VITRINE_CURRENCY", currency, "VITRINE_DATA_DIR", data.toString()));
  }

  private static ProductChange priced(String price, String percent) {
    return ProductChange.of(
        Map.of(
            ProductField.NAME,
            "Bowl",
            ProductField.PRICE,
            price,
            ProductField.DISCOUNT_PERCENT,
            percent));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 999, 15, 999.00, 849.00",
    "2, 999, 15, 999.00, 849.15",
    "3, 1.125, 10, 1.125, 1.013",
    "3, 2, 50, 2.000, 1.000",
    "2, ١٢٥٫٥٠, ５０, 125.50, 62.75",
    "2, 1\u200b0\u200e, 10, 10.00, 9.00"
  })
  void aDerivedPriceHasTheCurrencysDecimals(
      int decimals, String price, String percent, String listed, String paid) {
    ProductDetails details =
        DetailsRules.apply(
            ProductDetails.blank(new Decimals(decimals, decimals)), priced(price, percent));
    assertThat(List.of(details.text(ProductField.PRICE), details.text(ProductField.SALE_PRICE)))
        .containsExactly(listed, paid);
  }

  @ParameterizedTest
  @CsvSource({"0, 9.5, no decimals", "2, 1.125, two decimals", "3, 1.1255, 3 decimals"})
  void moreDecimalsAreRefused(int decimals, String price, String reason) {
    assertThatThrownBy(
            () ->
                DetailsRules.apply(
                    ProductDetails.blank(new Decimals(decimals, decimals)), priced(price, "")))
        .hasMessageContaining(reason);
  }

  @Test
  void storedProductsFollowAChangeOfCurrencyAndKeepTheirGivenPrices() throws IOException {
    Path data = Programs.folder("currency");
    try (App app = open("KWD", data)) {
      app.catalog.create(Actor.SYSTEM, priced("999.125", "15"));
    }
    try (App app = open("JPY", data)) {
      app.jobRunner.finish(app.productKeys.request().orElseThrow());
      Product bowl = app.catalog.patch(Actor.SYSTEM, 1, priced("999.125", "15"));
      assertThat(Formats.of(app.looks.site()).money(bowl.pricing().paid())).isEqualTo("¥849");
      assertThat(Formats.of(app.looks.site()).money(bowl.pricing().price())).isEqualTo("¥999.125");
      assertThat(app.productKeys.request()).isEmpty();
    }
  }
}
