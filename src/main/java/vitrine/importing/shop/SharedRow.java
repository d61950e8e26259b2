package vitrine.importing.shop;

import java.util.List;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.text.Text;

/** Splits a row that holds both a parent and one of its variants. */
final class SharedRow {
  /** These columns are the variant's. */
  private static final List<ColumnMeaning> OF_ONE_ITEM =
      ProductField.ofOneItem().stream().map(ColumnMeaning::of).toList();

  /** These columns are about both. */
  private static final List<ColumnMeaning> OF_BOTH =
      List.of(
          ColumnMeaning.HANDLE,
          ColumnMeaning.FAMILY,
          ColumnMeaning.OPTION,
          ColumnMeaning.ATTRIBUTES,
          ColumnMeaning.PRICE,
          ColumnMeaning.COMPARE_AT_PRICE,
          ColumnMeaning.SALE_PRICE,
          ColumnMeaning.DISCOUNT_PERCENT,
          ColumnMeaning.DISCOUNT_AMOUNT,
          ColumnMeaning.ON_SALE,
          ColumnMeaning.SALE_START,
          ColumnMeaning.SALE_END);

  private final List<ColumnHeader> variantsColumns;
  private final List<ColumnHeader> parentsColumns;

  /** The further meanings are those that this shop, unlike others, states for each variant. */
  SharedRow(Columns columns, List<ColumnMeaning> alsoOfBoth) {
    List<ColumnHeader> used = columns.byMeaning().values().stream().flatMap(List::stream).toList();
    variantsColumns =
        used.stream().filter(column -> isVariants(column, columns.meaningOf(column))).toList();
    parentsColumns =
        used.stream()
            .filter(column -> !variantsColumns.contains(column))
            .filter(
                column ->
                    Stream.of(OF_BOTH, alsoOfBoth)
                        .noneMatch(both -> both.contains(columns.meaningOf(column))))
            .toList();
  }

  private static boolean isVariants(ColumnHeader column, ColumnMeaning meaning) {
    return OF_ONE_ITEM.contains(meaning)
        || (meaning == ColumnMeaning.SPEC && Text.key(column.text()).startsWith("variant"));
  }

  /** The row itself, with only the parent's cells left. */
  PlainRow parent(PlainRow row) {
    return row.setFirstVariant(row.cells())
        .dropCells(variantsColumns)
        .setParent("")
        .setHeadsVariants(true);
  }

  /** A new row with only the variant's cells. */
  PlainRow variant(PlainRow row) {
    return new PlainRow(row.cells()).dropCells(parentsColumns);
  }
}
