package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.catalog.Product;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;
import vitrine.listing.Sort;
import vitrine.spec.Audience;
import vitrine.support.Fixtures;

class FamilySearchTest extends OnSearch {
  private static final ZoneId ZONE = ZoneId.of("Pacific/Kiritimati");

  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_TIME_ZONE", ZONE.getId());
  }

  @BeforeEach
  void empty() {
    deleteAllProducts();
  }

  private Product variant(Product parent, String colour, String size, int price) {
    return add(
        "",
        "parentId",
        parent.id(),
        "price",
        price,
        "options",
        pairs("Colour", colour, "Size", size));
  }

  private static ProductQuery chosen(Sort sort, String... namesAndValues) {
    return new ProductQuery(
        new ProductFilter(
            ProductFilter.Scope.PUBLISHED,
            "",
            "",
            "",
            Optional.empty(),
            Optional.empty(),
            Selection.FAMILIES.withoutDiscontinued(),
            Optional.empty(),
            sort),
        "",
        List.of(),
        pairs(namesAndValues).stream()
            .map(
                pair ->
                    new ProductQuery.Choice(
                        pair.get("name"), List.of(pair.get("value")), "", "", false))
            .toList(),
        false,
        Optional.empty(),
        Audience.EVERYONE);
  }

  private String targets(Results<Hit> results) {
    return results.page().items().stream()
        .map(hit -> hit.target().name())
        .collect(Collectors.joining("; "));
  }

  @Test
  void aFamilyIsOneItemThatLeadsToTheVariantWhichWasAskedFor() {
    Product hoodie = add("Hoodie", "sku", "H-1");
    variant(hoodie, "Red", "S", 30);
    Product blue = variant(hoodie, "Blue", "M", 10);
    app.catalog.patch(STAFF, blue.id(), change("sku", "ZX-77"));
    upload("blue.jpg", Fixtures.photo("blue"), Map.of("product", "" + blue.id()));
    add("Cap", "price", 20, "specs", pairs("Colour", "Red"));
    assertThat(Stream.of("hoodie", "H-1", "red hoodie", "zx77").map(this::find).map(this::targets))
        .containsExactly("Hoodie", "Hoodie", "Hoodie - Red, S", "Hoodie - Blue, M");
    assertThat(find("hoodie").page().items().get(0).mainPicture().name()).isEqualTo("blue.jpg");
    assertThat(targets(find(chosen(Sort.PRICE)))).isEqualTo("Hoodie; Cap");
    assertThat(targets(find(chosen(Sort.PRICE, "Colour", "red"))))
        .isEqualTo("Cap; Hoodie - Red, S");
    assertThat(targets(find(chosen(Sort.NAME, "Colour", "Red", "Size", "M")))).isEmpty();
    app.catalog.patch(STAFF, hoodie.id(), change("discontinued", true));
    assertThat(targets(find(chosen(Sort.NAME))) + targets(find("hoodie"))).isEqualTo("CapHoodie");
  }

  @Test
  void eachCountIsOfTheFamiliesThatItsValueFinds() {
    Random random = new Random(5);
    List<String> colours = List.of("Red", "Blue", "Green");
    for (int i = 0; i < 15; i++) {
      Product parent = add("Shirt " + i);
      for (int cell = 0; cell < 9; cell++) {
        if (random.nextInt(3) == 0) {
          app.catalog.patch(
              STAFF,
              variant(parent, colours.get(cell / 3), "S" + cell % 3, 5).id(),
              change("published", random.nextInt(5) > 0));
        }
      }
    }
    Refinements all = find(chosen(Sort.NAME, "Size", "S1")).refinements();
    assertThat(all.facets()).hasSize(2);
    all.facets()
        .forEach(
            facet ->
                assertThat(facet.values())
                    .hasSize(3)
                    .allMatch(
                        value ->
                            value.count()
                                == find(facet.name().equals("Size")
                                        ? chosen(Sort.NAME, "Size", value.value())
                                        : chosen(Sort.NAME, "Size", "S1", "Colour", value.value()))
                                    .page()
                                    .total()));
  }

  @Test
  void aSaleBeginsAndEndsAtTheSitesMidnightInTheListAndTheLog() {
    LocalDate day = LocalDate.ofInstant(clock.instant(), ZONE).plusDays(2);
    Product lamp = add("Lamp", "price", 30, "salePrice", 10, "saleFrom", day, "saleUntil", day);
    add("", "parentId", lamp.id(), "options", pairs("Colour", "Red"));
    add("Cap", "price", 20);
    List<String> seen = new ArrayList<>();
    for (Instant time :
        List.of(
            day.atStartOfDay(ZONE).toInstant().minusSeconds(60),
            day.atStartOfDay(ZONE).toInstant(),
            day.plusDays(1).atStartOfDay(ZONE).toInstant())) {
      long sequence = app.events.lastSequence();
      clock.skip(Duration.between(clock.instant(), time));
      seen.add(
          names(find(chosen(Sort.PRICE)))
              + " "
              + app.catalog.get(lamp.id()).leastPaid().intValue()
              + " "
              + app.events.after(sequence, 9).size());
    }
    assertThat(seen).containsExactly("Cap; Lamp 30 0", "Lamp; Cap 10 2", "Cap; Lamp 30 2");
  }

  @Test
  void aFamilysOwnPageHasTheSaleFromMidnightThoughNoListWasAskedFor() {
    LocalDate day = LocalDate.ofInstant(clock.instant(), ZONE).plusDays(2);
    Product lamp = add("Lamp", "price", 30, "salePrice", 10, "saleFrom", day, "saleUntil", day);
    add("", "parentId", lamp.id(), "options", pairs("Colour", "Red"));
    clock.skip(Duration.between(clock.instant(), day.atStartOfDay(ZONE).toInstant()));
    assertThat(app.catalog.visibleTo(STAFF, lamp.id()).leastPaid()).isEqualByComparingTo("10");
    clock.skip(Duration.ofDays(1));
    assertThat(app.products.listings(STAFF, List.of(lamp.id())).get(0).product().leastPaid())
        .isEqualByComparingTo("30");
  }

  @Test
  void aBrandThatOneVariantHasLeadsToIt() {
    Product hoodie = add("Hoodie", "brand", "Lumo");
    variant(hoodie, "Red", "S", 10);
    app.catalog.patch(STAFF, variant(hoodie, "Blue", "M", 30).id(), change("brand", "Kvist"));
    ProductQuery byBrand =
        new ProductQuery(
            chosen(Sort.NAME).filter(),
            "",
            List.of("Kvist"),
            List.of(),
            false,
            Optional.empty(),
            Audience.EVERYONE);
    assertThat(targets(find(byBrand))).isEqualTo("Hoodie - Blue, M");
  }
}
