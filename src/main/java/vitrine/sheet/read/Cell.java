package vitrine.sheet.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.problem.Problem;

/** A cell's text. A number from a workbook is written with a point and is never ambiguous. */
public record Cell(String text, boolean number) {
  public static final Cell BLANK = new Cell("", false);

  /** The one way to empty a stored value. */
  static final String CLEAR = "[clear]";

  static final String NOT_CALCULATED = "#=?";

  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NV|BEZUG!|WERT!)");
  private static final Pattern RISKY = Pattern.compile("(?is)'*([=+\\-@\\t\\r].*|\\[clear])");
  private static final Pattern QUOTED_TEXT = Pattern.compile("=\"([^\"]*)\"");

  public Cell {
    text = text.strip();
  }

  public boolean isBlank() {
    return text.isEmpty() || text.equals("\u00a0");
  }

  public boolean clears() {
    return text.equalsIgnoreCase(CLEAR);
  }

  /** An apostrophe in front keeps a spreadsheet from running text as a formula. */
  public static String guard(String text) {
    return RISKY.matcher(text).matches() ? "'" + text : text;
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
