package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.format.SheetRow;
import vitrine.text.Text;

/**
 * Where a table starts. Titles may stand above its header, which is the row, or the pair of rows,
 * with the most known names.
 *
 * @param rows the one or two rows of the header
 * @param known how many different meanings its names have
 */
record TableHead(List<SheetRow> rows, List<ColumnHeader> columns, long known) {
  /** Finds the header among a sheet's first rows. It is empty for a sheet that holds nothing. */
  static Optional<TableHead> in(List<SheetRow> top, ImportOptions options) {
    List<TableHead> candidates = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      SheetRow row = top.get(i);
      TableHead alone =
          of(
              List.of(row),
              row.cells().size(),
              column -> ColumnHeader.of(column, row.cell(column).text()),
              options);
      if (i + 1 < top.size() && top.get(i + 1).number() == row.number() + 1) {
        pair(row, top.get(i + 1), alone, options).ifPresent(candidates::add);
      }
      candidates.add(alone);
    }
    return candidates.stream()
        .max(
            Comparator.comparingLong(TableHead::known)
                .thenComparing(head -> Math.min(2, head.rows.get(0).filled())));
  }

  private static TableHead of(
      List<SheetRow> rows, int width, IntFunction<ColumnHeader> header, ImportOptions options) {
    List<ColumnHeader> columns =
        IntStream.range(0, width)
            .mapToObj(header)
            .map(column -> options.forProgram() ? column : column.withSuggestion())
            .toList();
    return new TableHead(
        rows,
        columns,
        columns.stream()
            .flatMap(
                column ->
                    column
                        .field()
                        .or(
                            () ->
                                Optional.ofNullable(options.mapping().get(Text.key(column.text()))))
                        .stream())
            .distinct()
            .count());
  }

  /**
   * Two rows are one header where the upper names a group of columns, and the lower each of them.
   */
  private static Optional<TableHead> pair(
      SheetRow upper, SheetRow lower, TableHead upperAlone, ImportOptions options) {
    if (lower.cells().stream().anyMatch(SheetNumbers::isAmount)) {
      return Optional.empty();
    }
    int width = Math.max(upper.cells().size(), lower.cells().size());
    TableHead both =
        of(
            List.of(upper, lower),
            width,
            column -> join(column, group(upper, lower, column), lower.cell(column).text()),
            options);
    TableHead lowerAlone =
        of(
            List.of(lower),
            width,
            column -> ColumnHeader.of(column, lower.cell(column).text()),
            options);
    boolean grouped =
        IntStream.range(1, width)
            .anyMatch(
                column -> upper.cell(column).isBlank() && !group(upper, lower, column).isEmpty());
    boolean better = both.known > Math.max(upperAlone.known, lowerAlone.known);
    return better
            || (grouped && upperAlone.known > lowerAlone.known && both.known == upperAlone.known)
        ? Optional.of(both)
        : Optional.empty();
  }

  private static String group(SheetRow upper, SheetRow lower, int column) {
    int start = column;
    while (start > 0
        && upper.cell(start).isBlank()
        && !lower.cell(start).isBlank()
        && !lower.cell(start - 1).isBlank()) {
      start--;
    }
    return upper.cell(start).text();
  }

  private static ColumnHeader join(int column, String group, String own) {
    if (group.isEmpty() || own.isEmpty() || group.equals(own)) {
      return ColumnHeader.of(column, own.isEmpty() ? group : own);
    }
    String singular = group.replaceFirst("s$", "");
    return Stream.of(own + " " + singular, singular + " " + own, group + " " + own, own)
        .map(text -> ColumnHeader.of(column, text))
        .filter(header -> header.field().isPresent())
        .findFirst()
        .orElseGet(() -> ColumnHeader.of(column, group + " " + own));
  }

  boolean namesProducts() {
    return columns.stream()
        .flatMap(column -> column.field().stream())
        .anyMatch(Set.of(ColumnMeaning.SKU, ColumnMeaning.NAME, ColumnMeaning.ID)::contains);
  }

  /**
   * Whether the row is below the header, and is no repeat of it, as at the top of each printed
   * page.
   */
  boolean isAbove(SheetRow row) {
    return row.number() > rows.get(rows.size() - 1).number()
        && rows.stream().noneMatch(own -> own.cells().equals(row.cells()));
  }
}
