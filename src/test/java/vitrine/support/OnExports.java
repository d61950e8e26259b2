package vitrine.support;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import vitrine.catalog.Product;
import vitrine.export.ExportTable;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;

/** Tests that export a few awkward products. */
public abstract class OnExports extends OnSheets {
  @BeforeEach
  void fill() {
    Product marked =
        app.catalog.create(
            STAFF,
            change(
                "sku",
                "007",
                "name",
                "=SUM(A1) Ωμέγα Жук",
                "brand",
                "'@home",
                "category",
                "Cups, mugs > Tall",
                "price",
                "1299.50",
                "discountPercent",
                "12.5",
                "description",
                "- <b>not HTML</b>\n\n\"quoted\"; &amp;",
                "specs",
                List.of(
                    Jsons.object("name", "Price", "value", "-5"),
                    Jsons.object("name", "Note", "value", "[clear]"))));
    upload(
        "red, large.jpg", Fixtures.photo("export"), Map.of("product", Long.toString(marked.id())));
    app.catalog.create(
        STAFF, change("name", "Twin", "price", 30, "salePrice", "19.99", "published", false));
    app.catalog.create(STAFF, change("name", "Twin", "price", 0));
    app.catalog.create(STAFF, change("name", "On request", "sku", "1.2E+12"));
  }

  protected ExportTable table() {
    return new ExportTable(
        app.products,
        STAFF,
        app.productSearch.outline(STAFF, ProductQuery.each(ProductFilter.Scope.ALL)),
        app.wording.translator(Language.mainOf(app.looks.site())),
        List.of());
  }
}
