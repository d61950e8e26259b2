package vitrine.importing.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.shop.PlainRow;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Gives each variant of a sheet a SKU and options that no sibling has, or says why it cannot. */
final class VariantIdentities {
  /**
   * What tells a variant from the others.
   *
   * @param sku empty for none
   * @param product the stored product that the row is about, if any
   */
  record Identity(String sku, List<Spec> options, Optional<Product> product) {}

  private final PlanContext sheet;
  private final LevelPlanner levels;
  private final boolean knownByOptions;
  private final Set<String> givenSkus = new HashSet<>();
  private final Map<Long, Set<String>> givenOptions = new HashMap<>();

  VariantIdentities(PlanContext sheet, LevelPlanner levels) {
    this.sheet = sheet;
    this.levels = levels;
    knownByOptions = sheet.rows().areVariantsKnownByOptions();
  }

  /** It is empty, with a warning, for a row that nothing tells from a sibling. */
  Optional<Identity> of(PlainRow row, RowPlanner.Planned parent, StoredVariants stored) {
    String sku = skuOf(row, parent, stored);
    Optional<Product> withSku = stored.withId(row, parent).or(() -> stored.withSku(sku));
    List<Spec> wanted = wantedOptions(row, parent, withSku, stored);
    boolean areFree =
        !wanted.isEmpty()
            && stored
                .withOptions(parent, wanted)
                .filter(holder -> isAnotherVariant(holder, sku, withSku))
                .isEmpty()
            && claim(parent, wanted);
    Optional<List<Spec>> options = areFree ? Optional.of(wanted) : toldApartBySku(row, wanted, sku);
    return options.map(
        own -> new Identity(sku, own, withSku.or(() -> stored.withOptions(parent, own))));
  }

  /**
   * Some shops let variants share a SKU, with each other and with other products. Only the first
   * keeps it.
   */
  private String skuOf(PlainRow row, RowPlanner.Planned parent, StoredVariants stored) {
    String sku = row.sku();
    if (!knownByOptions || sku.isEmpty()) {
      return sku;
    }
    boolean isInAnotherFamily =
        stored
            .withSku(sku)
            .filter(
                holder ->
                    holder.own().variant()
                        && !parent.isParentOf(holder)
                        && !hasBeenRenamed(holder.head()))
            .isPresent();
    if (sheet.families().hasRowNamed(sku) || isInAnotherFamily || !givenSkus.add(Text.key(sku))) {
      sheet
          .report()
          .warn(
              row.number(),
              sheet
                  .columns()
                  .variantSku()
                  .map(ColumnHeader::text)
                  .orElseGet(() -> sheet.columns().header(ColumnMeaning.SKU)),
              "import.variant.sku-repeats",
              sku);
      return "";
    }
    return sku;
  }

  /**
   * A source's family whose handle is gone, while its SKUs are still there, has got another handle.
   */
  private boolean hasBeenRenamed(Product family) {
    return sheet.rules().before().named().get(Math.toIntExact(family.id()))
        && !sheet.families().hasRowNamed(family.sku());
  }

  /** The row's options, after those of its level. A row that has none keeps the stored ones. */
  private List<Spec> wantedOptions(
      PlainRow row, RowPlanner.Planned parent, Optional<Product> withSku, StoredVariants stored) {
    Optional<Product> itself = withSku.filter(parent::isParentOf);
    List<Spec> known = optionsOf(itself.or(() -> stored.variantsOf(parent).stream().findFirst()));
    List<Spec> ofLevel =
        levels.above(row).flatMap(level -> level.shared().options()).orElse(List.of());
    List<Spec> stated = Spec.overlay(ofLevel, sheet.families().optionsOf(row, known));
    return stated.isEmpty() ? optionsOf(itself) : stated;
  }

  private static List<Spec> optionsOf(Optional<Product> variant) {
    return variant.map(found -> found.own().options()).orElse(List.of());
  }

  /**
   * Whether the stored variant that has the row's options is another than the one that the row is
   * about.
   */
  private boolean isAnotherVariant(Product holder, String sku, Optional<Product> withSku) {
    if (withSku.isPresent()) {
      return withSku.get().id() != holder.id();
    }
    if (sku.isEmpty() || holder.sku().isEmpty()) {
      return false;
    }
    // Where options name a variant, a new SKU renames it, unless the old SKU is still in the sheet.
    return !knownByOptions || sheet.families().hasVariantWithSku(holder.sku());
  }

  /** Says whether no earlier row of the sheet has these options. */
  private boolean claim(RowPlanner.Planned parent, List<Spec> options) {
    return givenOptions
        .computeIfAbsent(parent.id(), absent -> new HashSet<>())
        .add(Spec.keyOf(options));
  }

  /**
   * A shop's variant gets its SKU as a further option. In Vitrine's own export, the clash is a
   * mistake.
   */
  private Optional<List<Spec>> toldApartBySku(PlainRow row, List<Spec> options, String sku) {
    if (sheet.columns().isOwnExport()) {
      throw options.isEmpty()
          ? sheet.familyProblem("product.options.missing")
          : sheet.familyProblem("family.options.taken", Spec.valuesOf(options));
    }
    if (sku.isEmpty() || options.size() >= ProductField.OPTIONS.limit()) {
      sheet.warnOfFamily(row, "import.variant.dropped");
      return Optional.empty();
    }
    sheet.warnOfFamily(row, "import.variant.no-options");
    return Optional.of(Spec.overlay(options, List.of(new Spec(ProductField.SKU.header(), sku))));
  }
}
