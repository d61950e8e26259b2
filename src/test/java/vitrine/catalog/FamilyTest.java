package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.change.Families;
import vitrine.event.Event;
import vitrine.json.Jsons;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;

class FamilyTest extends InProcess {
  private long parent;
  private long red;

  @BeforeEach
  void family() {
    deleteAllProducts();
    parent =
        app.catalog
            .create(
                STAFF,
                change(
                    "name",
                    "Mug",
                    "sku",
                    "M",
                    "brand",
                    "Aurel",
                    "categories",
                    List.of("A > B", "C"),
                    "price",
                    20,
                    "discountPercent",
                    10,
                    "specs",
                    pairs("Weight", "1 kg", "Glaze", "Matt")))
            .id();
    red = variant("Red");
  }

  private long variant(String colour) {
    return app.catalog
        .create(STAFF, change("parentId", parent, "options", pairs("Colour", colour)))
        .id();
  }

  private String shown(long id, String names) {
    JsonObject json = ProductJson.published(app.catalog.get(id).details());
    return Arrays.stream(names.split(" "))
        .map(name -> json.get(name).toString().replace("\"", ""))
        .collect(Collectors.joining("|"));
  }

  /** Reads a product, changes some fields, and sends all of it back. */
  private void sendBack(long id, Object... changed) {
    app.catalog.patchAsShown(
        STAFF,
        id,
        ProductJson.read(
            Jsons.with(ProductJson.published(app.catalog.get(id).details()), changed)));
  }

  @Test
  void aVariantSentBackAsItCameGoesOnFollowingItsParent() {
    sendBack(red, "sku", "M-R", "specs", pairs("Weight", "2 kg", "Glaze", "Matt"));
    long sequence = app.events.lastSequence();
    app.catalog.patch(
        STAFF,
        parent,
        change(
            "name",
            "Cup",
            "brand",
            "Kvist",
            "price",
            30,
            "category",
            "D",
            "specs",
            pairs("Weight", "3 kg", "Glaze", "Gloss")));
    assertThat(shown(red, "name brand salePrice categories specs"))
        .isEqualTo(
            "Cup - Red|Kvist|27.00|[D,C]|[{name:Weight,value:2 kg},{name:Glaze,value:Gloss}]");
    assertThat(app.events.after(sequence, 9))
        .extracting(Event::subjectId)
        .containsExactlyInAnyOrder("" + parent, "" + red);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "price; 40; false; 40.00|null",
        "price; 40; true; 40.00|36.00",
        "discountPercent; 50; true; 100.00|50.00",
        "salePrice; 5; false; 100.00|5.00",
        "price; 20; false; 100.00|90.00"
      })
  void aPriceOrADiscountCanBeAVariantsOwnUntilItIsNull(
      String field, int value, boolean whole, String expected) {
    if (whole) {
      sendBack(red, field, value);
    } else {
      app.catalog.patchAsShown(STAFF, red, change(field, value));
    }
    app.catalog.patch(STAFF, parent, change("price", 100));
    assertThat(shown(red, "price salePrice")).isEqualTo(expected);
    app.catalog.patchAsShown(STAFF, red, change(field, null));
    assertThat(shown(red, "price salePrice")).isEqualTo("100.00|90.00");
  }

  @Test
  void theFirstCategoryIsReplacedAlone() {
    sendBack(red, "category", "X");
    sendBack(parent, "categories", List.of("Y", "y", "Z"));
    assertThat(shown(red, "categories") + shown(parent, "category categories"))
        .isEqualTo("[X,C]Y|[Y,Z]");
    sendBack(red, "category", null);
    assertThat(shown(red, "categories")).isEqualTo("[Y,Z]");
  }

  @Test
  void theRulesOfAFamilyHold() {
    assertThatThrownBy(() -> variant("RED"))
        .isInstanceOfSatisfying(
            Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.CONFLICT));
    long other = app.catalog.create(STAFF, change("name", "Other")).id();
    for (ProductChange wrong :
        List.of(
            change("parentId", red, "options", pairs("A", "b")),
            change("parentId", other, "options", pairs("A", "b")),
            change("parentId", parent),
            change("options", pairs("A", "b")),
            change("parentId", 99_999, "options", pairs("A", "b")),
            change("gtin", "4006381333932"),
            change("saleFrom", "2030-02-30"),
            change("saleFrom", "2030-02-02", "saleUntil", "2030-02-01"))) {
      assertThatThrownBy(() -> app.catalog.patch(STAFF, other, wrong))
          .isInstanceOfSatisfying(
              Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.INVALID));
    }
    assertThatThrownBy(
            () ->
                app.catalog.patch(
                    STAFF, parent, change("parentId", other, "options", pairs("A", "b"))))
        .hasMessageContaining("one level");
  }

  @Test
  void variantsGoAndComeBackWithTheirParent() {
    long blue = variant("Blue");
    app.catalog.setTrashed(STAFF, blue, true);
    app.catalog.patch(STAFF, parent, change("published", false));
    assertThat(app.catalog.get(red).isVisibleTo(Actor.VISITOR)).isFalse();
    assertThat(app.products.removedSince(Actor.VISITOR, Instant.EPOCH)).contains(parent, red, blue);
    app.catalog.patch(STAFF, parent, change("published", true));
    app.catalog.setTrashed(STAFF, parent, true);
    assertThat(app.productSearch.allIds(ProductQuery.each(ProductFilter.Scope.ALL))).isEmpty();
    app.catalog.setTrashed(STAFF, parent, false);
    assertThat(app.productSearch.allIds(ProductQuery.each(ProductFilter.Scope.PUBLISHED)))
        .containsExactly(parent, red);
    assertThat(app.products.removedSince(Actor.VISITOR, Instant.EPOCH)).doesNotContain(parent, red);
    app.catalog.setTrashed(STAFF, parent, true);
    sweepIn(Duration.ofDays(31));
    assertThat(app.catalog.byId(List.of(parent, red, blue))).isEmpty();
  }

  @Test
  void aVariantThatIsTakenOutKeepsItsValuesAndFiles() {
    MediaFile photo = upload("mug.jpg", Fixtures.photo("mug"), Map.of("product", "" + parent));
    app.productMedia.arrangeAsShown(STAFF, red, ProductFile.Shelf.GALLERY, List.of(photo.id()));
    assertThat(app.productMedia.listing(STAFF, app.catalog.get(red)).inheritedFields())
        .contains("gallery", "price", "categories");
    sendBack(red, "parentId", null);
    assertThat(shown(red, "name brand salePrice options")).isEqualTo("Mug - Red|Aurel|18.00|[]");
    assertThat(app.catalog.get(red).specs())
        .extracting(Spec::value)
        .containsExactly("Red", "1 kg", "Matt");
    assertThat(app.productMedia.listing(STAFF, app.catalog.get(red)).mainPicture().id())
        .isEqualTo(photo.id());
    assertThat(app.catalog.get(parent).family()).isFalse();
  }

  @Test
  void aPhotoNamedForAVariantGoesToItAloneAndIsCopiedWithTheFamily() {
    app.catalog.patch(STAFF, red, change("sku", "M-R", "gtin", "4006381333931"));
    Stream.of("M.jpg", "M-R_1.jpg")
        .forEach(name -> upload(name, Fixtures.photo(name), Map.of("match", "sku")));
    Product copy = app.catalog.duplicate(STAFF, parent);
    Product variant = app.families.variantsOf(STAFF, copy).get(0);
    assertThat(shown(variant.id(), "name sku gtin")).isEqualTo("Mug (copy) - Red|null|null");
    assertThat(
            app.productMedia.listings(STAFF, List.of(copy, variant)).stream()
                .map(listing -> listing.gallery().stream().map(MediaFile::name).toList()))
        .containsExactly(List.of("M.jpg"), List.of("M-R_1.jpg"));
  }

  @Test
  void gatheredProductsDifferInTheirOptionsAndShareTheRest() {
    List<Long> ids =
        Stream.of("S", "M")
            .map(
                size ->
                    app.catalog
                        .create(
                            STAFF,
                            change(
                                "name",
                                "Shirt " + size,
                                "brand",
                                "Lumo",
                                "specs",
                                pairs("Cloth", "Linen", "Size", size)))
                        .id())
            .toList();
    Product shirt = gather("Shirt", ids, "Variant");
    assertThat(shown(shirt.id(), "brand specs")).isEqualTo("Lumo|[{name:Cloth,value:Linen}]");
    assertThat(shown(ids.get(1), "name options")).isEqualTo("Shirt M|[{name:Size,value:M}]");
    assertThat(app.catalog.get(ids.get(1)).inherits(ProductField.BRAND)).isTrue();
  }

  @Test
  void twoVariantsCanSwapTheirSkusAndOptions() {
    long blue = variant("Blue");
    app.families.save(STAFF, parent, all -> variant -> change("sku", "V" + variant.id()));
    app.families.save(
        STAFF,
        parent,
        all ->
            variant ->
                change(
                    "sku",
                    "V" + (red + blue - variant.id()),
                    "options",
                    pairs("Colour", variant.id() == red ? "Blue" : "Red")));
    assertThat(shown(red, "name sku")).isEqualTo("Mug - Blue|V" + blue);
    assertThatThrownBy(() -> app.families.save(STAFF, parent, all -> variant -> change("sku", "m")))
        .hasMessageContaining("already belongs");
  }

  @Test
  void aFamilyOfAThousandOpensAndSavesWithTheQueriesOfASmallOne() {
    // The settings are read once, by whatever needs them first.
    app.looks.site();
    List<List<Integer>> counts =
        Stream.of(2, 10)
            .map(
                side -> {
                  long id =
                      app.catalog.create(STAFF, change("name", "Bolt", "sku", "B" + side)).id();
                  List<String> values =
                      IntStream.range(0, side).mapToObj(Integer::toString).toList();
                  assertThat(
                          app.families.combine(
                              STAFF,
                              id,
                              Stream.of("A", "B", "C")
                                  .map(name -> new Families.Axis(name, values))
                                  .toList()))
                      .isEqualTo(side * side * side);
                  return Stream.<Runnable>of(
                          () -> app.families.variantsOf(STAFF, app.catalog.get(id)),
                          () ->
                              app.families.save(
                                  STAFF, id, all -> variant -> change("price", variant.id())),
                          () -> app.catalog.patch(STAFF, id, change("brand", "Kvist")))
                      .map(this::queriesOf)
                      .toList();
                })
            .toList();
    assertThat(counts.get(1)).isEqualTo(counts.get(0)).allMatch(count -> count > 0 && count < 15);
    assertThatThrownBy(
            () ->
                app.catalog.create(
                    STAFF,
                    change(
                        "parentId",
                        app.catalog.bySku(List.of("B10")).get("b10").id(),
                        "options",
                        pairs("D", "1"))))
        .hasMessageContaining("at most 1000");
  }

  @Test
  void aCategoryMovesWithAllBelowItAndMergesIntoAnother() {
    long lookalike = app.catalog.create(STAFF, change("name", "Pan", "category", "A2 > B")).id();
    assertThat(finish(app.categories.move("a", "C > 5%")).products()).isEqualTo(1);
    assertThat(shown(red, "categories") + shown(lookalike, "category"))
        .isEqualTo("[C > 5% > B,C]A2 > B");
    finish(app.categories.move("C > 5% > B", "C"));
    assertThat(shown(parent, "categories")).isEqualTo("[C]");
    assertThatThrownBy(() -> app.categories.move("C", "x".repeat(256))).hasMessageContaining("255");
    assertThatThrownBy(() -> finish(app.categories.move("%", "D")))
        .hasMessageContaining("No product");
  }

  @Test
  void aRestingDiscountOutlivesBeingSentBackAsNone() {
    app.catalog.patch(STAFF, parent, change("saleFrom", "2999-01-01"));
    sendBack(parent);
    sendBack(red);
    assertThat(shown(red, "salePrice discountPercent")).isEqualTo("null|null");
    sendBack(parent, "saleFrom", null);
    assertThat(shown(red, "salePrice")).isEqualTo("18.00");
  }

  @ParameterizedTest
  @CsvSource({"salePrice, 5.00, 20.00|5.00", "discountPercent, 50, 20.00|10.00"})
  void aVariantsDiscountOnItsParentsPriceShowsInItsFormAndOutlivesSavingThat(
      String field, String value, String expected) {
    ProductDetails own = app.catalog.patchAsShown(STAFF, red, change(field, value)).own();
    Map<ProductField, String> form =
        ProductField.where(each -> each.type().isTyped()).stream()
            .collect(Collectors.toMap(each -> each, own::text));
    assertThat(form).containsValue(value);
    app.catalog.patch(STAFF, red, ProductChange.of(form).with(ProductField.SKU, "M-R"));
    sendBack(red);
    assertThat(shown(red, "price salePrice")).isEqualTo(expected);
    assertThat(app.catalog.get(red).own().pricing()).isEqualTo(own.pricing());
    sendBack(red, field.equals("salePrice") ? "discountPercent" : "salePrice", null);
    assertThat(shown(red, "salePrice")).isEqualTo("18.00");
  }

  @Test
  void aVariantCanBeRenamedThoughItsParentsPriceHasFallenBelowItsSalePrice() {
    app.catalog.patch(STAFF, red, change("salePrice", 15));
    app.catalog.patch(STAFF, parent, change("price", 12));
    assertThat(app.catalog.patch(STAFF, red, change("name", "Ruby")).name()).isEqualTo("Ruby");
  }

  @Test
  void aVariantThatGetsItsOwnPriceKeepsTheSaleThatIsToCome() {
    long blue = variant("Blue");
    app.catalog.patch(STAFF, parent, change("saleFrom", "2999-01-01"));
    sendBack(red, "price", 40);
    reprice("100", blue);
    for (long id : List.of(red, blue)) {
      assertThat(shown(id, "price salePrice saleFrom")).isEqualTo("40.00|null|2999-01-01");
      assertThat(app.catalog.get(id).resolved().text(ProductField.SALE_PRICE)).isEqualTo("36.00");
    }
  }

  @Test
  void repricingAParentMovesTheSalePriceOfAVariantThatHasItsPrice() {
    app.catalog.patch(STAFF, red, change("salePrice", 15));
    reprice("100", parent);
    assertThat(shown(red, "price salePrice")).isEqualTo("40.00|30.00");
    assertThat(app.catalog.get(red).inherits(ProductField.PRICE)).isTrue();
  }

  @Test
  void aVariantThatLeavesAHiddenOrDiscontinuedFamilyStaysSo() {
    app.catalog.patch(STAFF, parent, change("published", false, "discontinued", true));
    app.families.takeOut(STAFF, parent, Set.of(red));
    assertThat(shown(red, "published discontinued")).isEqualTo("false|true");
  }

  @Test
  void specificationsOfOneNameAreInheritedOrOwnTogether() {
    sendBack(red, "specs", pairs("Weight", "1 kg", "Glaze", "Matt", "Glaze", "Speckled"));
    assertThat(app.catalog.get(red).specs())
        .extracting(Spec::value)
        .containsExactly("1 kg", "Matt", "Speckled");
    List<Long> ids =
        Stream.of(pairs("Port", "USB"), pairs("Port", "USB", "Port", "HDMI"))
            .map(
                specs ->
                    app.catalog
                        .create(STAFF, change("name", "Hub " + specs.size(), "specs", specs))
                        .id())
            .toList();
    gather("Hub", ids, "Model");
    assertThat(app.catalog.get(ids.get(1)).specs())
        .extracting(Spec::value)
        .containsExactly("USB", "HDMI");
  }
}
