package vitrine.spec;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How the values of one name are read as numbers.
 *
 * @param unit that of a number which is written without one
 */
public record NumberReading(Marks marks, Unit unit) {
  private static final ValueReader READER = new ValueReader('.');

  /** Such as {@code 10 x 20}, which is text and has a unit all the same. */
  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?:^|[ ×]|\\dx)\\d[\\d.,/]*$");

  private static final Pattern NUMBER_END = Pattern.compile("\\d(?![.,]?\\d)");

  public Optional<Figures> read(String value) {
    return marks.isPair(value) || ValueOrder.isSize(value)
        ? Optional.empty()
        : READER.read(unit, marks.plain(value));
  }

  /** The value, with its unit written out if it has this reading's. */
  public String withUnit(String value) {
    return carriedTo(Unit.NONE, value);
  }

  /**
   * The value, written so that it means the same under a name whose bare numbers have another unit.
   */
  public String carriedTo(Unit other, String value) {
    Optional<Figures> meant = read(value);
    Predicate<String> meansTheSame =
        text -> new NumberReading(marks, other).read(text).equals(meant);
    String text = ValueText.whole(value);
    if (meant.isEmpty()
        && !unit.equals(other)
        && !unit.equals(Unit.NONE)
        && ENDS_IN_NUMBER.matcher(text).find()) {
      return text + " " + unit.symbol();
    }
    if (unit.equals(Unit.NONE) || meansTheSame.test(value)) {
      return value;
    }
    return NUMBER_END
        .matcher(text)
        .results()
        .map(end -> text.substring(0, end.end()) + " " + unit.symbol() + text.substring(end.end()))
        .filter(meansTheSame)
        .reduce((first, later) -> later)
        .orElse(text + " " + unit.symbol());
  }
}
