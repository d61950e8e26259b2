package vitrine.importing.plan;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.Dialect;
import vitrine.importing.shop.Dialects;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** A second pass: where several rows are about one product, which of them counts. */
final class DuplicateRows {
  private static final int MAX_TRANSLATED_CHARACTERS = 30_000_000;

  private record Candidate(int row, int distance, int hash) {}

  private final Columns columns;
  private final SameNames sameNames;
  private final BitSet passedOver = new BitSet();
  private final BitSet counting = new BitSet();
  private final Map<String, Candidate> countingByKey = new HashMap<>();

  private final Map<String, Map<String, Cell>> translations = new HashMap<>();
  private long translatedCharacters;

  DuplicateRows(SheetSurvey survey, Columns columns, SheetLocales languages, Report report)
      throws IOException {
    FillerRows fillers = new FillerRows(survey, columns);
    this.columns = columns;
    List<Dialect> dialects = Dialects.of(columns.headers());
    sameNames = new SameNames(survey, columns, report);
    Set<String> locales = new LinkedHashSet<>();
    survey.forEachRow(
        row -> {
          Optional<String> title = fillers.titleOf(row);
          if (title.isPresent()) {
            passedOver.set(row.number());
            report.warn(row.number(), "", "import.row.no-product", title.get());
            return;
          }
          if (dialects.stream().anyMatch(dialect -> dialect.continuesProduct(row, columns))) {
            counting.set(row.number());
            return;
          }
          String locale = columns.cell(ColumnMeaning.LOCALE, row).text();
          languages.furtherLanguage(locale).ifPresent(language -> keepTranslation(row, language));
          if (locales.size() < 100) {
            locales.add(locale);
          }
          Candidate next =
              new Candidate(
                  row.number(),
                  languages.distance(locale) * 1000 + List.copyOf(locales).indexOf(locale),
                  row.cells().hashCode());
          countingByKey.merge(key(row), next, (first, unused) -> between(first, next, row, report));
        });
    countingByKey.values().forEach(candidate -> counting.set(candidate.row()));
    countingByKey.clear();
    sameNames.tell();
    warnOfLanguages(locales, languages, report);
  }

  private void warnOfLanguages(Set<String> locales, SheetLocales languages, Report report) {
    String column = columns.header(ColumnMeaning.LOCALE);
    String used = locales.stream().min(Comparator.comparingInt(languages::distance)).orElse("");
    languages.warnIfForeign(column, used, report);
    List<String> leftOut =
        locales.stream()
            .filter(locale -> !locale.equals(used) && languages.furtherLanguage(locale).isEmpty())
            .toList();
    if (!leftOut.isEmpty() && used.isEmpty()) {
      report.warn(0, column, "import.views.left-out", String.join(", ", leftOut));
    } else if (!leftOut.isEmpty()) {
      report.warn(0, column, "import.several-languages", used);
    }
  }

  private void keepTranslation(SheetRow row, Language language) {
    for (ProductField field : ProductField.thatAre(ProductField.Trait.TRANSLATED)) {
      Cell cell = columns.cell(ColumnMeaning.of(field), row);
      if (!cell.isBlank()) {
        // An entry takes some room besides its text.
        translatedCharacters += cell.text().length() + 50;
        translations
            .computeIfAbsent(key(row), absent -> new HashMap<>())
            .putIfAbsent(field.translated().in(language.tag()).intern(), cell);
      }
    }
    if (translatedCharacters > MAX_TRANSLATED_CHARACTERS) {
      throw Problem.tooLarge("import.translation.too-much", MAX_TRANSLATED_CHARACTERS);
    }
  }

  /** The texts of the rows that repeat a product in a further language, by their names in forms. */
  Map<String, Cell> translationsOf(SheetRow row) {
    return translations.isEmpty() ? Map.of() : translations.getOrDefault(key(row), Map.of());
  }

  private Candidate between(Candidate first, Candidate next, SheetRow row, Report report) {
    if (columns.has(ColumnMeaning.HANDLE)) {
      // The further rows of a handle continue the first, and do not compete with it.
      return first;
    }
    if (first.distance() != next.distance()) {
      return first.distance() < next.distance() ? first : next;
    }
    if (first.hash() != next.hash() && columns.sku(row).isEmpty()) {
      sameNames.note(first.row(), next.row());
    } else if (first.hash() != next.hash()) {
      report.warn(
          next.row(),
          columns.header(ColumnMeaning.SKU),
          "import.row.duplicate",
          columns.sku(row),
          first.row(),
          next.row());
    }
    return next;
  }

  private String key(SheetRow row) {
    String sku = columns.sku(row);
    if (!sku.isEmpty()) {
      return Text.shorten(Text.key(sku), 400);
    }
    String name = Text.key(columns.cell(ColumnMeaning.NAME, row).value());
    String family =
        columns.filled(ColumnMeaning.PARENT, row).isEmpty()
            ? ""
            : Stream.of(ColumnMeaning.PARENT, ColumnMeaning.FAMILY)
                .flatMap(meaning -> columns.of(meaning).stream())
                .map(column -> row.cell(column.index()).text())
                .collect(Collectors.joining("\n"));
    return name.isEmpty()
            || (columns.filled(ColumnMeaning.PARENT, row).isPresent()
                && !columns.has(ColumnMeaning.FAMILY))
        ? "\n" + row.number()
        : Ids.sha256(
            columns.cell(ColumnMeaning.ID, row).text()
                + "\n"
                + name
                + "\n"
                + Text.key(columns.cell(ColumnMeaning.BRAND, row).value())
                + "\n"
                + family);
  }

  /** Whether this is the row that counts for its product. */
  boolean counts(SheetRow row) {
    return counting.get(row.number());
  }

  /** Whether the row is no title or total. It may still repeat another row. */
  boolean isAboutAProduct(SheetRow row) {
    return !passedOver.get(row.number());
  }
}
