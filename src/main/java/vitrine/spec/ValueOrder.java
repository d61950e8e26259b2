package vitrine.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The order in which people expect values: sizes from XS to 3XL, and numbers by their size in any
 * unit.
 */
public final class ValueOrder {
  private static final Pattern SIZE = Pattern.compile("(?i)(?:([2-9])(?=X[SL])|)(X{0,6})([SL])|M");
  private static final Map<String, String> SIZE_WORDS =
      Map.of(
          "extra small",
          "XS",
          "x-small",
          "XS",
          "small",
          "S",
          "medium",
          "M",
          "large",
          "L",
          "x-large",
          "XL",
          "extra large",
          "XL",
          "xx-large",
          "XXL");

  /** Where a value stands on a scale, which is that of sizes or of a dimension. */
  private record Place(String scale, double at) {}

  private ValueOrder() {}

  /** Where a size stands. Any other value comes after all sizes. */
  public static double placeAmongSizes(String value) {
    return placeOfSize(value).orElse(Double.MAX_VALUE);
  }

  static boolean isSize(String value) {
    return placeOfSize(value).isPresent();
  }

  /** A size such as S/M stands between its two. */
  private static OptionalDouble placeOfSize(String value) {
    if (value.isEmpty()
        || value.length() > 12
        || !Character.isLetter(value.charAt(value.length() - 1))) {
      return OptionalDouble.empty();
    }
    String[] sizes = SIZE_WORDS.getOrDefault(value.toLowerCase(Locale.ROOT), value).split("/", -1);
    double sum = 0;
    for (String one : sizes) {
      Matcher size = SIZE.matcher(one.strip());
      if (!size.matches()) {
        return OptionalDouble.empty();
      }
      if (size.group(3) != null) {
        int steps =
            1 + (size.group(1) == null ? size.group(2).length() : Integer.parseInt(size.group(1)));
        sum += size.group(3).equalsIgnoreCase("S") ? -steps : steps;
      }
    }
    return OptionalDouble.of(sum / sizes.length);
  }

  private static Optional<Place> placeOf(String value, NumberReading reading) {
    OptionalDouble size = placeOfSize(value);
    return size.isPresent()
        ? Optional.of(new Place("", size.getAsDouble()))
        : reading
            .read(value)
            .map(figures -> new Place("#" + figures.unit().dimension(), figures.least()));
  }

  /**
   * Sorts things by their values. Those that are no size and no number come last, and keep their
   * order.
   */
  public static <T> List<T> sorted(
      List<T> things, Function<T, String> value, NumberReading reading) {
    if (things.size() < 2) {
      return things;
    }
    Comparator<Place> along = Comparator.comparing(Place::scale).thenComparingDouble(Place::at);
    return things.stream()
        .map(thing -> Map.entry(thing, placeOf(value.apply(thing), reading)))
        .sorted(
            Comparator.comparing(
                entry -> entry.getValue().orElse(null), Comparator.nullsLast(along)))
        .map(Map.Entry::getKey)
        .toList();
  }
}
