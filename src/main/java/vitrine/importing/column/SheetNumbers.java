package vitrine.importing.column;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.importing.format.Cell;
import vitrine.problem.Problem;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/** Amounts as sheets from anywhere write them. */
public final class SheetNumbers {
  private static final Pattern DRESSED =
      Pattern.compile(
          "(-?)([A-Z]{0,3}\\p{Sc}|\\p{L}{2,3}\\.?)?(-?[\\d.,٫]*\\d)(?:[.,][-–]{1,2})?(?:[eE]([+-]?(?:0?\\d|10)))?(\\p{Sc}|%|(?![kKmMeE]$|Mio|Tsd|万|千)\\p{L}{1,4}\\.?)?");
  private static final Pattern FILLER = Pattern.compile("[\\s\\p{Z}'’٬]");
  private static final Pattern POINT =
      Pattern.compile("-?(\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3})([.٫]\\d+)?");
  private static final Pattern COMMA =
      Pattern.compile("-?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?");

  private static final Pattern SEVERAL =
      Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?)(?:(?:, |; ?)\\d{1,12}(?:\\.\\d{1,9})?){1,50}");

  private SheetNumbers() {}

  private static Optional<MatchResult> parts(String text) {
    Matcher dressed =
        DRESSED.matcher(
            text.length() > 40
                ? ""
                : FILLER
                    .matcher(Text.asciiDigits(ValueText.whole(text)).replace('٪', '%'))
                    .replaceAll(""));
    return dressed.matches() ? Optional.of(dressed) : Optional.empty();
  }

  private static String digits(MatchResult parts) {
    return parts.group(1) + parts.group(3);
  }

  public static boolean isAmount(Cell cell) {
    return cell.number() != null
        || parts(cell.value())
            .map(SheetNumbers::digits)
            .filter(SheetNumbers::isWellFormed)
            .isPresent();
  }

  private static boolean isWellFormed(String digits) {
    return POINT.matcher(digits).matches() || COMMA.matcher(digits).matches();
  }

  /**
   * The sign or the letters beside an amount, such as {@code £} or {@code CHF}; empty if it has
   * none.
   */
  public static String unit(Cell cell) {
    return parts(cell.value())
        .map(parts -> requireNonNullElse(parts.group(2), requireNonNullElse(parts.group(5), "")))
        .orElse("")
        .replaceFirst("\\.$", "");
  }

  /** The decimal mark that a value proves, as {@code 19,99} does and {@code 1,299} does not. */
  public static Optional<Character> markShownBy(Cell cell) {
    return cell.number() != null || SEVERAL.matcher(cell.text()).matches()
        ? Optional.empty()
        : parts(cell.text()).flatMap(SheetNumbers::markShownBy);
  }

  private static Optional<Character> markShownBy(MatchResult parts) {
    String digits = digits(parts);
    if (parts.group(4) != null) {
      return Optional.of(digits.contains(",") ? ',' : '.');
    }
    boolean point = POINT.matcher(digits).matches();
    return point == COMMA.matcher(digits).matches()
        ? Optional.empty()
        : Optional.of(point ? '.' : ',');
  }

  /** The exact amount. The column's mark decides only what the value leaves open. */
  public static BigDecimal parse(Cell cell, Optional<Character> columnMark) {
    BigDecimal stored = cell.number();
    if (stored != null) {
      return stored;
    }
    MatchResult parts =
        parts(cell.value())
            .filter(found -> cell.date() == null && isWellFormed(digits(found)))
            .orElseThrow(
                () -> Problem.invalid("cell.amount.malformed", Text.shorten(cell.text(), 40)));
    String digits = digits(parts);
    char mark =
        digits.matches("-?\\d+")
            ? '.'
            : markShownBy(parts)
                .or(() -> columnMark)
                .orElseThrow(() -> Problem.invalid("cell.amount.ambiguous", cell.text()));
    return new BigDecimal(
            digits.replace(mark == '.' ? "," : ".", "").replace(',', '.').replace('٫', '.'))
        .movePointRight(Integer.parseInt(requireNonNullElse(parts.group(4), "0")));
  }

  /**
   * The first of several amounts, such as {@code 0.47, 0.52}. A cell with no point is a list only
   * in a column with decimal points.
   */
  public static Optional<Cell> firstOfSeveral(Cell cell, Optional<Character> columnMark) {
    Matcher several = SEVERAL.matcher(ValueText.whole(cell.text()));
    boolean hasPoints = cell.text().contains(".") || columnMark.equals(Optional.of('.'));
    return cell.number() == null
            && hasPoints
            && several.matches()
            && !(cell.text().contains(".") && isAmount(cell))
        ? Optional.of(Cell.of(several.group(1)))
        : Optional.empty();
  }
}
