package vitrine.importing.plan;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;

/** Finds the products that a source has named before and now does not, and plans their retiring. */
record VanishedPlanner(PlanContext sheet, SourceCare care) {
  private static final int BATCH = 256;

  void plan() {
    Coverage coverage = sheet.report().coverage();
    care.nameProductsOfRefusedRows(sheet.catalog());
    forEach(
        coverage.returningParents(),
        parent -> {
          sheet.planner().write(Step.ofPatch(parent, coverage.welcomeBack(parent.id())));
          coverage.noteReturned(parent);
        });
    boolean retires = sheet.rules().missing() != SourceRules.Missing.KEEP;
    forEach(
        retires ? Members.union(coverage.unnamed(), coverage.keptEarlier()) : coverage.unnamed(),
        this::plan);
  }

  /** Those in the trash are passed over, and those that are deleted for good are forgotten. */
  private void forEach(BitSet products, Consumer<Product> work) {
    List<Long> ids = products.stream().mapToObj(Long::valueOf).toList();
    for (int from = 0; from < ids.size(); from += BATCH) {
      List<Long> batch = ids.subList(from, Math.min(ids.size(), from + BATCH));
      Map<Long, Product> found = sheet.catalog().byId(batch);
      for (long id : batch) {
        Product product = found.get(id);
        if (product == null) {
          sheet.report().coverage().settle(id);
        } else if (!product.trashed()) {
          work.accept(product);
        }
      }
    }
  }

  /**
   * One that staff have retired themselves is left to them, so that it stays so if it comes back.
   * One that another source still names is not gone.
   */
  private void plan(Product product) {
    Coverage coverage = sheet.report().coverage();
    SourceRules.Missing wanted = sheet.rules().missing();
    if (wanted == SourceRules.Missing.KEEP || care.isKeptByOtherSource(product)) {
      coverage.noteVanished(product, SourceRules.Missing.KEEP);
      return;
    }
    ProductField flag =
        wanted == SourceRules.Missing.DRAFT ? ProductField.PUBLISHED : ProductField.DISCONTINUED;
    FieldValue retired = FieldValue.of(wanted == SourceRules.Missing.DISCONTINUE);
    boolean changes = !retired.equals(product.own().value(flag));
    coverage.noteVanished(product, changes ? wanted : SourceRules.Missing.KEEP);
    coverage.settle(product.id());
    if (changes) {
      sheet.planner().write(Step.ofPatch(product, ProductChange.NONE.with(flag, retired)));
    }
  }
}
