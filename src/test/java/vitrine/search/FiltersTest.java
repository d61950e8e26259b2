package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.db.Paging;
import vitrine.json.Jsons;
import vitrine.language.Shown;
import vitrine.listing.Exhibit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;
import vitrine.listing.Sort;
import vitrine.spec.Audience;
import vitrine.support.Fixtures;

class FiltersTest extends OnSearch {
  private static final List<String> COLOURS = List.of("Red", "red", "Blue", "Green");
  private static final List<String> WEIGHTS = List.of("240 g", "500g", "1,2 kg", "2 lb", "750 g");

  @BeforeAll
  void fill() {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      add(
          "Bolt M" + i,
          "brand",
          "Brand " + random.nextInt(3),
          "category",
          "A > B" + random.nextInt(2),
          "price",
          random.nextInt(20),
          "published",
          i % 7 > 0,
          "specs",
          List.of(
              Map.of(
                  "name", "Colour", "value", i % 7 > 0 ? COLOURS.get(random.nextInt(4)) : "Secret"),
              Map.of("name", "Weight", "value", WEIGHTS.get(i % 5)),
              Map.of("name", "Finish", "value", "Kind " + random.nextInt(3)),
              Map.of("name", "Serial", "value", "No. " + i)));
    }
  }

  private static ProductQuery query(
      String category, List<String> brands, List<ProductQuery.Choice> choices) {
    return new ProductQuery(
        new ProductFilter(
            ProductFilter.Scope.PUBLISHED,
            "",
            "",
            category,
            Optional.empty(),
            Optional.of(BigDecimal.valueOf(15)),
            Selection.ANY,
            Optional.empty(),
            Sort.NAME),
        "bolt",
        brands,
        choices,
        false,
        Optional.empty(),
        Audience.EVERYONE);
  }

  private static ProductQuery.Choice values(String name, String... values) {
    return new ProductQuery.Choice(name, List.of(values), "", "", false);
  }

  private long total(ProductQuery query) {
    return find(query).page().total();
  }

  @Test
  void eachCountIsTheTotalWithThatValueAloneChosenForItsName() {
    List<String> brands = List.of("brand 0", "Brand 2");
    List<ProductQuery.Choice> choices = List.of(values("colour", "RED", "Blue"));
    Refinements all = find(query("A > B0", brands, choices)).refinements();
    assertThat(all.brands())
        .hasSize(3)
        .allMatch(
            brand -> brand.count() == total(query("A > B0", List.of(brand.value()), choices)));
    assertThat(all.categories())
        .hasSize(3)
        .allMatch(category -> category.count() == total(query(category.value(), brands, choices)));
    assertThat(facet(all, "Colour").values())
        .hasSize(3)
        .allMatch(
            colour ->
                colour.count()
                    == total(query("A > B0", brands, List.of(values("Colour", colour.value())))));
    assertThat(facet(all, "Finish").values())
        .isNotEmpty()
        .allMatch(
            finish ->
                finish.count()
                    == total(
                        query(
                            "A > B0",
                            brands,
                            List.of(choices.get(0), values("Finish", finish.value())))));
  }

  private static Refinements.Facet facet(Refinements all, String name) {
    return all.facets().stream().filter(facet -> facet.name().equals(name)).findAny().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "500 g, 1.2 kg, '500g|1,2 kg|2 lb|750 g'",
    "900, 1000, 2 lb",
    "'', 1 lb, 240 g",
    "2 lb, 32 oz, 2 lb"
  })
  void boundsHoldAcrossUnitsAndIncludeTheirEnds(String min, String max, String found) {
    assertThat(
            find(
                    query(
                        "",
                        List.of(),
                        List.of(new ProductQuery.Choice("weight", List.of(), min, max, false))))
                .page()
                .items()
                .stream()
                .map(listing -> listing.product().specs().get(1).value())
                .distinct())
        .containsExactlyInAnyOrder(found.split("\\|"));
  }

  @Test
  void aRangeIsInTheUsualUnitAndAnotherDimensionIsRefused() {
    assertThat(facet(find("").refinements(), "Weight").range())
        .isEqualTo(new Refinements.Range("g", new BigDecimal(240), new BigDecimal(1200)));
    assertThatThrownBy(
            () ->
                find(
                    query(
                        "",
                        List.of(),
                        List.of(new ProductQuery.Choice("Weight", List.of(), "2 m", "", false)))))
        .hasMessageContaining("10 g");
  }

  @Test
  void whatDividesNothingIsNotOfferedUnlessPinnedButCanBeFilteredBy() {
    assertThat(find("").refinements().facets())
        .extracting(Refinements.Facet::name)
        .containsExactlyInAnyOrder("Colour", "Weight", "Finish");
    app.searchTuning.change(
        STAFF,
        present ->
            present.with(Jsons.object("pinned", List.of("serial"), "hidden", List.of("Colour"))));
    assertThat(find("").refinements().facets())
        .extracting(Refinements.Facet::name)
        .startsWith("Serial")
        .doesNotContain("Colour");
    assertThat(total(query("", List.of(), List.of(values("Colour", "Blue"))))).isPositive();
    app.searchTuning.change(STAFF, present -> SearchSettings.NONE);
  }

  @Test
  void theNumberOfQueriesDoesNotGrowWithThePage() {
    ProductQuery all = ProductQuery.each(ProductFilter.Scope.ALL);
    find(all);
    assertThat(
            Stream.of(2, 50)
                .map(
                    size ->
                        queriesOf(
                            () ->
                                app.productSearch.products(STAFF, all, new Paging(1, size), true)))
                .distinct())
        .hasSize(1);
  }

  @Test
  void numbersInNamesSortByValue() {
    assertThat(names(find("")))
        .startsWith("Bolt M1; Bolt M2; Bolt M3")
        .contains("Bolt M9; Bolt M10");
  }

  @Test
  void theGalleryCountsAndPagesThePicturesThatItsReaderMaySee() {
    Stream.of("2", "2", "3")
        .forEach(id -> upload("a.jpg", Fixtures.photo(id), Map.of("product", id)));
    upload("b.jpg", Fixtures.photo("private"), Map.of("product", "2", "visibility", "private"));
    find("");
    Results<Exhibit> second =
        app.productSearch.pictures(
            Actor.VISITOR,
            ProductQuery.of(ProductFilter.Scope.PUBLISHED, ""),
            new Paging(2, 2),
            Map.of());
    assertThat(second.page().items())
        .extracting(exhibit -> exhibit.product().id())
        .containsExactly(3L);
    assertThat(second.refinements().categories().get(0))
        .isEqualTo(new Refinements.Count("A", Shown.of("A"), 3, false));
  }
}
