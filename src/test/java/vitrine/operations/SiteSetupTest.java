package vitrine.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Selection;
import vitrine.problem.Problem;
import vitrine.search.SharedWords;
import vitrine.support.InProcess;
import vitrine.translation.Terms;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Params;

class SiteSetupTest extends InProcess {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_TITLE", "Given");
  }

  private void set(Object... namesAndValues) {
    app.setup.change(STAFF, present -> JsonChanges.site(Jsons.object(namesAndValues)));
  }

  @BeforeEach
  void reset() {
    deleteAllProducts();
    set("currency", null, "timeZone", "UTC", "languages", null, "footer", null);
  }

  @ParameterizedTest
  @CsvSource({
    "currency, Euro",
    "currency, ABC",
    "locale, german",
    "locale, de-DE-x-y",
    "timeZone, Mars/Olympus",
    "languages, xx",
    "languages, en-US"
  })
  void aBadValueIsNamedAndNothingChanges(String name, String value) {
    JsonObject before = app.setup.current();
    assertThatThrownBy(
            () ->
                set("footer", "New", name, name.equals("languages") ? List.of("de", value) : value))
        .isInstanceOfSatisfying(
            Problem.class,
            problem -> assertThat(problem.faults()).map(Problem.Fault::field).containsExactly(name))
        .hasMessageContaining(value);
    assertThat(app.setup.current()).isEqualTo(before);
  }

  @Test
  void theEnvironmentWinsAndValuesAreTakenInAnyCase() {
    set(
        "title",
        "Chosen",
        "currency",
        "eur",
        "timeZone",
        "europe/berlin",
        "languages",
        List.of("PT_br", "de", "de"));
    assertThat(
            Stream.of("title", "currency", "timeZone", "languages", "fixed")
                .map(name -> app.setup.current().get(name).toString().replace("\"", "")))
        .containsExactly("Given", "EUR", "Europe/Berlin", "[pt-BR,de]", "[title]");
  }

  @Test
  void anotherCurrencyKeepsEachPricesNumberAndRoundsDiscountsItsOwnWay() {
    long id =
        app.catalog
            .create(STAFF, change("name", "Bowl", "price", "999", "discountPercent", 15))
            .id();
    set("currency", "JPY");
    assertThat(app.catalog.get(id).pricing().price()).isEqualByComparingTo("999");
    assertThat(app.catalog.get(id).pricing().paid()).isEqualByComparingTo("849");
    set("currency", "USD");
    assertThat(app.catalog.get(id).pricing().paid()).isEqualByComparingTo("849.15");
  }

  @Test
  void aSaleRestsAgainInAZoneWhereItIsStillYesterday() {
    set("timeZone", "+14:00");
    app.catalog.create(
        STAFF,
        change(
            "name",
            "Bowl",
            "price",
            10,
            "salePrice",
            5,
            "saleFrom",
            LocalDate.ofInstant(clock.instant(), ZoneOffset.ofHours(14))));
    ProductQuery cheap = ListFilters.ofChange(Params.parse("maxPrice=6"), STAFF);
    assertThat(app.productSearch.count(cheap)).isOne();
    set("timeZone", "-12:00");
    assertThat(app.productSearch.count(cheap)).isZero();
  }

  @Test
  void theDemoBringsGermanAndTakesOnlyItsOwnAway() throws IOException {
    app.terms.change(STAFF, Locale.GERMAN, Map.of("Red", "Feuerrot"));
    app.demo.load(STAFF);
    assertThat(app.looks.site().languages()).containsExactly(Locale.GERMAN);
    assertThat(
            new SharedWords(app.index, app.terms, app.looks)
                .in(new Language(Locale.GERMAN, Locale.US)))
        .hasSizeGreaterThan(20)
        .noneMatch(SharedWords.Entry::missing);
    assertThat(
            app.productSearch.count(
                ProductQuery.of(ProductFilter.Scope.ALL, "")
                    .with(Selection.FAMILIES.lacking(Selection.Lack.TRANSLATION))))
        .isZero();
    app.demo.remove(STAFF);
    assertThat(app.looks.site().languages()).isEmpty();
    assertThat(app.textPages.headings()).isEmpty();
    assertThat(app.terms.of("de").values()).containsExactly(new Terms.Term("Red", "Feuerrot"));
  }
}
