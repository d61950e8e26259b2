package vitrine.sheet.importing;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import vitrine.problem.Problem;
import vitrine.sheet.read.ColumnHeader;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.sheet.read.Sheet;
import vitrine.sheet.read.SheetNumbers;
import vitrine.sheet.read.SheetRow;
import vitrine.text.Text;

/** A first pass over a sheet: where its header is, and what each column holds. */
final class SheetSurvey {
  private final Sheet sheet;
  private final SheetRow header;
  private final List<ColumnHeader> headings;
  private final Map<Integer, String> examples = new HashMap<>();
  private final Map<Integer, Set<Character>> marks = new HashMap<>();

  SheetSurvey(Sheet sheet, ImportOptions options) throws IOException {
    this.sheet = sheet;
    // Titles may stand above the header, which is the row with the most known names.
    header =
        sheet.top().stream()
            .max(
                Comparator.comparingLong(
                        (SheetRow row) ->
                            headings(row).stream()
                                .flatMap(heading -> heading.field().stream())
                                .distinct()
                                .count())
                    .thenComparing(row -> Math.min(2, row.filled())))
            .orElseThrow(() -> Problem.invalid("upload.empty"));
    headings = headings(header);
    if (headings.size() > Sheet.MAX_COLUMNS && !header.cell(Sheet.MAX_COLUMNS).isBlank()) {
      throw Problem.tooLarge("sheet.too-many-columns", Sheet.MAX_COLUMNS);
    }
    List<ColumnHeader> amounts =
        headings.stream()
            .filter(
                heading ->
                    options
                        .choiceFor(heading)
                        .or(heading::field)
                        .filter(ColumnMeaning::holdsAmounts)
                        .isPresent())
            .toList();
    AtomicInteger count = new AtomicInteger();
    forEachRow(
        row -> {
          if (count.incrementAndGet() > Sheet.MAX_ROWS || row.number() > 1 << 21) {
            throw Problem.tooLarge("sheet.too-many-rows", Sheet.MAX_ROWS);
          }
          for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cell(column).isBlank()) {
              examples.putIfAbsent(column, Text.shorten(row.cell(column).text(), 60));
            }
          }
          amounts.forEach(
              amount ->
                  SheetNumbers.markShownBy(row.cell(amount.index()))
                      .ifPresent(
                          marks.computeIfAbsent(amount.index(), column -> new HashSet<>())::add));
        });
  }

  private static List<ColumnHeader> headings(SheetRow row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(column -> ColumnHeader.of(column, row.cell(column).text()))
        .toList();
  }

  /** The rows below the header that hold anything, less repeats of the header. */
  void forEachRow(Consumer<SheetRow> visitor) throws IOException {
    sheet.scan(
        row -> {
          if (row.number() > header.number()
              && row.filled() > 0
              && !row.cells().equals(header.cells())) {
            visitor.accept(row);
          }
          return true;
        });
  }

  List<ColumnHeader> headings() {
    return headings;
  }

  /** The column's first value, or empty if it has none. */
  String example(ColumnHeader heading) {
    return examples.getOrDefault(heading.index(), "");
  }

  /** The decimal mark, if the column's values show one and only one. */
  Optional<Character> decimalMark(ColumnHeader heading) {
    return Optional.ofNullable(marks.get(heading.index()))
        .filter(shown -> shown.size() == 1)
        .map(shown -> shown.iterator().next());
  }
}
