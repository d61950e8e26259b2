package vitrine.importing.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.shop.PlainRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Plans the rows that name no parent. Each is matched by its SKU, or else by its id, or else by its
 * name and brand.
 */
final class ProductPlanner {
  private final PlanContext sheet;
  private final Columns columns;
  private final RowPlanner planner;

  ProductPlanner(PlanContext sheet) {
    this.sheet = sheet;
    columns = sheet.columns();
    planner = sheet.planner();
  }

  void plan(List<PlainRow> rows) {
    Map<String, Product> bySku =
        sheet.bySku(
            rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(row.sku()), row.variantSkus().stream()))
                .toList());
    List<Product> byName =
        sheet
            .catalog()
            .namedLike(
                rows.stream()
                    .filter(row -> row.sku().isEmpty())
                    .map(row -> text(ColumnMeaning.NAME, row))
                    .toList());
    ExportedRows exported = sheet.exported(rows);
    NamedFiles files =
        sheet.files(
            Stream.of(
                    bySku.values().stream().flatMap(found -> Stream.of(found, found.head())),
                    byName.stream(),
                    exported.products())
                .flatMap(some -> some),
            rows.stream().flatMap(row -> sheet.withDocuments(row.pictures(), row).stream()));
    for (PlainRow row : rows) {
      planner.attempt(
          row.cells(),
          () ->
              plan(
                  row,
                  row.sku().isEmpty()
                      ? parentOfItsVariants(row, bySku)
                          .or(() -> matchWithoutSku(row, exported, byName))
                      : exported
                          .match(row)
                          .or(() -> Optional.ofNullable(bySku.get(Text.key(row.sku()))))
                          .or(() -> gettingItsFirstSku(row, exported)),
                  files));
    }
  }

  private void plan(PlainRow row, Optional<Product> product, NamedFiles files) {
    if (product.isEmpty()) {
      requireSameSku(row);
    }
    RowPatch.Role role = roleOf(row, product);
    if (role == RowPatch.Role.VARIANT && columns.cell(ColumnMeaning.PARENT, row.cells()).clears()) {
      throw Problem.field("parentId", "import.parent.cleared");
    }
    ProductChange patch = planner.read(row, product, role, row.sku());
    if (row.standsIn() && product.isPresent()) {
      patch = patch.without(ProductField.PRICING).without(List.of(ProductField.PUBLISHED));
    }
    if (!row.sku().isEmpty() && product.filter(found -> found.sku().isEmpty()).isPresent()) {
      patch = patch.with(ProductField.SKU, row.sku());
    }
    boolean isNameless = product.isEmpty() && !patch.has(ProductField.NAME) && !row.sku().isEmpty();
    if (isNameless) {
      sheet.report().countNameless();
    }
    if (isNameless && sheet.options().nameFromSku()) {
      patch = patch.with(ProductField.NAME, row.sku());
    } else if (isNameless && role == RowPatch.Role.PARENT) {
      // Refusing the parent would lose all its variants.
      sheet
          .report()
          .warn(
              row.number(),
              columns.header(ColumnMeaning.NAME),
              "import.parent.nameless",
              row.sku());
      patch = patch.with(ProductField.NAME, row.sku());
    }
    NamedFiles.Added added = sheet.newFiles(files, row, row.pictures(), product);
    planner.remember(
        row,
        planner.plan(row.cells(), product, patch, Optional.empty(), added),
        role == RowPatch.Role.PARENT);
  }

  /**
   * A parent with no SKU is known by its variants, so the shop can rename it. Of a family that the
   * shop has split, the first part keeps it.
   */
  private Optional<Product> parentOfItsVariants(PlainRow row, Map<String, Product> bySku) {
    return row.variantSkus().stream()
        .flatMap(sku -> Stream.ofNullable(bySku.get(Text.key(sku))))
        .filter(product -> product.own().variant())
        .map(Product::head)
        .filter(parent -> planner.withId(parent.id()).isEmpty())
        .findFirst();
  }

  /** A stored variant stays one, even if its row names no parent. */
  private RowPatch.Role roleOf(PlainRow row, Optional<Product> product) {
    if (product.filter(found -> found.own().variant()).isPresent()) {
      return RowPatch.Role.VARIANT;
    }
    return sheet.families().isParent(row) ? RowPatch.Role.PARENT : RowPatch.Role.PRODUCT;
  }

  /**
   * The id decides, unless the row has another product's name. Then it is the id that is wrong, as
   * in a file from another installation.
   */
  private Optional<Product> matchWithoutSku(
      PlainRow row, ExportedRows exported, List<Product> byName) {
    String name = Text.key(text(ColumnMeaning.NAME, row));
    Optional<Product> byId = exported.match(row);
    if (name.isEmpty() && byId.isEmpty() && !text(ColumnMeaning.ID, row).isEmpty()) {
      throw Problem.field(
          columns.header(ColumnMeaning.ID),
          "change.product.unknown",
          Text.shorten(text(ColumnMeaning.ID, row), 40));
    }
    return byId.filter(
            product ->
                name.isEmpty() || Text.key(exported.seen(row.cells(), product).name()).equals(name))
        .or(() -> matchByName(row, byName))
        .or(() -> byId.map(product -> renamed(row, product)));
  }

  /** Only the user can tell a new name from a file of another installation. */
  private Product renamed(PlainRow row, Product product) {
    sheet
        .report()
        .warn(
            row.number(),
            columns.header(ColumnMeaning.NAME),
            "import.renamed-by-id",
            product.name());
    return product;
  }

  /** A product that was exported without a SKU, and whose row has been given one. */
  private Optional<Product> gettingItsFirstSku(PlainRow row, ExportedRows exported) {
    return exported
        .named(row.cells())
        .filter(product -> !product.trashed() && product.sku().isEmpty())
        .filter(
            product ->
                Text.key(exported.seen(row.cells(), product).name())
                    .equals(Text.key(text(ColumnMeaning.NAME, row))));
  }

  /** Of several with the same name and brand, the row's id decides, and else having no SKU. */
  private Optional<Product> matchByName(PlainRow row, List<Product> candidates) {
    String name = Text.key(text(ColumnMeaning.NAME, row));
    String given = text(ColumnMeaning.BRAND, row);
    String brand =
        Text.key(
            given.isEmpty()
                ? sheet.options().forAllRows().getOrDefault(ProductField.BRAND, "")
                : given);
    List<Product> found =
        candidates.stream()
            .filter(product -> !product.trashed() && Text.key(product.name()).equals(name))
            .filter(product -> !isAnotherThanParentOf(row, product))
            .filter(
                product ->
                    !columns.has(ColumnMeaning.BRAND) || Text.key(product.brand()).equals(brand))
            .toList();
    found =
        preferring(
            found, product -> Long.toString(product.id()).equals(text(ColumnMeaning.ID, row)));
    found =
        preferring(found, product -> !brand.isEmpty() && Text.key(product.brand()).equals(brand));
    found = preferring(found, product -> product.sku().isEmpty());
    if (found.size() > 1) {
      throw Problem.field("name", "import.row.ambiguous");
    }
    return found.stream().findFirst();
  }

  /**
   * A parent whose variants are all new is no other family of its name, and no product that has a
   * row of its own.
   */
  private boolean isAnotherThanParentOf(PlainRow row, Product namesake) {
    boolean hasOwnRow =
        !namesake.sku().isEmpty()
            && (sheet.families().hasVariantWithSku(namesake.sku())
                || sheet.families().hasRowNamed(namesake.sku()));
    return row.variantSkus().stream().anyMatch(sku -> !sku.isEmpty())
        && (hasOwnRow || namesake.variants().all() > 0);
  }

  private static List<Product> preferring(List<Product> products, Predicate<Product> preferred) {
    return products.stream().anyMatch(preferred)
        ? products.stream().filter(preferred).toList()
        : products;
  }

  /** Opening our CSV in Excel turns the SKU 007 into 7, which must not become a second product. */
  private void requireSameSku(PlainRow row) {
    String id = text(ColumnMeaning.ID, row);
    String name = Text.line(text(ColumnMeaning.NAME, row));
    Optional<Product> exported =
        id.matches("\\d{1,18}") ? sheet.catalog().find(Long.parseLong(id)) : Optional.empty();
    if (exported
        .filter(found -> !found.trashed() && !found.sku().isEmpty() && found.name().equals(name))
        .isPresent()) {
      throw Problem.field("sku", "import.sku.changed", exported.get().sku());
    }
  }

  private String text(ColumnMeaning meaning, PlainRow row) {
    return columns.cell(meaning, row.cells()).value();
  }
}
