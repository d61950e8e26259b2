package vitrine.sheet.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Amounts as sheets from anywhere write them. */
public final class SheetNumbers {
  private static final Pattern DRESSED =
      Pattern.compile(
          "(-?)(?:[A-Z]{0,3}\\p{Sc}|[A-Za-z]{2,3}\\.?)?(-?[\\d.,]*\\d)(?:[.,][-–]{1,2})?(?:\\p{Sc}|%|(?![kKmM]$|Mio|Tsd)\\p{L}{1,4}\\.?)?");
  private static final Pattern FILLER = Pattern.compile("[\\s\\p{Z}'’]");
  private static final Pattern POINT =
      Pattern.compile("-?(\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3})(\\.\\d+)?");
  private static final Pattern COMMA =
      Pattern.compile("-?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?");

  private SheetNumbers() {}

  private static Optional<String> digits(String text) {
    Matcher dressed =
        DRESSED.matcher(
            text.length() > 40
                ? ""
                : FILLER
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'))
                    .replaceAll(""));
    return dressed.matches() ? Optional.of(dressed.group(1) + dressed.group(2)) : Optional.empty();
  }

  /** The decimal mark that a value proves, as {@code 19,99} does and {@code 1,299} does not. */
  public static Optional<Character> markShownBy(Cell cell) {
    return cell.number()
        ? Optional.empty()
        : digits(cell.text())
            .filter(digits -> POINT.matcher(digits).matches() != COMMA.matcher(digits).matches())
            .map(digits -> POINT.matcher(digits).matches() ? '.' : ',');
  }

  /** The amount to the cent. The column's mark decides only what the value leaves open. */
  public static BigDecimal parse(Cell cell, Optional<Character> columnMark) {
    String digits =
        digits(cell.value())
            .filter(found -> POINT.matcher(found).matches() || COMMA.matcher(found).matches())
            .orElseThrow(
                () -> Problem.invalid("cell.amount.malformed", Text.shorten(cell.text(), 40)));
    char mark =
        cell.number() || digits.matches("-?\\d+")
            ? '.'
            : markShownBy(new Cell(digits, false))
                .or(() -> columnMark)
                .orElseThrow(() -> Problem.invalid("cell.amount.ambiguous", cell.text()));
    return new BigDecimal(digits.replace(mark == '.' ? "," : ".", "").replace(',', '.'))
        .setScale(2, RoundingMode.HALF_UP);
  }
}
