package vitrine.importing.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.text.Text;

/** The headers and the words that sheets use, read from one resource a language or shop. */
public final class Vocabulary {
  private static final List<String> SOURCES =
      List.of(
          ResourceBundle.getBundle("headers.index", Locale.ROOT).getString("files").split(", *"));
  private static final Pattern NOT_PLAIN = Pattern.compile("\\([^()]*\\)|[^\\p{L}\\p{N}]");
  private static final Map<String, List<String>> LISTS = load();
  private static final Map<String, Set<String>> PLAIN = new ConcurrentHashMap<>();

  /** What a cell can say in words. */
  public enum Word {
    YES,
    NO,
    ON_REQUEST,
    TOTAL,
    UNITS,
    HIDDEN,
    UNPUBLISHED,
    CATEGORY_ROOT;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> spellings =
        list("word." + Text.label(this)).map(Word::plain).collect(Collectors.toUnmodifiableSet());

    public boolean matches(String text) {
      return text.length() <= 40 && spellings.contains(plain(text));
    }

    private static String plain(String text) {
      return Text.fold(text).replaceAll("[\\s.:*!]|(?<=.)-", "");
    }
  }

  private Vocabulary() {}

  /** The headers for a meaning, best first. */
  static Stream<String> headers(String meaning) {
    return Stream.concat(list(meaning), list(meaning + ".weak"));
  }

  /** Whether a list has a header, which is given in its plain form. */
  static boolean has(String key, String plainHeader) {
    return PLAIN
        .computeIfAbsent(
            key, absent -> list(key).map(Vocabulary::plainHeader).collect(Collectors.toSet()))
        .contains(plainHeader);
  }

  /**
   * Whether any word of a header is in a list. An entry that ends in a star is the start of a word.
   */
  public static boolean mentions(String key, String header) {
    List<String> words =
        List.of(Text.fold(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).split("\\P{L}+", -1));
    return has(key, plainHeader(header))
        || list(key)
            .map(Text::fold)
            .anyMatch(
                entry ->
                    entry.endsWith("*")
                        ? words.stream().anyMatch(word -> word.startsWith(entry.replace("*", "")))
                        : words.contains(entry));
  }

  public static String plainHeader(String header) {
    return NOT_PLAIN.matcher(Text.fold(header)).replaceAll("");
  }

  private static Stream<String> list(String key) {
    return LISTS.getOrDefault(key, List.of()).stream();
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> lists = new HashMap<>();
    for (String source : SOURCES) {
      ResourceBundle words = ResourceBundle.getBundle("headers." + source, Locale.ROOT);
      words
          .keySet()
          .forEach(
              key ->
                  lists
                      .computeIfAbsent(key, absent -> new ArrayList<>())
                      .addAll(List.of(words.getString(key).split(", *"))));
    }
    return lists;
  }
}
