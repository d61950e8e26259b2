package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.spec.Spec;
import vitrine.support.OnProducts;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

class BoundsTest extends OnProducts {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max.R=5 mOhm|A C",
        "min.R=1 MΩ|B",
        "min.R=4&max.R=8|A",
        "filter.R=5 MΩ|B",
        "min.T=100&max.T=110|A",
        "min.T=200 °F|A",
        "min.T=50&max.T=40|''",
        "filter.T=-|''"
      })
  void aRangeMeetsBoundsThatItOverlapsAndSeveralValuesDoIfOneDoes(String query, String skus) {
    run(
        "SKU;Name;Spec: R;Spec: T\n"
            + "A;Part;5 mΩ;-55°C ~ 150°C (TJ)\n"
            + "B;Part;5 MΩ;0 to 70 °C\n"
            + "C;Part;2 mΩ, 9 mΩ;-\n");
    await().until(() -> app.index.current().hasWords());
    List<Long> ids =
        app.productSearch.allIds(
            ListFilters.ofChange(
                Params.parse(query.replace(" ", "+").replace("Ω", "%CE%A9").replace("°", "%C2%B0")),
                STAFF));
    assertThat(ids.stream().map(id -> shown(id, "sku")).collect(Collectors.joining(" ")))
        .isEqualTo(skus);
  }

  @Test
  void optionsThatDifferByMilliAndMegaAreTwoVariants() {
    assertThat(
            counts(
                run(
                    "SKU,Name,Parent,Option 1 name,Option 1 value\n"
                        + "P,Resistor,,,\n"
                        + "A,,P,Value,5 mΩ\n"
                        + "B,,P,Value,5 MΩ\n")))
        .isEqualTo("3 0 0 0");
    assertThat(product("B").own().options()).containsExactly(new Spec("Value", "5 MΩ"));
  }
}
