package vitrine.catalog;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vitrine.text.Text;

/** The number under a barcode. */
public final class Gtin {
  private static final Pattern SHAPE = Pattern.compile("\\d{8}|\\d{12,14}");

  /**
   * The starts that GS1 keeps for use within one company or region, and for coupons, in a number of
   * 13 digits.
   */
  private static final Pattern LOCAL = Pattern.compile("02|04|2|05|98[1-4]|99");

  private Gtin() {}

  /** The number without the spaces and hyphens that people group it by. */
  public static String digitsOf(String typed) {
    return typed.isEmpty() ? "" : Text.asciiDigits(typed).replaceAll("[ -]", "");
  }

  public static boolean isValid(String digits) {
    return SHAPE.matcher(digits).matches()
        && IntStream.range(0, digits.length())
                    .map(
                        back ->
                            (digits.charAt(digits.length() - 1 - back) - '0')
                                * (back % 2 == 0 ? 1 : 3))
                    .sum()
                % 10
            == 0;
  }

  /** A key that is the same for all lengths of one number. It is empty for no number. */
  public static String key(String digits) {
    return digits.isEmpty() ? "" : "0".repeat(Math.max(0, 14 - digits.length())) + digits;
  }

  /** Whether the number names the same item everywhere. A shop's own numbers and coupons do not. */
  public static boolean isGlobal(String digits) {
    // The first of 14 digits tells the size of the pack, and is no part of the prefix.
    String prefixed = digits.isEmpty() ? "" : key(digits).substring(1);
    if (prefixed.startsWith("00000")) {
      return prefixed.charAt(5) != '0' && prefixed.charAt(5) != '2';
    }
    return !prefixed.isEmpty() && !LOCAL.matcher(prefixed).lookingAt();
  }
}
