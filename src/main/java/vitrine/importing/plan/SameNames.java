package vitrine.importing.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Message;
import vitrine.text.Text;

/**
 * Rows that have one name and no SKU, so that the later would overwrite the earlier. If a column
 * that nothing uses tells them apart, the user is asked what it is.
 */
final class SameNames {
  private static final int MAX_COLUMNS = 60;

  private final SheetSurvey survey;
  private final Columns columns;
  private final Report report;
  private final Map<Integer, Integer> earlierByLater = new HashMap<>();
  private final BitSet overwritten = new BitSet();

  SameNames(SheetSurvey survey, Columns columns, Report report) {
    this.survey = survey;
    this.columns = columns;
    this.report = report;
  }

  void note(int earlier, int later) {
    earlierByLater.put(later, earlier);
    overwritten.set(earlier);
  }

  /** Reads the sheet again, if any rows were noted. */
  void tell() throws IOException {
    if (overwritten.isEmpty()) {
      return;
    }
    // The most varied column is the likeliest to be the SKU.
    List<ColumnHeader> unused =
        survey.headings().stream()
            .filter(column -> survey.fill(column) > 0 && mayTellApart(column))
            .sorted(
                Comparator.comparingLong(
                    column -> -survey.samples(column).stream().distinct().count()))
            .limit(MAX_COLUMNS)
            .toList();
    Map<Integer, int[]> hashes = new HashMap<>();
    survey.forEachRow(
        row -> {
          Integer earlier = earlierByLater.get(row.number());
          if (earlier != null) {
            int[] before = requireNonNull(hashes.remove(earlier));
            int[] own = hashesOf(row, unused);
            tell(
                earlier,
                row,
                IntStream.range(0, own.length)
                    .filter(at -> own[at] != before[at])
                    .mapToObj(unused::get)
                    .findFirst());
          }
          if (overwritten.get(row.number())) {
            hashes.put(row.number(), hashesOf(row, unused));
          }
        });
  }

  /**
   * A shop's own ids count too. Of the columns that become specifications only because nothing else
   * uses them, those of codes do.
   */
  private boolean mayTellApart(ColumnHeader column) {
    ColumnMeaning meaning = columns.meaningOf(column);
    if (!columns.unexplained().contains(column)) {
      return (meaning == ColumnMeaning.FAMILY || meaning == ColumnMeaning.UNUSED)
          && Vocabulary.mentions("id.words", column.text());
    }
    List<String> values = survey.samples(column);
    boolean holdsCodes =
        Set.copyOf(values).size() == values.size()
            && values.stream().noneMatch(value -> value.matches("-?\\d*[.,]\\d+"));
    return meaning == ColumnMeaning.UNUSED || holdsCodes;
  }

  private static int[] hashesOf(SheetRow row, List<ColumnHeader> unused) {
    return unused.stream().mapToInt(column -> row.cell(column.index()).text().hashCode()).toArray();
  }

  private void tell(int earlier, SheetRow later, Optional<ColumnHeader> differing) {
    String name = Text.shorten(columns.cell(ColumnMeaning.NAME, later).value(), 255);
    if (differing.isPresent()) {
      report.error(
          earlier,
          differing.get().text(),
          Message.of("import.row.told-apart", name, later.number(), differing.get().text()));
    } else {
      report.warn(
          later.number(),
          columns.header(columns.has(ColumnMeaning.SKU) ? ColumnMeaning.SKU : ColumnMeaning.NAME),
          "import.row.duplicate",
          name,
          earlier,
          later.number());
    }
  }
}
