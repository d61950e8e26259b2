package vitrine.importing.plan;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.Decimals;
import vitrine.catalog.FieldValue;
import vitrine.catalog.ProductField;
import vitrine.catalog.WholeType;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads the fields whose cell costs a row nothing but a warning if it does not fit. */
record LenientFields(SheetSurvey survey, Columns columns, ImportOptions options, Report report) {
  static final List<ProductField> ALL =
      ProductField.where(
          field ->
              field.is(ProductField.Trait.ONCE_A_SPECIFICATION) && field != ProductField.TIERS);

  /** The text function reads a cell as a line of text. */
  Map<ProductField, FieldValue> of(SheetRow row, Function<Cell, String> text) {
    Map<ProductField, FieldValue> values = new EnumMap<>(ProductField.class);
    for (ProductField field : ALL) {
      columns
          .filled(ColumnMeaning.of(field), row)
          .flatMap(column -> read(field, row, column, text))
          .ifPresent(value -> values.put(field, value));
    }
    return values;
  }

  private Optional<FieldValue> read(
      ProductField field, SheetRow row, ColumnHeader column, Function<Cell, String> text) {
    Cell cell = row.cell(column.index());
    if (field.type() instanceof WholeType && !cell.clears() && !survey.holdsANumber(column)) {
      report.warnOnce(column.text(), "import.column.no-counts", column.text());
      return Optional.empty();
    }
    Message reason;
    try {
      boolean isCount = field.type() instanceof WholeType && !cell.clears();
      FieldValue value =
          field.parse(
              FieldValue.of(
                  isCount
                      ? count(cell.requireValue(), column)
                      : code(text.apply(cell.requireValue()))));
      List<Message> faults = field.type().check(field, value, Decimals.NONE);
      if (faults.isEmpty()) {
        return Optional.of(value);
      }
      reason = faults.get(0);
    } catch (Problem e) {
      reason = e.reason();
    }
    report.warn(
        row.number(), column.text(), "import.value.dropped", Text.shorten(cell.text(), 40), reason);
    return Optional.empty();
  }

  /** A shop counts what it owes as negative stock, and has none to sell then. */
  private String count(Cell cell, ColumnHeader column) {
    if (!SheetNumbers.isAmount(cell)) {
      return cell.value();
    }
    // Unless the column or the prices show otherwise, the mark in 1,200 or 1.200 parts thousands.
    char otherMark = cell.text().contains(",") ? '.' : ',';
    Optional<Character> priceMark =
        columns.of(ColumnMeaning.PRICE).stream().findFirst().flatMap(survey::decimalMark);
    if (survey.groupsThousands(column)
        && priceMark.filter(mark -> cell.text().indexOf(mark) >= 0).isPresent()) {
      report.warnOnce(column.text(), "import.column.thousands", column.text());
    }
    BigDecimal count =
        SheetNumbers.parse(
            cell,
            Optional.of(otherMark)
                .filter(any -> survey.groupsThousands(column))
                .or(options::decimalMark)
                .or(() -> survey.decimalMark(column))
                .or(() -> priceMark)
                .or(() -> Optional.of(otherMark)));
    if (count.stripTrailingZeros().scale() > 0) {
      throw Problem.invalid("product.stock.malformed");
    }
    return count.max(BigDecimal.ZERO).toBigInteger().toString();
  }

  /** An apostrophe in front of a number keeps its zeros in a spreadsheet. */
  private String code(String text) {
    return columns.isOwnExport() ? text : text.replaceFirst("^'(?=\\d)", "");
  }
}
