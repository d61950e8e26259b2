package vitrine.importing.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetBarcodes;
import vitrine.importing.column.SheetValues;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.spec.ValueReader;

/**
 * Asks about the columns that nothing explains, and that look as if they hold something which must
 * not be lost.
 */
record DoubtfulColumns(SheetSurvey survey, Columns columns) {
  /** What the keys of its warnings start with. */
  static final String KEYS = "import.doubt.";

  private static final int SHORTEST_SURE_GTIN = 12;

  /**
   * A day in a form that is not read: with a month's name, as eight digits, or in seconds since
   * 1970.
   */
  private static final Pattern ANY_TIME =
      Pattern.compile("(?=.*\\p{L}{3}).{4,20}\\b20\\d\\d\\b.{0,15}|20\\d{6}|[12]\\d{9}(000)?");

  void warn(Report report) {
    for (ColumnHeader column : columns.unexplained()) {
      List<String> values =
          survey.samples(column).stream()
              .filter(value -> !ValueReader.isPlaceholder(value))
              .toList();
      // A column that lost to a better one of its meaning has been understood.
      boolean isUnderstood =
          column.field().filter(columns::has).isPresent() || column.isListed("doubt.harmless");
      if (!values.isEmpty() && !isUnderstood) {
        doubtAbout(column, values)
            .ifPresent(key -> report.warn(0, column.text(), key, column.text()));
      }
    }
  }

  private Optional<String> doubtAbout(ColumnHeader column, List<String> values) {
    if (looksLikeASale(column, values)) {
      return Optional.of("import.doubt.sale");
    }
    if (looksLikeVisibility(column, values)) {
      return Optional.of("import.doubt.visibility");
    }
    if (looksLikeAGtin(column, values)) {
      return Optional.of("import.doubt.gtin");
    }
    return looksLikeAParent(column, values) ? Optional.of("import.doubt.parent") : Optional.empty();
  }

  private static boolean mentions(String list, ColumnHeader column) {
    return Vocabulary.mentions("doubt." + list, column.text());
  }

  private static boolean areFlags(List<String> values) {
    return values.stream().allMatch(value -> SheetValues.flag(value).isPresent());
  }

  /**
   * A word such as "active" is suspect only above yes and no, and a word such as "visibility" above
   * any few words.
   */
  private boolean looksLikeVisibility(ColumnHeader column, List<String> values) {
    Set<String> few = survey.fewValues(column);
    boolean areWords =
        !few.isEmpty() && few.stream().noneMatch(value -> value.matches("(?s).*\\d.*"));
    if (areFlags(values)
        && (mentions("switch", column)
            || mentions("hides", column)
            || mentions("visibility", column))) {
      return true;
    }
    return areWords
        && (mentions("visibility", column)
            || few.stream().anyMatch(Vocabulary.Word.UNPUBLISHED::matches));
  }

  /**
   * Beside a sale price, any column of days is suspect, unless its header says that it is about the
   * record.
   */
  private boolean looksLikeASale(ColumnHeader column, List<String> values) {
    boolean lacksDays =
        !columns.has(ColumnMeaning.SALE_START) || !columns.has(ColumnMeaning.SALE_END);
    boolean hasSales =
        Stream.of(
                ColumnMeaning.SALE_PRICE,
                ColumnMeaning.DISCOUNT_PERCENT,
                ColumnMeaning.DISCOUNT_AMOUNT)
            .anyMatch(columns::has);
    if (mentions("sale", column)) {
      return (areFlags(values) && !columns.has(ColumnMeaning.ON_SALE))
          || (lacksDays
              && values.stream()
                  .anyMatch(value -> isDay(value) || ANY_TIME.matcher(value).matches()));
    }
    return lacksDays
        && hasSales
        && !mentions("other-days", column)
        && 2 * values.stream().filter(DoubtfulColumns::isDay).count() > values.size();
  }

  private static boolean isDay(String value) {
    return !value.matches("\\d+") && !SheetValues.days(Cell.of(value)).isEmpty();
  }

  private boolean looksLikeAGtin(ColumnHeader column, List<String> values) {
    boolean hasGtins =
        columns.of(ColumnMeaning.GTIN).stream().anyMatch(known -> survey.fill(known) > 0);
    long valid =
        values.stream()
            .map(Cell::of)
            .filter(cell -> SheetBarcodes.digitsOf(cell).length() >= SHORTEST_SURE_GTIN)
            .filter(cell -> SheetBarcodes.gtin(cell, column).isPresent())
            .count();
    return !hasGtins && (mentions("gtin", column) || 2 * valid > values.size());
  }

  /** A column of parents names other rows by their SKUs. */
  private boolean looksLikeAParent(ColumnHeader column, List<String> values) {
    if (columns.has(ColumnMeaning.PARENT) || columns.has(ColumnMeaning.HANDLE)) {
      return false;
    }
    List<String> skus =
        columns.of(ColumnMeaning.SKU).stream()
            .flatMap(sku -> survey.samples(sku).stream())
            .toList();
    List<String> named =
        values.stream()
            .filter(value -> skus.contains(value) && !value.matches("\\d{1,3}"))
            .toList();
    boolean repeatsTheSku =
        values.stream().distinct().count() == values.size() && survey.fill(column) > 0.9;
    return mentions("parent", column) || (2 * named.size() > values.size() && !repeatsTheSku);
  }
}
