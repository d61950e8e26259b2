package vitrine.importing.plan;

import java.util.List;
import java.util.TreeMap;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;

/** Finds the products that a source has named before and now does not, and plans their retiring. */
record VanishedPlanner(PlanContext sheet) {
  private static final int BATCH = 256;

  void plan() {
    List<Long> ids = sheet.report().coverage().unnamed().stream().mapToObj(Long::valueOf).toList();
    for (int from = 0; from < ids.size(); from += BATCH) {
      new TreeMap<>(sheet.catalog().byId(ids.subList(from, Math.min(ids.size(), from + BATCH))))
          .values().stream().filter(product -> !product.trashed()).forEach(this::plan);
    }
  }

  /**
   * One that staff have retired themselves is left to them, so that it stays so if it comes back.
   */
  private void plan(Product product) {
    SourceRules.Missing wanted = sheet.rules().missing();
    ProductChange patch =
        switch (wanted) {
          case KEEP -> ProductChange.NONE;
          case DISCONTINUE ->
              ProductChange.NONE.with(ProductField.DISCONTINUED, FieldValue.of(true));
          case DRAFT -> ProductChange.NONE.withPublished(false);
        };
    boolean changes =
        patch.values().entrySet().stream()
            .anyMatch(field -> !field.getValue().equals(product.own().value(field.getKey())));
    sheet.report().coverage().noteVanished(product, changes ? wanted : SourceRules.Missing.KEEP);
    if (changes) {
      sheet.planner().write(Step.ofPatch(product, patch));
    }
  }
}
