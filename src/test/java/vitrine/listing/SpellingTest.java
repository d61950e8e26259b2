package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.support.OnProducts;

class SpellingTest extends OnProducts {
  private String filters(ProductFilter.Scope scope) {
    Refinements found = app.productSearch.overview(scope);
    return Stream.of(
            found.brands().stream().map(Refinements.Count::value),
            found.categories().stream().map(Refinements.Count::value),
            found.facets().stream()
                .flatMap(facet -> Stream.of(facet.name(), facet.values().get(0).value())))
        .flatMap(texts -> texts)
        .collect(Collectors.joining("|"));
  }

  @Test
  void theFiltersFollowANewSpellingAtOnceButNeverADrafts() {
    app.index.start();
    await().until(() -> app.index.current().hasWords());
    long first =
        create("brand", "Acme", "category", "Tshirts > Kids", "specs", pairs("rohs", "no"));
    long second = create("brand", "Acme", "specs", pairs("rohs", "yes"));
    assertThat(filters(ProductFilter.Scope.ALL)).isEqualTo("Acme|Tshirts|Tshirts > Kids|rohs|no");
    finish(app.categories.move("Tshirts", "TShirts"));
    edit(first, "brand", "ACME", "specs", pairs("RoHS", "No"));
    edit(second, "brand", "ACME", "specs", pairs("RoHS", "Yes"));
    IntStream.range(0, 3).forEach(i -> create("brand", "aCME", "published", false));
    assertThat(filters(ProductFilter.Scope.PUBLISHED))
        .isEqualTo("ACME|TShirts|TShirts > Kids|RoHS|No");
  }
}
