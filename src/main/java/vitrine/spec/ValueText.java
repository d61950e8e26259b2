package vitrine.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a value, apart from its numbers. */
public final class ValueText {
  private static final Pattern BETWEEN_ITEMS =
      Pattern.compile("(?:[;|]|,(?!\\d| ?(?i:inc|llc|ltd|corp|co)\\b))(?![^()]*\\))");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(https?:)?//[\\w-]+(\\.[\\w-]+){1,9}(:\\d{1,5})?([/?#]\\S*)?");

  private ValueText() {}

  /** Without the separator that some lists leave after each value. */
  public static String whole(String value) {
    int end = value.length();
    while (end > 1 && ",; ".indexOf(value.charAt(end - 1)) >= 0) {
      end--;
    }
    return value.substring(0, end);
  }

  /** The same for two values that count as one in a filter. */
  public static String key(String value) {
    return Spec.valueKey(whole(value));
  }

  public static boolean mayBeList(String value) {
    return value.indexOf(',') >= 0 || value.indexOf(';') >= 0 || value.indexOf('|') >= 0;
  }

  /** The value as a list. Commas within numbers and brackets, and before Inc., divide nothing. */
  public static List<String> items(String value) {
    return !mayBeList(value)
        ? List.of(value)
        : BETWEEN_ITEMS
            .splitAsStream(value)
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
  }

  /**
   * Whether the values of a column are lists: most of those with commas share items with other
   * values.
   */
  public static boolean areLists(List<String> values) {
    Set<String> keys = values.stream().map(ValueText::key).collect(Collectors.toSet());
    List<List<String>> lists =
        keys.stream().map(ValueText::items).filter(items -> items.size() > 1).toList();
    Map<String, Long> uses =
        lists.stream()
            .flatMap(items -> items.stream().distinct())
            .collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    Predicate<List<String>> sharesItems =
        items ->
            items.stream().anyMatch(keys::contains)
                || items.stream().filter(item -> uses.getOrDefault(item, 0L) > 1).count() > 1;
    return !lists.isEmpty() && 2 * lists.stream().filter(sharesItems).count() >= lists.size();
  }

  /** The web address that a value is, if it is one. */
  public static Optional<String> address(String value) {
    String text = whole(value);
    return text.contains("//") && ADDRESS.matcher(text).matches()
        ? Optional.of(text.startsWith("//") ? "https:" + text : text)
        : Optional.empty();
  }
}
