package vitrine.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.history.Change;
import vitrine.importing.plan.ImportOptions;
import vitrine.problem.Problem;
import vitrine.support.OnProducts;

class TiersTest extends OnProducts {
  private static List<Map<String, Object>> tiers(Object... quantitiesAndPrices) {
    return IntStream.range(0, quantitiesAndPrices.length / 2)
        .mapToObj(
            i ->
                Map.of(
                    "quantity",
                    quantitiesAndPrices[2 * i],
                    "price",
                    quantitiesAndPrices[2 * i + 1]))
        .toList();
  }

  private String tiersOf(long id) {
    return app.catalog.get(id).details().text(ProductField.TIERS).replace("\n", ", ");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.90",
    "99, 0.90",
    "100, 0.90",
    "500, 0.80",
    "999, 0.80",
    "1000, 0.70",
    "99999, 0.70"
  })
  void aBuyerPaysTheLowerOfATierAndASale(long quantity, BigDecimal each) {
    long id =
        create(
            "price", 1, "salePrice", "0.90", "tiers", tiers(1000, "0.7", 100, "0.95", 500, "0.80"));
    assertThat(app.catalog.get(id).paidEach(quantity)).isEqualByComparingTo(each);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.000: 0,85|1000: 0.85", "100+ 2|100: 2.00", "1 000 = 3.5|1000: 3.50"})
  void aFormsLineIsReadAsPeopleWriteIt(String typed, String shown) {
    assertThat(tiersOf(create("price", 5, "tiers", typed))).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1: 2", "ten: 2", "10", "10: -1", "10: 0.001", "10: 1\n10: 2", "10: free"})
  void aWrongLineIsRefused(String typed) {
    assertThatThrownBy(() -> create("price", 5, "tiers", typed))
        .isInstanceOfSatisfying(
            Problem.class, e -> assertThat(e.faults().get(0).field()).isEqualTo("tiers"));
  }

  @Test
  void theyAreInheritedAndRepricedWithThePrice() {
    long parent = create("price", 10, "tiers", tiers(10, 8));
    long follows = variant(parent, "S");
    long own = variant(parent, "M", "price", 20);
    long ownTiers = variant(parent, "L", "tiers", tiers(5, 9));
    Change change = reprice("10", parent);
    assertThat(Stream.of(parent, follows, own, ownTiers).map(this::tiersOf))
        .containsExactly("10: 8.80", "10: 8.80", "", "5: 9.90");
    undo(change);
    assertThat(tiersOf(follows)).isEqualTo("10: 8.00");

    edit(follows, "price", "10.00", "tiers", tiers(10, "8.00"));
    assertThat(app.catalog.get(follows).inherits(ProductField.TIERS)).isTrue();
    edit(follows, "price", 11, "tiers", tiers(10, "8.00"));
    assertThat(tiersOf(follows)).isEqualTo("10: 8.00");
  }

  @Test
  void aVariantWithAPriceFromASheetLeavesItsParentsTiers() {
    long own = variant(create("price", 10, "tiers", tiers(100, 8)), "S", "sku", "S");
    run("SKU,Price,Price from 1000\nS,20,15\n");
    assertThat(tiersOf(own)).isEqualTo("1000: 15.00");
  }

  @Test
  void theTiersOfAParentWithNoPriceAreRepricedToo() {
    long parent = create("tiers", tiers(100, 8));
    variant(parent, "S", "price", 10);
    long follows = variant(parent, "M");
    reprice("50", parent);
    assertThat(tiersOf(follows)).isEqualTo("100: 12.00");
  }

  @Test
  void theyMakeNoSpecificationWhereVisitorsSeeNoPrices() {
    ImportOptions rest = ImportOptions.parse("specs=rest").fromProgram();
    app.looks.choose(Map.of("pricesFor", "customers"));
    run("SKU,Name,Price from 100\nA,Cup,8\n".getBytes(UTF_8), rest);
    app.looks.choose(Map.of("pricesFor", ""));
    run("SKU,Name,Price from 100\nB,Cup,8\n".getBytes(UTF_8), rest);
    assertThat(specRows("A")).isEmpty();
    assertThat(specRows("B")).containsExactly("Price from 100=8");
  }
}
