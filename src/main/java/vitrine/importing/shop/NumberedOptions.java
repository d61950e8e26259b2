package vitrine.importing.shop;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.NumberedHeader;
import vitrine.importing.format.Markup;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Spec;

/** Columns in pairs, such as "Option1 Name" and "Option1 Value". */
final class NumberedOptions {
  private final List<Map<NumberedHeader.Part, ColumnHeader>> groups;
  private final boolean literal;

  NumberedOptions(Columns columns) {
    Map<Integer, Map<NumberedHeader.Part, ColumnHeader>> byNumber = new TreeMap<>();
    for (ColumnHeader column : columns.of(ColumnMeaning.FAMILY)) {
      NumberedHeader.of(column.text())
          .ifPresent(
              header ->
                  byNumber
                      .computeIfAbsent(
                          header.number(), absent -> new EnumMap<>(NumberedHeader.Part.class))
                      .put(header.part(), column));
    }
    groups = List.copyOf(byNumber.values());
    literal = columns.isOwnExport();
  }

  boolean any() {
    return !groups.isEmpty();
  }

  private String part(int group, NumberedHeader.Part part, SheetRow row) {
    ColumnHeader column = groups.get(group).get(part);
    String text = column == null ? "" : row.cell(column.index()).value();
    return literal ? text : Markup.withoutEntities(text).replace("\\,", ",");
  }

  List<String> names(SheetRow row) {
    return IntStream.range(0, groups.size())
        .mapToObj(group -> part(group, NumberedHeader.Part.NAME, row))
        .toList();
  }

  /** The options that have a value in this row. Their names may come from another row. */
  List<Spec> of(SheetRow row, List<String> names) {
    return where(row, names, group -> true);
  }

  /** The options that this row names and gives no value. */
  List<String> withoutValue(SheetRow row) {
    return IntStream.range(0, groups.size())
        .filter(group -> part(group, NumberedHeader.Part.VALUE, row).isEmpty())
        .mapToObj(group -> part(group, NumberedHeader.Part.NAME, row))
        .toList();
  }

  /** The options that have a value in this row, also those that the shop does not show. */
  List<Spec> all(SheetRow row) {
    return of(row, names(row));
  }

  /** The options that the shop shows on the product's page. */
  List<Spec> visible(SheetRow row) {
    return where(
        row, names(row), group -> !part(group, NumberedHeader.Part.VISIBLE, row).equals("0"));
  }

  private List<Spec> where(SheetRow row, List<String> names, IntPredicate wanted) {
    return IntStream.range(0, names.size())
        .filter(wanted)
        .mapToObj(
            group ->
                new Spec(names.get(group), part(group, NumberedHeader.Part.VALUE, row)).normal())
        .filter(option -> !option.name().isEmpty() && !option.value().isEmpty())
        .toList();
  }
}
