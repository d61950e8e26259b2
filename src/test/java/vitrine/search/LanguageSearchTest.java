package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.language.Language;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;

class LanguageSearchTest extends OnSearch {

  @BeforeAll
  void fill() {
    app.index.start();
    add(
        "Garden chair",
        "translations",
        named("Gartenstuhl mit Lehnen", "Öländsk stol"),
        "category",
        "Garden > Seats",
        "brand",
        "Red",
        "specs",
        pairs("Colour", "Red", "Material", "Stainless steel", "Weight", "2 kg"));
    add(
        "Zinc bucket",
        "translations",
        named("Ölkanne", "Zinkhink"),
        "category",
        "Garden",
        "specs",
        pairs("Colour", "Yellow"));
    add("Plain hose", "specs", pairs("Colour", "Black"));
    add(
        "Secret plan",
        "published",
        false,
        "translations",
        named("Geheimplan", "Hemlig"),
        "specs",
        pairs("Colour", "Mauve"));
    find("");
    // The index was built for one language, and must follow.
    app.looks.choose(Map.of("languages", "de,sv"));
    app.terms.change(
        STAFF,
        Locale.GERMAN,
        Map.of(
            "colour",
            "Farbe",
            "Red",
            "Rot",
            "Yellow",
            "Gelb",
            "Black",
            "Schwarz",
            "Stainless steel",
            "Rostfreier Stahl",
            "Garden",
            "Garten",
            "Mauve",
            "Malve"));
  }

  private static Object named(String german, String swedish) {
    return Map.of("de", Map.of("name", german), "sv", Map.of("name", swedish));
  }

  private Language language(String tag) {
    return Language.of(Locale.forLanguageTag(tag), app.looks.site());
  }

  private Results<Hit> find(String tag, String search) {
    return find(ProductQuery.of(ProductFilter.Scope.PUBLISHED, search).in(language(tag)));
  }

  @ParameterizedTest
  @CsvSource({
    "de, Gartenstühle, Garden chair",
    "de-AT, lehne, Garden chair",
    "de, garden chairs, Garden chair",
    "de, oelkanne, Zinc bucket",
    "de, gelbe Ölkannen, Zinc bucket",
    "de, stahl, Garden chair",
    "de, Stühle, Garden chair",
    "de, Kanne, Zinc bucket",
    "de, rostfr, Garden chair",
    "de, schwarzer hose, Plain hose",
    "sv, stolar, Garden chair",
    "en, gartenstuhl, ''",
    "sv, gartenstuhl, ''",
    "de, geheimplan, ''",
    "de, malve, ''"
  })
  void aProductIsFoundByItsOwnWordsItsSharedOnesAndTheMainLanguages(
      String tag, String search, String found) {
    assertThat(names(find(tag, search))).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({
    "en, Garden chair; Plain hose; Zinc bucket",
    "de, Garden chair; Zinc bucket; Plain hose",
    "sv, Plain hose; Zinc bucket; Garden chair"
  })
  void namesSortAsTheyAreShownByTheRulesOfTheLanguage(String tag, String order) {
    assertThat(names(find(tag, ""))).isEqualTo(order);
  }

  @Test
  void filtersKeepTheirValuesAndSortByTheirLabels() {
    Refinements all = find("de", "").refinements();
    Refinements.Facet colour =
        all.facets().stream()
            .filter(facet -> facet.name().equals("Colour"))
            .findAny()
            .orElseThrow();
    assertThat(colour.label()).hasToString("Farbe");
    assertThat(colour.values())
        .map(count -> count.value() + "=" + count.label())
        .containsExactly("Yellow=Gelb", "Red=Rot", "Black=Schwarz");
    assertThat(all.categories())
        .map(count -> count.label().text())
        .containsExactly("Garten", "Garten > Seats");
    assertThat(all.brands()).map(count -> count.label().text()).containsExactly("Red");
  }

  @Test
  void whatIsMissingIsListedWithoutFiguresAndBrands() {
    assertThat(
            names(
                find(
                    ProductQuery.of(ProductFilter.Scope.PUBLISHED, "")
                        .with(Selection.FAMILIES.lacking(Selection.Lack.TRANSLATION)))))
        .isEqualTo("Plain hose");
    SharedWords words = new SharedWords(app.index, app.terms, app.looks);
    assertThat(
            words.in(language("de")).stream()
                .filter(SharedWords.Entry::missing)
                .map(SharedWords.Entry::word))
        .containsExactly("Seats", "Material", "Weight");
    assertThat(words.countMissing(List.of(language("de-AT")))).isEqualTo(3);
  }
}
