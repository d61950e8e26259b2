package vitrine.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the points and commas in one column's numbers mean. A value such as {@code 4.255} does not
 * say that by itself, so the other values of its column decide.
 *
 * @param pointGroups whether {@code 4.255} is 4255
 * @param proven whether the column would be read the same among any other whole numbers
 */
public record Marks(boolean pointGroups, Marks.Comma comma, boolean proven) {
  private static final Pattern DOUBTFUL =
      Pattern.compile("(?<![\\d.,])([1-9]\\d{0,2})([.,])(\\d{3})(?![.,]?\\d)");
  private static final Pattern FIRST_NUMBER =
      Pattern.compile("[^\\p{L}\\d]{0,4}(\\d+(?:[.,]\\d+)*) ?([\\p{L}°/]{0,12}).*");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern DECIMAL_POINT =
      Pattern.compile("\\d+\\.\\d+|\\d{1,3}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\d+,\\d+|\\d{1,3}(\\.\\d{3})+(,\\d+)?");
  private static final Pattern PAIR = Pattern.compile("\\d{4,},\\d{3,}|\\d{3},\\d{4,}");
  private static final Pattern LIST = Pattern.compile("\\d+(\\.\\d+)?(,\\d+(\\.\\d+)?)+");

  /** What a comma between digits does. */
  public enum Comma {
    /** {@code 1,200} is 1.2. */
    DECIMAL,
    /** {@code 1,200} is 1200. */
    GROUPS,
    /** {@code 6,8} is two values, as in a column that also has {@code 3,5,6}. */
    DIVIDES,
    /** {@code 800,600} is no number, as in a column that also has {@code 1920,1080}. */
    PAIRS
  }

  /** What one value shows of its column's marks. */
  private enum Clue {
    NONE,
    DOUBTFUL,
    SMALL_WHOLE,
    WHOLE,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    PAIR,
    LIST
  }

  /** The marks of a language, by its decimal mark. */
  public static Marks of(char decimalMark) {
    return new Marks(decimalMark == ',', decimalMark == ',' ? Comma.DECIMAL : Comma.GROUPS, true);
  }

  /**
   * Whether a value can be read in more than one way. Only a column with such a value needs
   * judging.
   */
  public static boolean isDoubtful(String value) {
    return (value.indexOf('.') > 0 && DOUBTFUL.matcher(value).find())
        || (value.indexOf(',') > 0 && COMMA_IN_NUMBER.matcher(value).find());
  }

  /**
   * Judges a column by its values.
   *
   * @param measured whether its bare numbers have a unit, which makes three decimals more likely
   */
  public static Marks judge(List<String> values, boolean measured, char siteMark) {
    Map<Clue, List<Unit>> unitsByClue = new EnumMap<>(Clue.class);
    for (String value : values) {
      Matcher number = FIRST_NUMBER.matcher(value);
      if (number.matches()) {
        Clue clue = clueIn(number.group(1), measured || !number.group(2).isEmpty());
        unitsByClue
            .computeIfAbsent(clue, absent -> new ArrayList<>())
            .add(Units.of(number.group(2)));
      }
    }
    Marks usual = of(siteMark);
    boolean point = unitsByClue.containsKey(Clue.DECIMAL_POINT);
    boolean comma = unitsByClue.containsKey(Clue.DECIMAL_COMMA);
    if (unitsByClue.containsKey(Clue.LIST) && (point || siteMark == '.' || !comma)) {
      return new Marks(false, Comma.DIVIDES, true);
    }
    if (unitsByClue.containsKey(Clue.PAIR) && !comma) {
      return new Marks(usual.pointGroups && !point, Comma.PAIRS, true);
    }
    if (point != comma) {
      return of(point ? '.' : ',');
    }
    if (point || !unitsByClue.containsKey(Clue.DOUBTFUL)) {
      return usual;
    }
    boolean amongWholeNumbers =
        unitsByClue.get(Clue.DOUBTFUL).stream()
            .distinct()
            .allMatch(unit -> areMostlyLarge(unitsByClue, unit, measured));
    return amongWholeNumbers
        ? new Marks(true, Comma.GROUPS, false)
        : new Marks(usual.pointGroups, usual.comma, false);
  }

  /** Whole grams say nothing of the marks in kilograms, and a single 100 kg says little. */
  private static boolean areMostlyLarge(
      Map<Clue, List<Unit>> unitsByClue, Unit unit, boolean measured) {
    int large = Collections.frequency(unitsByClue.getOrDefault(Clue.WHOLE, List.of()), unit);
    int small = Collections.frequency(unitsByClue.getOrDefault(Clue.SMALL_WHOLE, List.of()), unit);
    boolean hasUnit = measured || !unit.equals(Unit.NONE);
    return hasUnit ? large >= Math.max(2, small) : 2 * large >= Math.max(1, small);
  }

  private static Clue clueIn(String number, boolean measured) {
    if (number.chars().allMatch(Character::isDigit)) {
      // Beside 1 and 2, the number 1.125 lies between them.
      return number.length() >= (measured ? 3 : 2)
          ? Clue.WHOLE
          : number.equals("0") ? Clue.NONE : Clue.SMALL_WHOLE;
    }
    if (DOUBTFUL.matcher(number).matches()) {
      return Clue.DOUBTFUL;
    }
    if (PAIR.matcher(number).matches()) {
      return Clue.PAIR;
    }
    if (DECIMAL_POINT.matcher(number).matches()) {
      return Clue.DECIMAL_POINT;
    }
    if (DECIMAL_COMMA.matcher(number).matches()) {
      return Clue.DECIMAL_COMMA;
    }
    return LIST.matcher(number).matches() ? Clue.LIST : Clue.NONE;
  }

  /** Whether a value is a pair of numbers, and so no number. */
  boolean isPair(String value) {
    return comma == Comma.PAIRS && COMMA_IN_NUMBER.matcher(value).find();
  }

  /** The value, written so that it means the same in any column and any language. */
  public String plain(String value) {
    if (!isDoubtful(value) || isPair(value)) {
      return value;
    }
    String certain =
        DOUBTFUL
            .matcher(value)
            .replaceAll(
                number ->
                    (number.group(2).equals(".") ? pointGroups : comma != Comma.DECIMAL)
                        ? "$1$3"
                        : "$1$2$30");
    return comma == Comma.DIVIDES ? COMMA_IN_NUMBER.matcher(certain).replaceAll(", ") : certain;
  }
}
