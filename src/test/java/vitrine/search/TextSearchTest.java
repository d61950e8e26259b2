package vitrine.search;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.json.Jsons;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Results;

class TextSearchTest extends OnSearch {
  @BeforeAll
  void fill() {
    add("Men's boots", "sku", "HP-200");
    add("Boot wax", "description", "For the HP-200 and other boots.");
    add("Heater", "brand", "HP", "description", "200 W");
    Stream.of(
            "Garden pump",
            "Pumpkin knife",
            "Bump stop",
            "T-shirt",
            "Café table",
            "Washer DLEX8377BLUE",
            "Router AC 1750",
            "陶瓷茶壶",
            "ステンレスボトル",
            "Ear buds",
            "Sharp LC26DV24U television",
            "Haier TV DVD combo",
            "Spare batteries",
            "Sofa bed",
            "Auger 2.5 mm",
            "Auger 25 mm",
            "Inverter 1,200 W",
            "C++ (AND) guide")
        .forEach(this::add);
    add(
        "Kettle",
        "brand",
        "Kvist",
        "category",
        "Kitchen > Brewing",
        "specs",
        List.of(Map.of("name", "Colour", "value", "Vermilion")),
        "description",
        "With a gooseneck spout.");
    add("Ketle prototype", "published", false);
    app.catalog.setTrashed(STAFF, add("Kettel of old").id(), true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
HP-200|Men's boots; Boot wax|false
hp200|Men's boots; Boot wax|false
hp 200|Men's boots; Heater; Boot wax|false
men’s|Men's boots|false
mens boot|Men's boots|false
pump|Garden pump|false
pumps|Garden pump|false
pumpk|Pumpkin knife|false
tshirt|T-shirt|false
cafe|Café table|false
dle x8377-blue|Washer DLEX8377BLUE|false
ac1750|Router AC 1750|false
earbuds|Ear buds|false
battery|Spare batteries|false
茶壶|陶瓷茶壶|false
茶|陶瓷茶壶|false
ボトル|ステンレスボトル|false
kvist brewing vermilion gooseneck|Kettle|false
ketle|Kettle|true
kettel|Kettle|true
gardne pump|Garden pump|true
Kvist electric kettle 1.7 litre, boxed, free delivery|Kettle|true
-guide AND "c++"|C++ (AND) guide|false
auger 2.5 mm|Auger 2.5 mm|false
auger 2,5mm|Auger 2.5 mm|false
auger 25 mm|Auger 25 mm|false
inverter 1200|Inverter 1,200 W|false
prototype||true
*||true
""")
  void findsWhatWasMeantAndNothingElse(String search, String expected, boolean near) {
    Results<Hit> results = find(search);
    assertThat(names(results)).isEqualTo(requireNonNullElse(expected, ""));
    assertThat(results.near() || expected == null).isEqualTo(near);
  }

  @Test
  void aWholeModelNumberOutweighsCommonWords() {
    assertThat(names(find("LC26DV24U DVD combo"))).startsWith("Sharp");
  }

  @Test
  void synonymsFindEachOtherAtOnce() {
    assertThat(names(find("futon couch"))).isEmpty();
    app.searchTuning.change(
        STAFF,
        present ->
            present.with(Jsons.object("synonyms", List.of(List.of("sofa bed", "futon couch")))));
    assertThat(names(find("futon couches"))).isEqualTo("Sofa bed");
  }

  @Test
  void suggestionsTakeTheStartOfAWordAndNoDraft() {
    assertThat(
            app.productSearch.suggestions(
                Actor.VISITOR, ProductQuery.of(ProductFilter.Scope.PUBLISHED, "pump")))
        .extracting(listing -> listing.product().name())
        .containsExactly("Garden pump", "Pumpkin knife");
    assertThat(
            app.productSearch.suggestions(
                Actor.VISITOR, ProductQuery.of(ProductFilter.Scope.PUBLISHED, "ket")))
        .hasSize(1);
  }

  @Test
  void searchesAreCountedAndForgotten() {
    Stream.of("Lamp", "lamp", "Unicorn")
        .forEach(search -> app.searchLog.record(search, !search.equals("Unicorn")));
    assertThat(app.searchLog.mostFrequent())
        .containsExactly(
            new SearchLog.Entry("lamp", 2, true), new SearchLog.Entry("unicorn", 1, false));
    assertThat(app.searchLog.unanswered()).hasSize(1);
    sweepIn(Duration.ofDays(9));
    assertThat(app.searchLog.unanswered()).isEmpty();
  }
}
