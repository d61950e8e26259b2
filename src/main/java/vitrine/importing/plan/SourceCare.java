package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Definitions;
import vitrine.text.Text;

/**
 * Applies a source's rules to the rows of a sheet, and tells of the other sources that write their
 * products.
 */
final class SourceCare {
  private static final int BATCH = 256;

  private final SourceRules rules;
  private final List<SourceRules.Claim> claims;
  private final Definitions definitions;
  private final Columns columns;
  private final Report report;
  private final Set<String> refusedSkus = new HashSet<>();
  private final Set<String> refusedNames = new HashSet<>();

  SourceCare(
      SourceRules rules,
      List<SourceRules.Claim> claims,
      Definitions definitions,
      Columns columns,
      Report report) {
    this.rules = rules;
    this.claims = claims;
    this.definitions = definitions;
    this.columns = columns;
    this.report = report;
  }

  /**
   * The row's patch without what is protected. A product that has come back is as it was, unless
   * its row says otherwise.
   */
  ProductChange patchFor(Product product, ProductChange read) {
    ProductChange back = report.coverage().welcomeBack(product.id());
    List<ProductField> contradicted =
        back.values().keySet().stream()
            .filter(field -> read.has(field) && !read.value(field).equals(back.value(field)))
            .toList();
    return rules
        .protection()
        .spare(read, product.own(), definitions)
        .withAll(back.without(contradicted).values());
  }

  /** A new variant of a family that exists inherits what staff keep by hand. */
  ProductChange patchForNew(Optional<RowPlanner.Planned> parent, ProductChange read) {
    return parent.filter(found -> found.id() > 0).isPresent()
        ? rules.protection().spareInherited(read, definitions)
        : read;
  }

  /** What staff have put in the trash must not stop every run. */
  boolean passesOver(int row, Product trashed) {
    if (rules.isOfASource()) {
      report.warn(row, "", "import.source.in-trash", nameOf(trashed));
    }
    return rules.isOfASource();
  }

  void noteRefused(SheetRow row) {
    if (rules.isOfASource()) {
      Stream.of(columns.sku(row), columns.cell(ColumnMeaning.PARENT, row).value())
          .forEach(sku -> refusedSkus.add(Text.shorten(sku, 300)));
      if (columns.sku(row).isEmpty()) {
        refusedNames.add(
            Text.shorten(Text.line(columns.cell(ColumnMeaning.NAME, row).value()), 300));
      }
    }
  }

  /**
   * A row that is refused has still named its product. Its variants may be refused with it, so they
   * count too.
   */
  void nameProductsOfRefusedRows(Catalog catalog) {

    List<String> skus = List.copyOf(refusedSkus);
    List<String> names = List.copyOf(refusedNames);
    for (int from = 0; from < Math.max(skus.size(), names.size()); from += BATCH) {
      List<Product> found =
          new ArrayList<>(catalog.bySku(skus.stream().skip(from).limit(BATCH).toList()).values());
      found.addAll(catalog.namedLike(names.stream().skip(from).limit(BATCH).toList()));
      found.addAll(catalog.variantsOf(found.stream().map(Product::id).toList()));
      found.stream()
          .filter(product -> rules.before().named().get(Math.toIntExact(product.id())))
          .forEach(
              product -> {
                report.coverage().name(product);
                report.coverage().nameParent(product.own().parentId());
              });
    }
  }

  void warnOfOtherSources(int row, Product product) {
    otherSourceOf(product)
        .ifPresent(name -> report.warn(row, "", "import.other-source", nameOf(product), name));
  }

  /** Also tells the user so. */
  boolean isKeptByOtherSource(Product product) {
    Optional<String> other = otherSourceOf(product);
    other.ifPresent(name -> report.warn(0, "", "import.other-source.keeps", nameOf(product), name));
    return other.isPresent();
  }

  private Optional<String> otherSourceOf(Product product) {
    return claims.stream()
        .filter(
            claim ->
                claim.sourceId() != rules.id()
                    && claim.products().get(Math.toIntExact(product.id())))
        .map(SourceRules.Claim::sourceName)
        .findFirst();
  }

  private static String nameOf(Product product) {
    return product.sku().isEmpty() ? product.name() : product.sku();
  }
}
