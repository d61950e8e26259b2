package vitrine.importing.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.Level;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.importing.shop.NamedFile;
import vitrine.importing.shop.PlainRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Plans the rows between a parent and its variants. Each becomes a {@link Level}, and no product.
 */
final class LevelPlanner {
  private final PlanContext sheet;
  private final RowPlanner planner;
  private final Map<String, Level> planned = new HashMap<>();

  LevelPlanner(PlanContext sheet) {
    this.sheet = sheet;
    planner = sheet.planner();
  }

  void plan(List<PlainRow> batch) {
    Function<String, Optional<RowPlanner.Planned>> parents =
        planner.finder(sheet.catalog(), batch.stream().map(PlainRow::parent).toList());
    Map<String, Level> stored =
        sheet.target().levels().withCodes(batch.stream().map(PlainRow::sku).toList());
    for (PlainRow row : batch) {
      planner.attempt(
          row.cells(),
          () -> plan(row, sheet.requireParent(row, parents.apply(row.parent())), stored));
    }
  }

  private void plan(PlainRow row, RowPlanner.Planned parent, Map<String, Level> stored) {
    String code = row.sku();
    ProductChange shared =
        planner
            .read(row, Optional.empty(), RowPatch.Role.VARIANT, code)
            .without(ProductField.ofOneItem())
            .withOptions(sheet.families().optionsOf(row, List.of()));
    Level level =
        new Level(parent.id(), shared, row.pictures().stream().map(NamedFile::name).toList());
    if (code.isEmpty()
        || code.length() > ProductField.SKU.limit()
        || level.toText().length() > Level.MAX_LENGTH) {
      throw Problem.field("parentId", "family.one-level");
    }
    planned.put(Text.key(code), level);
    sheet.warnOfFamily(row, "import.level", code, parent.name());
    if (!level.equals(stored.get(Text.key(code)))) {
      planner.write(Step.ofLevel(code, level));
    }
  }

  /**
   * The level that a variant names as its parent. A stored one gives way to a product in this
   * sheet.
   */
  Optional<Level> above(PlainRow variant) {
    String code = variant.parent();
    return Optional.ofNullable(planned.get(Text.key(code)))
        .or(
            () ->
                sheet.families().storedLevel(code).filter(level -> planner.named(code).isEmpty()));
  }
}
