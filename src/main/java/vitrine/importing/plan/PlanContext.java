package vitrine.importing.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.importing.column.Columns;
import vitrine.importing.shop.NamedFile;
import vitrine.importing.shop.PlainRow;
import vitrine.importing.shop.Rows;
import vitrine.problem.Problem;

/** What the passes over one sheet share. */
record PlanContext(
    ImportTarget target,
    ImportOptions options,
    SourceRules rules,
    Rows rows,
    SheetFamilies families,
    RowPlanner planner,
    DocumentColumns documents,
    Report report) {
  Catalog catalog() {
    return target.catalog();
  }

  Columns columns() {
    return rows.columns();
  }

  /** The products with these SKUs, by folded SKU. */
  Map<String, Product> bySku(List<String> skus) {
    Map<String, Product> all = catalog().bySku(skus);
    Map<String, Product> kept = withoutLeftovers(all);

    if (kept.size() < all.size()) {
      report.warnOnce("", "import.replaces-undone");
    }
    return kept;
  }

  /** What the undo of an earlier import has left in the trash counts as absent. */
  <K> Map<K, Product> withoutLeftovers(Map<K, Product> products) {
    Set<Long> left = target.leftovers().among(products.values());
    Map<K, Product> kept = new HashMap<>(products);
    kept.values().removeIf(product -> left.contains(product.id()));
    return kept;
  }

  /** Reads what a batch of rows says of its products' versions, and has the planner go by that. */
  ExportedRows exported(List<PlainRow> batch) {
    ExportedRows exported = new ExportedRows(this, batch.stream().map(PlainRow::cells).toList());
    planner.goBy(exported);
    return exported;
  }

  /** These pictures, and then the row's documents. */
  List<NamedFile> withDocuments(List<NamedFile> pictures, PlainRow row) {
    return Stream.concat(pictures.stream(), documents.namedIn(row.cells())).toList();
  }

  /** What a row adds to its product's files. */
  NamedFiles.Added newFiles(
      NamedFiles files, PlainRow row, List<NamedFile> pictures, Optional<Product> product) {
    List<NamedFile> named = withDocuments(pictures, row);
    return files.newIn(
        row.cells(), product.isPresent() ? rules.protection().spare(named) : named, product);
  }

  /** Looks up the files that a batch of rows names, and those that its products have. */
  NamedFiles files(Stream<Product> products, Stream<NamedFile> named) {
    return new NamedFiles(
        target,
        products.toList(),
        named.map(NamedFile::name).toList(),
        options.fetchFiles(),
        report,
        columns());
  }

  /** Warns of something about a row's place in its family. */
  void warnOfFamily(PlainRow row, String key, Object... values) {
    report.warn(row.number(), columns().parentHeader(), key, values);
  }

  /** Refuses a row for its place in its family. */
  Problem familyProblem(String key, Object... values) {
    return Problem.field(columns().parentHeader(), key, values);
  }

  /** The product that a row names as its parent, if there is one and it can be a parent. */
  RowPlanner.Planned requireParent(PlainRow row, Optional<RowPlanner.Planned> parent) {
    if (parent.filter(RowPlanner.Planned::variant).isPresent()) {
      throw familyProblem("family.one-level");
    }
    return parent.orElseThrow(() -> familyProblem("import.parent.unknown", row.parent()));
  }
}
