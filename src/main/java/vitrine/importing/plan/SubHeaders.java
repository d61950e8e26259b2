package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.CurrencySigns;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Units;
import vitrine.spec.ValueReader;
import vitrine.text.Text;

/**
 * The rows just below a header that belong to it: units, a program's keys, or the header in another
 * language.
 *
 * @param units the row of units, if there is one
 */
record SubHeaders(List<SheetRow> rows, Optional<SheetRow> units) {
  private static final int MOST = 3;
  private static final int LONGEST_UNIT = 12;
  private static final Pattern KEY =
      Pattern.compile("\\p{L}\\w*_\\w+|\\p{Ll}+(\\p{Lu}\\w*)+|\\[\\w+]");

  /** Looks at the first of the rows that follow the header. */
  static SubHeaders among(List<ColumnHeader> header, List<SheetRow> following) {
    Set<Integer> naming = namingColumns(header);
    List<SheetRow> rows = new ArrayList<>();
    Optional<SheetRow> units = Optional.empty();
    for (SheetRow row : following.subList(0, Math.min(MOST, following.size()))) {
      List<SheetRow> below = following.subList(rows.size() + 1, following.size());
      if (row.cells().stream().anyMatch(SheetNumbers::isAmount)) {
        break;
      }
      if (units.isEmpty()
          && naming.stream().allMatch(column -> isNoUnit(bare(row.cell(column))))
          && holdsUnits(row, below)) {
        units = Optional.of(row);
      } else if (!holdsKeys(row, naming, below) && !holdsHeaders(row, header)) {
        break;
      }
      rows.add(row);
    }
    return new SubHeaders(rows, units);
  }

  /** The columns of SKUs and names, which a product's row fills. */
  private static Set<Integer> namingColumns(List<ColumnHeader> header) {
    return header.stream()
        .filter(
            column ->
                column
                    .field()
                    .filter(Set.of(ColumnMeaning.SKU, ColumnMeaning.NAME)::contains)
                    .isPresent())
        .map(ColumnHeader::index)
        .collect(Collectors.toSet());
  }

  /** The unit of a column as it is written, or empty. */
  String unitOf(int column) {
    return units.map(row -> bare(row.cell(column))).filter(text -> !isNoUnit(text)).orElse("");
  }

  private static String bare(Cell cell) {
    return cell.text().replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
  }

  private static boolean isNoUnit(String text) {
    return ValueReader.isPlaceholder(text) || Vocabulary.Word.UNITS.matches(text);
  }

  /**
   * Units stand only above numbers. A product's row would have its name or its SKU above other
   * text.
   */
  private static boolean holdsUnits(SheetRow row, List<SheetRow> below) {
    List<Integer> filled =
        IntStream.range(0, row.cells().size())
            .filter(column -> !isNoUnit(bare(row.cell(column))))
            .boxed()
            .toList();
    return filled.stream()
            .allMatch(
                column ->
                    bare(row.cell(column)).length() <= LONGEST_UNIT && !holdsWords(column, below))
        && filled.stream()
            .anyMatch(column -> holdsNumbers(column, below) && isUnit(bare(row.cell(column))));
  }

  private static boolean isUnit(String text) {
    return Units.of(text).isKnown() || CurrencySigns.isMoney(text) || text.equals("%");
  }

  /** Most cells look like a program's names, and so does one that stands above numbers. */
  private static boolean holdsKeys(SheetRow row, Set<Integer> naming, List<SheetRow> below) {
    List<Integer> keys =
        IntStream.range(0, row.cells().size())
            .filter(
                column ->
                    row.cell(column).text().length() < 100
                        && KEY.matcher(row.cell(column).text()).matches())
            .boxed()
            .toList();
    return 2L * keys.size() > row.filled()
        && keys.stream()
            .anyMatch(column -> !naming.contains(column) && holdsNumbers(column, below));
  }

  /** Several cells are known headers, and most of those mean what the ones above them mean. */
  private static boolean holdsHeaders(SheetRow row, List<ColumnHeader> header) {
    List<ColumnHeader> known =
        header.stream()
            .map(above -> ColumnHeader.of(above.index(), row.cell(above.index()).text()))
            .filter(own -> own.field().isPresent())
            .toList();
    long alike =
        known.stream().filter(own -> own.field().equals(header.get(own.index()).field())).count();
    return known.size() >= 2 && 2 * alike > known.size();
  }

  private static boolean holdsNumbers(int column, List<SheetRow> rows) {
    return cellsOf(column, rows).anyMatch(SheetNumbers::isAmount);
  }

  /** Whether most of a column's cells have no digit at their start. */
  private static boolean holdsWords(int column, List<SheetRow> rows) {
    return 2
            * cellsOf(column, rows)
                .filter(cell -> !cell.text().matches("(?s)\\P{L}{0,2}\\d.*"))
                .count()
        > cellsOf(column, rows).count();
  }

  private static Stream<Cell> cellsOf(int column, List<SheetRow> rows) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(
            cell ->
                !ValueReader.isPlaceholder(cell.text())
                    && !KEY.matcher(Text.shorten(cell.text(), 100)).matches());
  }
}
