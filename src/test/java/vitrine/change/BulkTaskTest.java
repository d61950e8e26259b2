package vitrine.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.history.Change;
import vitrine.listing.ProductQuery;
import vitrine.spec.Spec;
import vitrine.support.OnProducts;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

class BulkTaskTest extends OnProducts {
  private Change filtered(BulkEdit edit, String query) {
    ProductQuery list = ListFilters.ofChange(Params.parse(query + "&collapse=true"), STAFF);
    return finish(
        new BulkTask(edit, app.productSearch.targets(list, app.productSearch.allIds(list), true)));
  }

  @BeforeAll
  void startTheIndex() {
    app.index.start();
  }

  @BeforeEach
  void awaitTheIndex() {
    await().until(() -> app.index.current().hasWords());
  }

  @Test
  void repricingReachesVariantsOnceAndNamesWhatHasNoPrice() {
    long parent = create("price", 30, "salePrice", 20);
    long bare = create("name", "Bare");
    long following = variant(parent, "S");
    long priced = variant(parent, "L", "price", 50);
    Change change = reprice("+10 %", following, priced, bare, parent);
    assertThat(items(change))
        .containsExactly(
            "price 30.00>33.00",
            "salePrice 20.00>22.00",
            "price 50.00>55.00",
            "price > bulk.reprice.no-price");
    assertThat(List.of(change.products(), change.skipped())).containsExactly(2L, 1L);
    assertThat(shown(following, "price salePrice")).isEqualTo("33.00|22.00");
  }

  @Test
  void repricingOneBrandLeavesTheOtherBrandsVariantsTheirPrices() {
    long parent = create("brand", "Acme", "price", 10);
    List<Long> all =
        List.of(
            parent,
            variant(parent, "S"),
            variant(parent, "M", "brand", "Other"),
            variant(parent, "L", "brand", "Other", "price", 20));
    Change change = filtered(BulkEdit.of(Repricing.of("value", "10")), "brand=Acme");
    assertThat(all.stream().map(id -> shown(id, "price")))
        .containsExactly("11.00", "11.00", "10.00", "20.00");
    undo(change);
    assertThat(app.catalog.get(all.get(2)).inherits(ProductField.PRICE)).isTrue();
    filtered(BulkEdit.of(Repricing.of("value", "50")), "brand=Other");
    assertThat(all.stream().map(id -> shown(id, "price")))
        .containsExactly("10.00", "10.00", "15.00", "30.00");
  }

  @Test
  void aParentStaysWhereItWouldTakeVariantsOutsideTheFilterAlong() {
    long parent = create("brand", "Acme");
    List<Long> all = List.of(parent, variant(parent, "S"), variant(parent, "M", "brand", "Other"));
    Change change = filtered(BulkEdit.of(change("discontinued", true)), "brand=Acme");
    assertThat(all.stream().map(id -> app.catalog.get(id).discontinued()))
        .containsExactly(false, true, false);
    assertThat(items(change)).contains(" > change.family.split");
  }

  @ParameterizedTest
  @CsvSource({
    "'', New, New|Sale",
    "Sale, New, Kitchen > Cups|New",
    "Sale, '', Kitchen > Cups|null",
    "kitchen, New, New|Sale"
  })
  void aNewCategoryTakesThePlaceOfTheOneThatTheListWasFilteredBy(
      String filter, String value, String expected) {
    long id = create("categories", List.of("Kitchen > Cups", "Sale"));
    finish(
        new BulkTask(
            new BulkEdit(change("category", value), List.of(), Optional.empty(), filter),
            Targets.families(List.of(id))));
    assertThat(shown(id, "category moreCategories")).isEqualTo(expected);
  }

  @Test
  void aDiscountShowsThoughAnEarlierSaleHasEnded() {
    long id =
        create(
            "price", 10, "discountPercent", 5, "saleFrom", "2001-01-01", "saleUntil", "2001-02-01");
    set(change("discountPercent", 20), id);
    assertThat(shown(id, "salePrice saleUntil")).isEqualTo("8.00|null");
  }

  @ParameterizedTest
  @CsvSource({"2999-03-01, 2999-03-31, null|2999-03-01", "2001-03-01, 2001-03-31, 5.00|null"})
  void aVariantsOwnDiscountKeepsItsParentsDatesUnlessTheyAreOver(
      String from, String until, String expected) {
    long parent = create("price", 10, "discountPercent", 10, "saleFrom", from, "saleUntil", until);
    List<Long> variants =
        List.of(
            variant(parent, "API"),
            variant(parent, "form"),
            variant(parent, "grid"),
            variant(parent, "bulk"),
            variant(parent, "new", "salePrice", 5),
            variant(parent, "sheet", "sku", "V"));
    edit(variants.get(0), "salePrice", 5);
    app.catalog.patch(
        STAFF, variants.get(1), change("salePrice", 5, "saleFrom", "", "saleUntil", ""));
    app.families.save(
        STAFF,
        parent,
        all ->
            variant ->
                variant.id() == variants.get(2) ? change("salePrice", 5) : ProductChange.NONE);
    set(change("discountPercent", 50), variants.get(3));
    run("SKU,Sale price\nV,5\n");
    assertThat(variants.stream().map(id -> shown(id, "salePrice saleFrom"))).containsOnly(expected);
  }

  @Test
  void aSpecificationIsSetInItsPlaceAndRemoved() {
    long parent = create("specs", pairs("Type", "N-ch", "RoHS", "no"));
    long own = variant(parent, "S", "specs", pairs("Type", "P-ch"));
    long following = variant(parent, "M");
    Targets family = Targets.families(List.of(parent));
    assertThat(items(finish(new BulkTask(BulkEdit.of(new Spec("type", "N")), family))))
        .containsExactly("spec.Type N-ch>N", "spec.Type P-ch>N");
    assertThat(shown(following, "specs")).isEqualTo("[{name:Type,value:N},{name:RoHS,value:no}]");
    assertThat(
            items(
                finish(
                    new BulkTask(
                        BulkEdit.of(new Spec("Type", "")), Targets.families(List.of(following))))))
        .containsExactly("spec.Type > change.inherited");
    finish(new BulkTask(BulkEdit.of(new Spec("Type", "")), family));
    assertThat(shown(own, "specs")).isEqualTo("[{name:RoHS,value:no}]");
  }

  @Test
  void aFamilysStockGoesToItsVariants() {
    long parent = create();
    long small = variant(parent, "S");
    set(change("stock", 4), parent);
    assertThat(shown(parent, "stock") + " " + shown(small, "stock")).isEqualTo("null 4");
  }

  @Test
  void theSameRequestMakesOneChange() {
    long id = create("price", 10);
    Supplier<Task> task =
        () -> new BulkTask(BulkEdit.of(Repricing.of("value", "10")), Targets.families(List.of(id)));
    assertThat(app.changes.start(STAFF, Optional.of("key"), task))
        .isEqualTo(app.changes.start(STAFF, Optional.of("key"), task));
    assertThat(shown(id, "price")).isEqualTo("11.00");
  }

  @Test
  void aVariantWithAnotherStatusKeepsItsOwnValuesAndGoesOnInheritingTheRest() {
    long parent = create("price", 10);
    List<Long> drafts =
        List.of(
            variant(parent, "S", "published", false),
            variant(parent, "M", "published", false, "price", 30, "category", "Own"));
    filtered(BulkEdit.of(Repricing.of("value", "10")), "status=published");
    filtered(BulkEdit.of(change("category", "Misc")), "lacks=category");
    assertThat(drafts.stream().map(id -> shown(id, "price category")))
        .containsExactly("11.00|Misc", "30.00|Own");
  }

  @Test
  void aFilteredDiscountLeavesTheOtherVariantsTheirParentsPrice() {
    long parent = create("price", 10);
    List<Long> variants =
        List.of(variant(parent, "S", "stock", 1), variant(parent, "M", "stock", 0));
    filtered(BulkEdit.of(change("discountPercent", 10)), "stock=in");
    edit(parent, "price", 20);
    assertThat(variants.stream().map(id -> shown(id, "price salePrice")))
        .containsExactly("20.00|18.00", "20.00|null");
  }

  @Test
  void aFamilysDiscountEndsAVariantsOldSaleAndIsNotTheVariantsToRemove() {
    long parent = create("price", 10);
    long small = variant(parent, "S", "saleUntil", "2001-01-01");
    set(change("discountPercent", 30), parent);
    assertThat(shown(small, "salePrice")).isEqualTo("7.00");
    assertThat(items(set(change("discountPercent", null), small)))
        .containsExactly("discountPercent > change.inherited");
  }
}
