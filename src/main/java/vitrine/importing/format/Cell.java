package vitrine.importing.format;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * A cell as its reader sees it.
 *
 * @param text what the cell shows
 * @param number what a workbook has stored behind that text; for a percentage, the percent
 * @param address where a HYPERLINK formula leads, or empty
 */
public record Cell(
    String text, @Nullable BigDecimal number, @Nullable LocalDate date, String address) {
  public static final Cell BLANK = of("");

  /** The one way to empty a stored value. */
  static final String CLEAR = "[clear]";

  public static final Cell CLEARING = of(CLEAR);

  static final String NOT_CALCULATED = "#=?";
  private static final String ERRORS =
      "#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|NV|BEZUG!|WERT!)";
  private static final Pattern FORMULA_ERROR = Pattern.compile(ERRORS);
  private static final Pattern RISKY =
      Pattern.compile("(?is)'*([=+\\-@\\t\\r].*|\\[clear]|#=\\?|" + ERRORS + ")");
  private static final Pattern QUOTED_TEXT = Pattern.compile("=\"([^\"]*)\"");

  private static final String QUOTED = "\\s*+\"((?:[^\"]++|\"\")*+)\"\\s*+";
  private static final Pattern HYPERLINK =
      Pattern.compile(
          "(?iu)=?(?:HYPERLINK|LIEN_HYPERTEXTE|HIPERV[IÍ]NCULO|HIPERLINK|HIPERŁĄCZE|COLLEG\\.IPERTESTUALE)\\("
              + QUOTED
              + "(?:[,;](?:"
              + QUOTED
              + "|\\s*+(\\d++)\\s*+))?\\)");

  public Cell(String text, @Nullable BigDecimal number, @Nullable LocalDate date) {
    this(text, number, date, "");
  }

  public Cell {
    text = text.strip();
  }

  public static Cell of(String text) {
    return new Cell(text, null, null);
  }

  /** A cell of delimited text, which may hold a HYPERLINK formula in place of its result. */
  static Cell written(String text) {
    return text.startsWith("=") ? ofLink(text).orElseGet(() -> of(text)) : of(text);
  }

  /** The result of a formula that is a HYPERLINK of plain texts. */
  static Optional<Cell> ofLink(String formula) {
    Matcher link = HYPERLINK.matcher(formula.strip());
    if (!link.matches()) {
      return Optional.empty();
    }
    String address = link.group(1).replace("\"\"", "\"").strip();
    return Optional.of(
        new Cell(
            link.group(2) == null
                ? requireNonNullElse(link.group(3), address)
                : link.group(2).replace("\"\"", "\""),
            null,
            null,
            address));
  }

  /** For a column of addresses, where a link counts and not its text. */
  public String addressOrValue() {
    return address.isEmpty() ? value() : address;
  }

  public boolean isBlank() {
    return text.isEmpty()
        || (text.length() < 8 && text.charAt(0) > 127 && Text.visible(text).isEmpty());
  }

  public boolean clears() {
    return text.equalsIgnoreCase(CLEAR);
  }

  /** An apostrophe in front keeps a spreadsheet from running text as a formula. */
  public static String guard(String text) {
    boolean mayBeRisky = !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0));
    return mayBeRisky && RISKY.matcher(text).matches() ? "'" + text : text;
  }

  /** Refuses what a formula that went wrong has left. */
  public Cell requireValue() {
    if (text.equals(NOT_CALCULATED)) {
      throw Problem.invalid("cell.formula.uncalculated");
    }
    if (FORMULA_ERROR.matcher(text).matches()) {
      throw Problem.invalid("cell.formula.error", text);
    }
    return this;
  }

  /** The text without such an apostrophe, or without the {@code ="007"} that keeps zeros. */
  public String value() {
    if (clears()) {
      return "";
    }
    if (text.startsWith("'") && RISKY.matcher(text).matches()) {
      return text.substring(1);
    }
    Matcher quoted = QUOTED_TEXT.matcher(text);
    return quoted.matches() ? quoted.group(1) : text;
  }
}
