package vitrine.importing.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.CurrencySigns;
import vitrine.importing.column.Headers;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.importing.format.Sheet;
import vitrine.importing.format.SheetFile;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.Dialects;
import vitrine.problem.Problem;
import vitrine.text.Charsets;
import vitrine.text.Text;

/** A first pass over a file: which worksheet has the table, and what each of its columns holds. */
public final class SheetSurvey {
  private static final int MAX_SHEETS_TRIED = 50;
  private static final int VALUES_TRIED = 50;
  private static final int FEW_VALUES = 8;
  private static final int LONGEST_SAMPLE = 100;

  private static final Pattern WHOLE = Pattern.compile("[1-9]\\d{0,2}");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,](?!000)\\d{3}");

  /** What the values of one column have shown so far. */
  private static final class Values {
    private final List<String> samples = new ArrayList<>();
    private final Set<String> distinct = new HashSet<>();
    private int count;
    private boolean amounts = true;
    private boolean anyAmount;
    private boolean money;
    private boolean hasWholeNumbers;
    private boolean hasGroupedNumbers;
    private final Set<Character> marks = new HashSet<>();
  }

  private final Runnable requireRoom;
  private final Sheet sheet;
  private final TableHead head;
  private final SubHeaders subHeaders;
  private final boolean delimited;
  private final List<Values> values;
  private int rows;
  private int hiddenRows;

  /** The last one is run now and then in each pass, and throws a Problem if the heap is full. */
  public SheetSurvey(SheetFile file, ImportOptions options, Report report, Runnable requireRoom)
      throws IOException {
    this.requireRoom = requireRoom;
    int index = choose(file, options);
    delimited = file.isDelimited();
    List<SheetRow> top = file.top(index);
    head = TableHead.in(top, options).orElseThrow(() -> Problem.invalid("upload.empty"));
    subHeaders = SubHeaders.among(head.columns(), top.stream().filter(head::isAbove).toList());
    if (headings().size() > Sheet.MAX_COLUMNS
        && !headings().get(Sheet.MAX_COLUMNS).text().isEmpty()) {
      throw Problem.tooLarge("sheet.too-many-columns", Sheet.MAX_COLUMNS);
    }
    sheet = new Sheet(file, index);
    values = Stream.generate(Values::new).limit(headings().size()).toList();
    Set<ColumnHeader> amounts =
        Dialects.read(headings(), new Headers(headings())).stream()
            .filter(
                heading ->
                    options
                        .choiceFor(heading)
                        .or(heading::field)
                        .filter(ColumnMeaning::holdsAmounts)
                        .isPresent())
            .collect(Collectors.toSet());
    forEachRow(row -> note(row, amounts));
    describe(file, index, options, report);
  }

  /** The first worksheet that has a table of products, or else the one that comes nearest. */
  private static int choose(SheetFile file, ImportOptions options) throws IOException {
    List<String> names = file.sheetNames();
    if (!options.sheet().isEmpty()) {
      return IntStream.range(0, names.size())
          .filter(i -> Text.key(names.get(i)).equals(Text.key(options.sheet())))
          .findFirst()
          .orElseThrow(
              () ->
                  names.isEmpty()
                      ? Problem.field("sheet", "sheet.no-worksheets")
                      : Problem.field(
                          "sheet", "value.not-a-choice", "sheet", String.join(", ", names)));
    }
    int best = 0;
    long bestScore = -1;
    for (int i = 0; names.size() > 1 && i < Math.min(MAX_SHEETS_TRIED, names.size()); i++) {
      List<SheetRow> top = file.top(i);
      Optional<TableHead> found =
          TableHead.in(top, options).filter(table -> top.stream().anyMatch(table::isAbove));
      long score =
          found
              .map(table -> table.namesProducts() ? 10 + Math.min(3, table.known()) : table.known())
              .orElse(-1L);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private void note(SheetRow row, Set<ColumnHeader> amounts) {
    if (++rows > Sheet.MAX_ROWS || row.number() > 1 << 21) {
      throw Sheet.tooManyRows();
    }
    hiddenRows += row.hidden() ? 1 : 0;
    for (int column = 0; column < Math.min(values.size(), row.cells().size()); column++) {
      Values seen = values.get(column);
      Cell cell = row.cell(column);
      if (!cell.isBlank() && seen.distinct.size() <= FEW_VALUES) {
        seen.distinct.add(Text.shorten(cell.text(), LONGEST_SAMPLE));
      }
      if (!cell.isBlank() && seen.count++ < VALUES_TRIED) {
        seen.samples.add(Text.shorten(cell.text(), LONGEST_SAMPLE));
        String unit = SheetNumbers.unit(cell);
        seen.amounts &=
            Vocabulary.Word.ON_REQUEST.matches(cell.text())
                || (SheetNumbers.isAmount(cell) && (unit.isEmpty() || CurrencySigns.isMoney(unit)));
        seen.money |= !unit.isEmpty() || cell.text().matches(".*[.,]\\d\\d0*");
      }
    }
    for (ColumnHeader amount : amounts) {
      Values seen = values.get(amount.index());
      Cell cell = row.cell(amount.index());
      SheetNumbers.markShownBy(cell).ifPresent(seen.marks::add);
      seen.anyAmount = seen.anyAmount || SheetNumbers.isAmount(cell);
      seen.hasWholeNumbers = seen.hasWholeNumbers || WHOLE.matcher(cell.text()).matches();
      seen.hasGroupedNumbers = seen.hasGroupedNumbers || GROUPED.matcher(cell.text()).matches();
    }
  }

  private void describe(SheetFile file, int index, ImportOptions options, Report report) {
    List<String> names = file.sheetNames();
    String name = names.isEmpty() ? "" : names.get(index);
    report.setSource(
        new Report.Source(
            file.encoding().map(guess -> Charsets.nameOf(guess.charset())).orElse(""),
            name,
            names));
    file.encoding()
        .filter(guess -> !guess.sure())
        .ifPresent(
            guess ->
                report.warn(
                    0,
                    "",
                    "sheet.encoding.doubtful",
                    Charsets.nameOf(guess.charset()),
                    guess.sample()));
    if (names.size() > 1 && options.sheet().isEmpty()) {
      report.warn(
          0,
          "",
          "sheet.worksheets-skipped",
          names.stream()
              .filter(other -> !other.equals(name))
              .limit(20)
              .collect(Collectors.joining(", ")),
          name);
    }
    for (SheetRow row : subHeaders.rows()) {
      report.warn(row.number(), "", "import.row.below-header");
    }
    if (hiddenRows > 0) {
      report.warn(0, "", "sheet.hidden-rows", hiddenRows);
    }
  }

  /** The rows below the header that hold anything. */
  public void forEachRow(Consumer<SheetRow> visitor) throws IOException {
    sheet.forEachRow(
        row -> {
          if (row.number() % 4096 == 0) {
            requireRoom.run();
          }
          if (head.isAbove(row)
              && subHeaders.rows().stream().noneMatch(own -> own.number() == row.number())) {
            visitor.accept(row);
          }
        });
  }

  public List<ColumnHeader> headings() {
    return head.columns();
  }

  public boolean isDelimited() {
    return delimited;
  }

  boolean isHidden(ColumnHeader heading) {
    return sheet.isHidden(heading.index());
  }

  /** The column's first value, or empty if it has none. */
  public String example(ColumnHeader heading) {
    return Text.shorten(samples(heading).stream().findFirst().orElse(""), 60);
  }

  /** The starts of the column's first values. */
  List<String> samples(ColumnHeader heading) {
    return values.get(heading.index()).samples;
  }

  /** All of the column's different values if they are few, and else none. */
  Set<String> fewValues(ColumnHeader heading) {
    Set<String> distinct = values.get(heading.index()).distinct;
    return distinct.size() > FEW_VALUES ? Set.of() : distinct;
  }

  /** What a row of units below the header says of the column, or empty. */
  String unit(ColumnHeader heading) {
    return subHeaders.unitOf(heading.index());
  }

  /**
   * For a column of counts: whether it has numbers such as 36.282 beside ones such as 975, and none
   * with decimals.
   */
  boolean groupsThousands(ColumnHeader heading) {
    Values seen = values.get(heading.index());
    return seen.hasWholeNumbers && seen.hasGroupedNumbers && seen.marks.isEmpty();
  }

  /** The share of the rows in which the column has a value. */
  double fill(ColumnHeader heading) {
    return values.get(heading.index()).count / (double) Math.max(1, rows);
  }

  public boolean holdsNumbers(ColumnHeader heading) {
    return values.get(heading.index()).amounts && !example(heading).isEmpty();
  }

  /** For a column whose header speaks of amounts: whether any row has one. */
  boolean holdsANumber(ColumnHeader heading) {
    return values.get(heading.index()).anyAmount;
  }

  /** Whether its numbers have cents or a currency. */
  public boolean looksLikeMoney(ColumnHeader heading) {
    return holdsNumbers(heading) && values.get(heading.index()).money;
  }

  /** The decimal mark, if the column's values show one and only one. */
  public Optional<Character> decimalMark(ColumnHeader heading) {
    return Optional.of(values.get(heading.index()).marks)
        .filter(shown -> shown.size() == 1)
        .map(shown -> shown.iterator().next());
  }
}
