package vitrine.spec;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.text.Text;

/** One number with its unit, as in {@code 1,2 kg}, {@code 3/4 in} or {@code 4k7}. */
public record Quantity(double number, Unit unit) {
  private static final int MAX_LENGTH = 32;
  private static final Pattern BEFORE_FRACTION = Pattern.compile("(?<=\\d)(?=[¼-¾⅐-⅞])");
  private static final Pattern PER_MINUTE = Pattern.compile(" 1/min| ?min\\^?-1(?!\\d)");
  private static final Pattern WITH_POINT =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([, ']\\d{3})+)(\\.\\d+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([. ']\\d{3})+)(,\\d+)?");
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<sign>[-–+]?)(?:(?:(?<whole>\\d{1,9})["
              + " -])?(?<above>\\d{1,4})[/⁄](?<below>[1-9]\\d{0,3})|(?<digits>\\d[\\d.,"
              + " ']{0,18}(?<=\\d)|[.,]\\d{1,9})(?:[eE](?<power>[-+]\\d{1,2}))?)"
              + " ?(?<unit>[\\p{L}°%\"”′'](?:[\\p{L}°/ .·^\"′]|(?<=[^"
              + " x])[23]|-(?=lb|ft|in|m)){0,9})?");

  /** The prefix stands for the decimal mark, as it is printed on resistors. */
  private static final Pattern PREFIX_AS_MARK =
      Pattern.compile("(\\d{1,3})([kKMR])(\\d{1,2}) ?(Ω|[oO]hms?)?");

  /** Codes such as 0402, and pairs such as 1920,1080. */
  private static final Pattern NO_NUMBER = Pattern.compile("0\\d+|\\d{4,},\\d{3,}|\\d{3},\\d{4,}");

  /** The site's decimal mark decides only what {@code 1,200} leaves open. */
  public static Optional<Quantity> parse(String text, char decimalMark) {
    if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    String plain = plain(text);
    Matcher printed = PREFIX_AS_MARK.matcher(plain);
    if (printed.matches()) {
      return Optional.of(printed(printed));
    }
    Matcher found = WRITTEN.matcher(plain);
    if (!found.matches() || NO_NUMBER.matcher(plain).matches()) {
      return Optional.empty();
    }
    Unit unit = Units.of(requireNonNullElse(found.group("unit"), ""));
    int sign = found.group("sign").matches("[-–]") ? -1 : 1;
    return size(found, decimalMark).map(number -> new Quantity(sign * number, unit));
  }

  /** With ASCII digits and signs, and with {@code 1½} as {@code 1 1⁄2}. */
  static String plain(String text) {
    String plain = Text.asciiDigits(BEFORE_FRACTION.matcher(text).replaceAll(" "));
    return plain.contains("min") ? PER_MINUTE.matcher(plain).replaceAll(" rpm") : plain;
  }

  private static Quantity printed(Matcher found) {
    int power =
        switch (found.group(2)) {
          case "R" -> 0;
          case "M" -> 6;
          default -> 3;
        };
    return new Quantity(
        Double.parseDouble(found.group(1) + "." + found.group(3) + "e" + power),
        Units.of(requireNonNullElse(found.group(4), "")));
  }

  private static Optional<Double> size(Matcher found, char decimalMark) {
    String digits = found.group("digits");
    if (digits == null) {
      int above = Integer.parseInt(found.group("above"));
      int below = Integer.parseInt(found.group("below"));
      // 50/60, 16/32 and 5/12 are two values, since nobody writes a fraction so.
      boolean isFraction =
          above < below
              && (above == 1 || below == 3 || Integer.bitCount(below) == 1)
              && BigInteger.valueOf(above).gcd(BigInteger.valueOf(below)).equals(BigInteger.ONE);
      return isFraction
          ? Optional.of(
              Double.parseDouble(requireNonNullElse(found.group("whole"), "0"))
                  + (double) above / below)
          : Optional.empty();
    }
    for (char mark : new char[] {decimalMark, decimalMark == '.' ? ',' : '.'}) {
      if ((mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
        String bare = digits.replace(mark == '.' ? "," : ".", "").replace(" ", "").replace("'", "");
        return Optional.of(
            Double.parseDouble(
                bare.replace(',', '.') + "e" + requireNonNullElse(found.group("power"), "0")));
      }
    }
    return Optional.empty();
  }

  /** The same, with this unit if it was written without one. */
  public Quantity orIn(Unit usual) {
    return unit.equals(Unit.NONE) ? new Quantity(number, usual) : this;
  }

  /** Its size in the measure that all units of its dimension share. */
  public double base() {
    return unit.toBase(number);
  }
}
