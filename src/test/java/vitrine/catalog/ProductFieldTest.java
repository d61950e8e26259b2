package vitrine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vitrine.account.Actor;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.support.InProcess;

class ProductFieldTest extends InProcess {
  private static final String GIVEN =
      """
      {"sku": "F-1", "name": "Lamp", "brand": "Lux", "category": "A > B", "moreCategories": "C", "price": "10.00",
       "discountPercent": "10", "published": false, "description": "Bright", "buyUrl": "https://shop.example/1",
       "specs": [{"name": "Power", "value": "5 W"}], "gtin": "96385074", "saleFrom": "2020-01-01",
       "saleUntil": "2090-01-01", "discontinued": true, "stock": 4, "mpn": "LX-1", "tiers": "10: 8.00"}
      """;

  static List<ProductField> flags() {
    return ProductField.where(field -> field.type() instanceof FlagType);
  }

  @ParameterizedTest
  @MethodSource("flags")
  void aFlagChangesNoOtherField(ProductField flag) {
    Product before = app.catalog.create(STAFF, change("name", "Lamp"));
    boolean flipped = !before.own().value(flag).asFlag();
    Product after = app.catalog.patch(STAFF, before.id(), change(flag.key(), flipped));
    assertThat(
            ProductField.where(
                field -> !after.own().value(field).equals(before.own().value(field))))
        .containsExactly(flag);
  }

  @Test
  void eachFieldHasAColumnOfItsOwnAndGoesIntoACopyOnlyIfItSaysSo() {
    JsonObject given = Jsons.parse(GIVEN).asJsonObject();
    assertThat(ProductField.where(field -> !given.containsKey(field.key())))
        .containsExactlyInAnyOrder(
            ProductField.SALE_PRICE, ProductField.PARENT_ID, ProductField.OPTIONS);
    Product stored = app.catalog.get(app.catalog.create(STAFF, ProductJson.read(given)).id());
    assertThat(ProductJson.write(stored.own())).containsAllEntriesOf(given);
    ProductDetails copy = app.catalog.duplicate(STAFF, stored.id()).own();
    assertThat(copy.without(List.of(ProductField.NAME)))
        .isEqualTo(
            stored.own().without(ProductField.ofOneItem()).without(List.of(ProductField.NAME)));
    assertThat(ProductField.ofOneItem()).contains(ProductField.SKU, ProductField.GTIN);
  }

  /**
   * A family goes through random patches. After each, sending the variant back as it came is no
   * change.
   */
  @Test
  void whateverAFamilyHoldsAVariantCanBeSentBackAsItCame() {
    Random random = new Random(25);
    List<String> patches =
        List.of(
            "price:100",
            "price:80",
            "price:null",
            "tiers:[{'quantity':5,'price':30}]",
            "tiers:null",
            "discountPercent:10",
            "salePrice:40",
            "salePrice:null",
            "saleFrom:'2080-01-01'",
            "saleFrom:null",
            "saleUntil:'2090-01-01'",
            "categories:['A','B']",
            "category:null",
            "brand:'Lux'",
            "brand:null",
            "specs:[{'name':'Power','value':'5 W'}]",
            "specs:null");
    long parent = app.catalog.create(STAFF, change("name", "Lamp")).id();
    long variant =
        app.catalog
            .create(STAFF, change("parentId", parent, "options", pairs("Colour", "Red")))
            .id();
    int applied = 0;
    for (int step = 0; step < 300; step++) {
      String patch = patches.get(random.nextInt(patches.size()));
      try {
        app.catalog.patchAsShown(
            STAFF,
            random.nextBoolean() ? parent : variant,
            ProductJson.read(
                Jsons.parse(("{'" + patch.replaceFirst(":", "':") + "}").replace('\'', '"'))));
        applied++;
      } catch (Problem refused) {
        assertThat(refused.faults()).as(patch).isNotEmpty();
      }
      Product before = app.catalog.get(variant);
      Pricing pricing = before.details().pricing();
      if (pricing.hasDiscount() && pricing.salePrice() == null) {
        // A discount that has no effect does not show, and "none" is the only way to remove it.
        continue;
      }
      Product after =
          app.catalog.patchAsShown(
              STAFF, variant, ProductJson.read(ProductJson.published(before.details())));
      assertThat(after.own()).as("step %d, after %s", step, patch).isEqualTo(before.own());
    }
    assertThat(applied).isGreaterThan(200);
  }

  @Test
  void aVisitorGetsNoDiscountBeforeItsDayAndNoCountOfDrafts() {
    long parent =
        app.catalog
            .create(
                STAFF,
                change("name", "Lamp", "price", 10, "salePrice", 7, "saleFrom", "2090-01-01"))
            .id();
    long variant =
        app.catalog
            .create(STAFF, change("parentId", parent, "options", pairs("Colour", "Red")))
            .id();
    app.catalog.create(
        STAFF, change("parentId", parent, "options", pairs("Colour", "Blue"), "published", false));
    Product seen = app.catalog.visibleTo(Actor.VISITOR, variant);
    assertThat(List.of(seen.resolved(), seen.details(), seen.head().own(), seen.head().resolved()))
        .noneMatch(details -> details.pricing().hasDiscount());
    assertThat(seen.head().variants().all()).isOne();
    assertThat(seen.inherits(ProductField.SALE_PRICE)).isTrue();
    assertThat(app.catalog.visibleTo(STAFF, variant).resolved().text(ProductField.SALE_PRICE))
        .isEqualTo("7.00");
  }
}
