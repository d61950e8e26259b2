package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vitrine.catalog.Family;
import vitrine.catalog.Level;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.ShopLists;
import vitrine.importing.shop.NamedFile;
import vitrine.importing.shop.PlainRow;
import vitrine.text.Text;

/** Plans the rows that name a parent, once all parents are planned. */
final class VariantPlanner {
  private final PlanContext sheet;
  private final RowPlanner planner;
  private final LevelPlanner levels;
  private final ProductPlanner products;
  private final VariantIdentities identities;
  private final Optional<ColumnHeader> inheritedColumn;

  /** For each parent, how many variants the plan adds to it. */
  private final Map<Long, Integer> joining = new HashMap<>();

  VariantPlanner(PlanContext sheet, LevelPlanner levels, ProductPlanner products) {
    this.sheet = sheet;
    this.levels = levels;
    this.products = products;
    planner = sheet.planner();
    identities = new VariantIdentities(sheet, levels);
    inheritedColumn = sheet.columns().family("Inherited");
  }

  void plan(List<PlainRow> batch) {
    StoredVariants stored = new StoredVariants(sheet, levels, batch);
    NamedFiles files =
        sheet.files(
            stored.candidates(),
            batch.stream().flatMap(row -> sheet.withDocuments(picturesOf(row), row).stream()));
    List<PlainRow> orphans = new ArrayList<>();
    for (PlainRow row : batch) {
      if (isOrphan(row, stored) && canStandAlone(row, stored)) {
        sheet.warnOfFamily(row, "import.parent.dropped", row.parent());
        orphans.add(row);
      } else {
        planner.attempt(row.cells(), () -> plan(row, stored, files));
      }
    }
    products.plan(orphans);
  }

  /**
   * Its parent is neither in the catalogue nor in the sheet. A parent that was refused makes no
   * orphan.
   */
  private boolean isOrphan(PlainRow row, StoredVariants stored) {
    return stored.parentOf(row).isEmpty() && !sheet.families().hasRowNamed(row.parent());
  }

  private boolean canStandAlone(PlainRow row, StoredVariants stored) {
    return sheet.columns().filled(ColumnMeaning.NAME, row.cells()).isPresent()
        || stored.withSku(row.sku()).isPresent();
  }

  private void plan(PlainRow row, StoredVariants stored, NamedFiles files) {
    RowPlanner.Planned parent = sheet.requireParent(row, stored.parentOf(row));
    Optional<VariantIdentities.Identity> identity = identities.of(row, parent, stored);
    if (identity.isEmpty()) {
      return;
    }
    Optional<Product> product = identity.get().product();
    requireRoomInFamily(parent, product, stored);
    ProductChange patch = patchOf(row, parent, identity.get());
    boolean inheritsPictures = product.isEmpty() && listedAsInherited(row).contains("gallery");
    NamedFiles.Added added =
        sheet.newFiles(files, row, inheritsPictures ? List.of() : picturesOf(row), product);
    planner.remember(
        row, planner.plan(row.cells(), product, patch, Optional.of(parent), added), false);
  }

  private void requireRoomInFamily(
      RowPlanner.Planned parent, Optional<Product> product, StoredVariants stored) {
    if (product.filter(found -> found.variants().all() > 0).isPresent()) {
      throw sheet.familyProblem("family.one-level");
    }
    boolean joins = product.filter(parent::isParentOf).isEmpty();
    if (joins
        && stored.variantsOf(parent).size() + joining.merge(parent.id(), 1, Integer::sum)
            > Family.MAX_VARIANTS) {
      throw sheet.familyProblem("family.too-large", Family.MAX_VARIANTS);
    }
  }

  private ProductChange patchOf(
      PlainRow row, RowPlanner.Planned parent, VariantIdentities.Identity identity) {
    Optional<Product> product = identity.product();
    ProductChange ofRow = planner.read(row, product, RowPatch.Role.VARIANT, identity.sku());
    ProductChange patch =
        levels
            .above(row)
            .map(Level::shared)
            .map(ofRow::over)
            .orElse(ofRow)
            .withOptions(identity.options());
    boolean getsAnotherSku =
        !identity.sku().isEmpty()
            && product
                .filter(found -> !Text.key(found.sku()).equals(Text.key(identity.sku())))
                .isPresent();
    if (getsAnotherSku) {
      patch = patch.with(ProductField.SKU, identity.sku());
    }
    if (!sheet.columns().isOwnExport()) {
      return withoutParentsName(patch, parent);
    }
    return product.isEmpty() ? withoutListedAsInherited(patch, row) : patch;
  }

  /**
   * Shops repeat the parent's name in each variant. Without it, the variant is called after its
   * options.
   */
  private static ProductChange withoutParentsName(ProductChange patch, RowPlanner.Planned parent) {
    return Text.line(patch.text(ProductField.NAME)).equals(parent.name())
        ? patch.with(ProductField.NAME, "")
        : patch;
  }

  /**
   * Vitrine's export shows the values that a variant inherits, and lists those fields in a column.
   */
  private ProductChange withoutListedAsInherited(ProductChange patch, PlainRow row) {
    List<String> listed = listedAsInherited(row);
    return patch.without(
        ProductField.where(
            field -> field.type().isTyped() && listed.contains(field.publishedKey())));
  }

  private List<String> listedAsInherited(PlainRow row) {
    return ShopLists.items(Columns.text(inheritedColumn, row.cells()));
  }

  /** The variant's own pictures, or else those of its level. */
  private List<NamedFile> picturesOf(PlainRow row) {
    return row.pictures().isEmpty()
        ? levels.above(row).map(Level::pictures).orElse(List.of()).stream()
            .map(NamedFile::picture)
            .toList()
        : row.pictures();
  }
}
