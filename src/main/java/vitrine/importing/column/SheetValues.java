package vitrine.importing.column;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.catalog.ProductMedia;
import vitrine.http.UrlText;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.media.FileNames;
import vitrine.spec.Spec;
import vitrine.spec.ValueReader;
import vitrine.text.Text;

/** Flags, dates and file names as shops export them. */
public final class SheetValues {

  private static final Pattern BAR_OR_LINE = Pattern.compile("[|\\n]");
  private static final Pattern AFTER_A_PICTURE =
      Pattern.compile("(?<=\\.\\w{2,5}) *[,;]|(?<=\\?\\S{1,40}), |[,;] *(?=https?:|//)");
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:[ T,].*)?");

  private static final Pattern MOMENT =
      Pattern.compile(
          "(?i)(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)"
              + " ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?))");
  private static final Pattern MONTH_NAME =
      Pattern.compile("(?i)(\\d{1,2})[ -]([a-z]{3})[a-z]*[ -](\\d{2,4})");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));
  // A date cell that has lost its format shows the days since then.
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private SheetValues() {}

  public static Optional<Boolean> flag(String text) {
    String word = Text.fold(text).replaceFirst("[.,]0+$", "");
    return Vocabulary.Word.YES.matches(word)
        ? Optional.of(true)
        : Vocabulary.Word.NO.matches(word) ? Optional.of(false) : Optional.empty();
  }

  /**
   * The days that a cell can mean. Of the two for 01/02/2024, that with the day first comes first.
   */
  public static List<LocalDate> days(Cell cell) {
    if (cell.date() != null) {
      return List.of(cell.date());
    }
    String text = Text.asciiDigits(cell.text());
    if (text.matches("[2-9]\\d{4}")) {
      return List.of(SERIAL_ZERO.plusDays(Long.parseLong(text)));
    }
    Matcher date = DATE.matcher(withMonthAsNumber(text));
    if (!date.matches()) {
      return List.of();
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int third = Integer.parseInt(date.group(4));
    int year = third < 100 ? 2000 + third : third;
    Stream<Optional<LocalDate>> readings =
        date.group(1).length() == 4
            ? Stream.of(date(first, second, third))
            : date.group(2).equals(".")
                ? Stream.of(date(year, second, first))
                : Stream.of(date(year, second, first), date(year, first, second));
    return readings.flatMap(Optional::stream).distinct().toList();
  }

  /** The time in a cell, if it states its offset from UTC. */
  public static Optional<OffsetDateTime> moment(Cell cell) {
    Matcher moment = MOMENT.matcher(cell.text());
    try {
      return moment.matches()
          ? Optional.of(
              OffsetDateTime.of(
                  LocalDate.parse(moment.group(1)),
                  LocalTime.parse(moment.group(2)),
                  ZoneOffset.of(requireNonNullElse(moment.group(3), "Z"))))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static String withMonthAsNumber(String text) {
    Matcher named = MONTH_NAME.matcher(text);
    return named.matches()
        ? named.group(1)
            + "."
            + (MONTHS.indexOf(Text.key(named.group(2))) + 1)
            + "."
            + named.group(3)
        : text;
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The names, paths and URLs in a cell. */
  public static List<String> files(String text) {
    Pattern separators = text.contains("|") || text.contains("\n") ? BAR_OR_LINE : AFTER_A_PICTURE;
    return Arrays.stream(separators.split(text, ProductMedia.MAX_FILES))
        .map(String::strip)
        .filter(item -> !ValueReader.isPlaceholder(item))
        .map(item -> item.matches("(?i)www\\.[\\w.-]+/.*") ? "//" + item : item)
        .toList();
  }

  /** The name, after those folders that a URL or path gives, with slashes between. */
  public static String filePath(String item) {
    String path =
        (item.contains("://") || item.startsWith("//")
                ? UrlText.decode(
                    item.replaceFirst("[?#].*", "").replaceFirst("/+$", "").replace("+", "%2B"))
                : item)
            .replace('\\', '/');
    return path.substring(0, path.lastIndexOf('/') + 1) + FileNames.clean(path);
  }

  /** The options that some columns give, each named as its header is. */
  public static List<Spec> options(List<ColumnHeader> columns, SheetRow row) {
    return columns.stream()
        .map(column -> new Spec(column.specName(), row.cell(column.index()).value()).normal())
        .filter(option -> !option.value().isEmpty())
        .toList();
  }
}
