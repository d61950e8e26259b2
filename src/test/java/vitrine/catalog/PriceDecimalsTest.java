package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.json.Jsons;
import vitrine.listing.ProductQuery;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.support.InProcess;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Params;

class PriceDecimalsTest extends InProcess {
  private void set(Object... namesAndValues) {
    app.setup.change(STAFF, present -> JsonChanges.site(Jsons.object(namesAndValues)));
  }

  private Product priced(String price) {
    return app.catalog.create(STAFF, change("name", "Diode", "price", price));
  }

  private String shown(Product product, String field) {
    return ProductJson.write(app.catalog.get(product.id()).details()).getString(field);
  }

  @BeforeEach
  void reset() {
    deleteAllProducts();
    set("currency", "USD", "priceDecimals", null);
  }

  @Test
  void aPriceMayHaveAsManyAsTheSiteAllows() {
    Product earlier = priced("1");
    assertThatThrownBy(() -> priced("0.326")).isInstanceOf(Problem.class);
    set("priceDecimals", 4);
    app.catalog.patch(STAFF, earlier.id(), change("price", "0.3263"));
    assertThat(shown(earlier, "price")).isEqualTo("0.3263");
    assertThatThrownBy(() -> priced("0.32631")).hasMessageContaining("4");
  }

  @ParameterizedTest
  @CsvSource({
    "0.42777, 0.42777, 0.38499, 0.47055",
    "0.05, 0.05, 0.045, 0.055",
    "19.9, 19.90, 17.91, 21.89",
    "19.99, 19.99, 17.99, 21.99",
    "999999999.99999, 999999999.99999, 899999999.99999, 1099999999.99999"
  })
  void anOrdinaryPriceStaysOrdinary(String typed, String price, String tenOff, String tenUp) {
    set("priceDecimals", 5);
    Product product = priced(typed);
    app.catalog.patch(STAFF, product.id(), change("discountPercent", "10"));
    assertThat(List.of(shown(product, "price"), shown(product, "salePrice")))
        .containsExactly(price, tenOff);
    reprice("10", product.id());
    assertThat(shown(product, "price")).isEqualTo(tenUp);
  }

  @Test
  void aStoredPriceOutlastsTheSetting() {
    set("priceDecimals", 5);
    Product product = priced("0.42777");
    set("priceDecimals", 2);
    app.catalog.patch(STAFF, product.id(), change("name", "Zener"));
    assertThat(Formats.of(app.looks.site()).money(app.catalog.get(product.id()).pricing().price()))
        .isEqualTo("$0.42777");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "6", "-1", "2.5", "many"})
  void itLiesBetweenTheCurrencysAndFive(String typed) {
    assertThatThrownBy(() -> set("priceDecimals", typed)).hasMessageContaining("priceDecimals");
  }

  @ParameterizedTest
  @CsvSource({"JPY, 0", "KWD, 3"})
  void sentBackAsItCameItFollowsTheCurrency(String currency, int decimals) {
    set("currency", currency, "priceDecimals", 2);
    assertThat(app.setup.current().getInt("priceDecimals")).isEqualTo(decimals);
  }

  @Test
  void listsFollowASalePriceThatGetsMoreDecimals() {
    app.catalog.create(STAFF, change("name", "Diode", "price", "0.05", "discountPercent", "10"));
    ProductQuery cheap = ListFilters.ofChange(Params.parse("maxPrice=0.04500"), STAFF);
    assertThat(app.productSearch.count(cheap)).isZero();
    set("priceDecimals", 3);
    assertThat(app.productSearch.count(cheap)).isOne();
  }
}
