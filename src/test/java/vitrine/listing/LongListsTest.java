package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.db.Paging;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

/** A list keeps only its first items until a later page is asked for. */
class LongListsTest extends OnLists {
  private static final int PRODUCTS = 530;

  @ParameterizedTest
  @ValueSource(ints = {7, 24, 48, 100, 200})
  void thePagesOfAnySizeGiveEachProductOnceAndInOrder(int size) {
    List<String> skus =
        IntStream.range(0, PRODUCTS).mapToObj(weight -> "P" + weight * 37 % PRODUCTS).toList();
    run(
        IntStream.range(0, PRODUCTS)
            .mapToObj(weight -> skus.get(weight) + ",Part," + (weight + 1) + " g")
            .sorted()
            .collect(Collectors.joining("\n", "SKU,Name,Spec: Weight\n", "")));
    ProductQuery byWeight =
        ListFilters.ofChange(new Params(Map.of("sort", List.of("spec.Weight"))), Actor.VISITOR);
    assertThat(
            IntStream.rangeClosed(1, PRODUCTS / size + 2)
                .mapToObj(
                    number ->
                        app.productSearch
                            .products(Actor.VISITOR, byWeight, new Paging(number, size), true)
                            .page())
                .peek(page -> assertThat(page.total()).isEqualTo(PRODUCTS))
                .flatMap(page -> page.items().stream())
                .map(hit -> hit.product().sku()))
        .containsExactlyElementsOf(skus);
  }
}
