package vitrine.importing.plan;

import java.util.List;
import java.util.Optional;
import vitrine.catalog.FieldValue;
import vitrine.catalog.FlagType;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads whether a row's product is published, and whether it is discontinued. */
final class RowFlags {
  private static final List<ProductField> FLAGS =
      ProductField.where(field -> field.type() instanceof FlagType);

  private final Columns columns;
  private final List<ColumnHeader> statusColumns;
  private final Report report;

  /** Whether the column of visibility is called "Hidden" or the like, so that a yes hides. */
  private final boolean hidingColumn;

  RowFlags(Columns columns, Report report) {
    this.columns = columns;
    this.report = report;
    hidingColumn = Vocabulary.mentions("doubt.hides", columns.header(ColumnMeaning.VISIBILITY));
    statusColumns = columns.statusColumns();
  }

  ProductChange addTo(ProductChange start, SheetRow row, RowPatch.Role role) {
    ProductChange change = start;
    for (ProductField field : FLAGS) {
      Optional<Boolean> value =
          columns
              .read(ColumnMeaning.of(field), row, (cell, column) -> flag(field, cell, column))
              .flatMap(found -> found);
      change = value.isPresent() ? change.with(field, FieldValue.of(value.get())) : change;
    }
    // Shops hide each variant from their lists, and still sell it.
    return role != RowPatch.Role.VARIANT && isHidden(row) ? change.withPublished(false) : change;
  }

  private Optional<Boolean> flag(ProductField field, Cell cell, ColumnHeader column) {
    boolean isOff =
        cell.clears()
            ? ((FlagType) field.type()).canBeCleared()
            : field == ProductField.PUBLISHED && Vocabulary.Word.UNPUBLISHED.matches(cell.value());
    Optional<Boolean> flag = isOff ? Optional.of(false) : SheetValues.flag(cell.value());
    String text = Text.shorten(cell.text(), 40);
    if (flag.isEmpty() && (cell.clears() || !statusColumns.contains(column))) {
      throw Problem.invalid("cell.flag.malformed", text);
    }
    if (flag.isEmpty() && field == ProductField.PUBLISHED) {
      report.warnOnce(column.text(), "import.status.unknown", text);
    } else if (flag.isEmpty()) {
      report.warnOnce(column.text(), "cell.flag.malformed", text);
    }
    return flag;
  }

  private boolean isHidden(SheetRow row) {
    String visibility = columns.cell(ColumnMeaning.VISIBILITY, row).text();
    if (visibility.equalsIgnoreCase("search")) {
      report.warn(
          row.number(), columns.header(ColumnMeaning.VISIBILITY), "import.visibility.search-only");
    }
    if (hidingColumn
        && SheetValues.flag(visibility).isPresent()
        && !Vocabulary.Word.UNPUBLISHED.matches(visibility)) {
      return SheetValues.flag(visibility).get();
    }
    // Magento can write its four degrees of visibility as numbers.
    boolean saysNo =
        !visibility.equals("2") && SheetValues.flag(visibility).equals(Optional.of(false));
    return saysNo
        || Vocabulary.Word.HIDDEN.matches(visibility)
        || Vocabulary.Word.UNPUBLISHED.matches(visibility);
  }
}
