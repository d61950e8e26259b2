package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vitrine.json.Jsons;
import vitrine.language.Bundles;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Slugs;

class DetailsRulesTest {

  private static ProductDetails patched(String... patches) {
    ProductDetails details =
        DetailsRules.apply(
            ProductDetails.blank(new Decimals(2, 2)),
            ProductChange.of(Map.of(ProductField.NAME, "Lamp")));
    for (String patch : patches) {
      details =
          DetailsRules.apply(
              details,
              ProductJson.read(
                  Jsons.parse(("{" + patch + "}").replaceAll("([a-zA-Z]+):", "\"$1\":"))));
    }
    return details;
  }

  @ParameterizedTest(name = "{0} then {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          price:"19,99" | name:"a" | "19.99" null null
          price:"1.299,50" | name:"a" | "1299.50" null null
          price:199,discountPercent:10 | name:"a" | "199.00" "10" "179.10"
          price:199,discountPercent:10 | price:100 | "100.00" "10" "90.00"
          price:30,salePrice:20 | price:40 | "40.00" "50" "20.00"
          price:30,salePrice:20 | price:40,salePrice:20,discountPercent:33.33 | "40.00" "50" "20.00"
          price:100,discountPercent:10 | discountPercent:10,salePrice:80 | "100.00" "20" "80.00"
          price:100,discountPercent:10 | discountPercent:25,salePrice:90 | "100.00" "25" "75.00"
          price:100,discountPercent:10 | discountPercent:20,salePrice:80 | "100.00" "20" "80.00"
          price:100,discountPercent:10 | salePrice:null | "100.00" null null
          price:100,salePrice:80 | discountPercent:0 | "100.00" null null
          price:100,discountPercent:100 | name:"a" | "100.00" "100" "0.00"
          price:100,discountPercent:10 | price:null | null null null
          price:100,salePrice:100 | price:90,salePrice:null | "90.00" null null
          price:100,salePrice:100 | price:90 | "90.00" null null
          """)
  void derivesTheDiscountThatWasNotGiven(String first, String second, String expected) {
    JsonObject json = ProductJson.write(patched(first, second));
    assertThat(json.get("price") + " " + json.get("discountPercent") + " " + json.get("salePrice"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name:" " | name
          price:-1 | price
          price:"abc" | price
          price:"1,299" | price
          price:1.005 | price
          price:1e20 | price
          price:10,discountPercent:101 | discountPercent
          price:10,salePrice:11 | salePrice
          price:10,salePrice:5,discountPercent:10 | salePrice
          discountPercent:10 | discountPercent
          price:0,discountPercent:5,salePrice:-1 | salePrice
          buyUrl:"//example.com" | buyUrl
          specs:[{value:"x"}] | specs
          colour:"red" | colour
          published:"yes" | published
          """)
  void namesTheFieldAtFault(String patch, String field) {
    assertThatThrownBy(() -> patched(patch))
        .isInstanceOfSatisfying(
            Problem.class,
            problem ->
                assertThat(problem.faults())
                    .extracting(Problem.Fault::field)
                    .containsExactly(field));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Closed back; 32 ohm|ul[Closed back, 32 ohm]",
        "It is small. It fits; mostly.|p[It is small. It fits; mostly.]",
        "One~two~~- a~- b~Three|p[One, two]ul[a, b]p[Three]"
      })
  void shapesDescriptions(String text, String shape) {
    assertThat(
            Description.blocks(text.replace('~', '\n')).stream()
                .map(block -> (block.list() ? "ul" : "p") + block.lines())
                .collect(Collectors.joining()))
        .isEqualTo(shape);
  }

  @ParameterizedTest
  @CsvSource({
    "Crème brûlée set (2×), creme-brulee-set-2",
    "Чайник «Йога», чайник-йога",
    "헤드폰 200, 헤드폰-200",
    "!!!, product"
  })
  void makesSlugsInAnyScript(String name, String slug) {
    assertThat(Slugs.of(name, "product")).isEqualTo(slug);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void eachTextFieldHasItsLimitAndItsMessages(ProductField field) {

    assertThatThrownBy(
            () ->
                DetailsRules.apply(
                    patched(), ProductChange.of(Map.of(field, "x".repeat(field.limit() + 1)))))
        .hasMessageContaining("at most " + field.limit() + " characters");
    assertThat(
            new Bundles(Path.of("none"))
                .of(new Language(Locale.US, Locale.US))
                .word("field", field))
        .doesNotStartWith("field");
  }

  static List<ProductField> texts() {
    return ProductField.where(
        field ->
            field.type() instanceof TextType
                && !Set.of(TextType.DATE, TextType.BARCODE, TextType.PATHS).contains(field.type()));
  }
}
