package vitrine.catalog;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Amounts as people type them into a form or send them to the API. */
public final class Amounts {
  private static final Pattern PLAIN =
      Pattern.compile("-?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})");
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}(([.,])\\d{3}){1,5}(?!\\2)[.,]\\d{1,5}");

  private Amounts() {}

  /** Takes a point or a comma as the decimal mark. Blank is no amount. */
  public static Optional<BigDecimal> parse(String field, String typed) {
    String text = Text.asciiDigits(typed).replaceAll("[ '’٬]", "").replace('٫', '.');
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (GROUPED.matcher(text).matches()) {
      text = text.replaceAll("[.,](?=.*[.,])", "");
    }
    if (!PLAIN.matcher(text).matches()) {
      throw Problem.field(field, "amount.malformed");
    }
    if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw Problem.field(field, "amount.ambiguous", text);
    }
    return Optional.of(new BigDecimal(text.replace(',', '.')).stripTrailingZeros());
  }
}
