package vitrine.spec;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.text.Text;

/** Guesses whether two names, or two values, are two ways to write the same. */
public final class Likeness {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?");
  private static final Pattern UNIT_AT_END = Pattern.compile(" ?[(\\[][^()\\[\\]]{1,12}[)\\]]$");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final Set<String> QUALIFIERS = Set.of("min", "max", "typ");
  private static final int SHORTEST_WITH_A_SLIP = 5;

  private Likeness() {}

  private static String letters(String text) {
    return NO_LETTERS.matcher(Text.fold(text)).replaceAll("");
  }

  private static List<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String withoutUnit(String name) {
    return Units.inName(name).equals(Unit.NONE) ? name : UNIT_AT_END.matcher(name).replaceFirst("");
  }

  /** Whether they differ only in punctuation, in a unit at the end, or by one letter. */
  public static boolean ofNames(String one, String other) {
    String first = withoutUnit(one);
    String second = withoutUnit(other);
    String qualifier = letters(first).replaceFirst("^.*?(min|max|typ|)$", "$1");
    UnaryOperator<String> stem =
        name -> letters(name).substring(0, letters(name).length() - qualifier.length());
    return numbers(first).equals(numbers(second))
        && letters(second).endsWith(qualifier)
        && areOneSlipApart(stem.apply(first), stem.apply(second));
  }

  /**
   * Whether they differ only in punctuation or by one letter, or one is the start of the other, as
   * N-ch is of N-channel.
   */
  public static boolean ofValues(String one, String other) {
    if (NUMBER.matcher(one + other).find()) {
      return ValueText.key(one)
          .replaceAll("(?<=\\p{L})[ _-]| ", "")
          .equals(ValueText.key(other).replaceAll("(?<=\\p{L})[ _-]| ", ""));
    }
    String first = letters(one);
    String second = letters(other);
    return areOneSlipApart(first, second)
        || (Math.min(first.length(), second.length()) >= 3
            && (first.startsWith(second) || second.startsWith(first)));
  }

  private static boolean areOneSlipApart(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int longer = Math.max(one.length(), other.length());
    int start = 0;
    while (start < shorter && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    // Color and Colour are a slip apart. Height and Weight, or Ciss and Coss, are not.
    return shorter > 0
        && longer - start - end <= (shorter >= SHORTEST_WITH_A_SLIP && start > 0 ? 1 : 0);
  }

  /**
   * Whether two names of the same dimension have a symbol or a word in common, such as RDS, and
   * name no different conditions. That counts only for names from different makers' lists.
   */
  public static boolean ofMeasures(String one, String other) {
    return haveSameConditions(one, other)
        && words(one)
            .anyMatch(
                word ->
                    words(other)
                        .anyMatch(
                            own ->
                                own.equals(word)
                                    || (Math.min(own.length(), word.length()) >= 3
                                        && (own.startsWith(word) || word.startsWith(own)))));
  }

  /** Whether two names do not state different conditions, such as 10 V and 4.5 V. */
  public static boolean haveSameConditions(String one, String other) {
    List<String> first = numbers(withoutUnit(one));
    List<String> second = numbers(withoutUnit(other));
    return first.isEmpty() || second.isEmpty() || first.equals(second);
  }

  /** From 0 for names with no word in common, to 1 for names of the same words. */
  public static double shareOfCommonWords(String one, String other) {
    Set<String> first = words(one).collect(Collectors.toSet());
    long common = words(other).distinct().filter(first::contains).count();
    return common
        / (double) Math.max(1, Stream.concat(first.stream(), words(other)).distinct().count());
  }

  /** The words before any condition. */
  private static Stream<String> words(String name) {
    return NO_LETTERS
        .splitAsStream(Text.fold(withoutUnit(name)).replaceFirst("(?<=.)(@| at ).*", ""))
        .filter(word -> word.length() >= 2 && !QUALIFIERS.contains(word));
  }
}
