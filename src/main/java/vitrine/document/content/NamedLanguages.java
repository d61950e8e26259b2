package vitrine.document.content;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.text.Text;

/**
 * The languages that a file's name gives, as in {@code manual_de_en_v2} or {@code Manual (French)}.
 */
final class NamedLanguages {
  private static final List<Locale> KNOWN =
      Stream.of(
              "ar bg cs da de el en es et fi fr he hr hu it ja ko lt lv nl no pl pt ro ru sk sl sv th tr uk zh"
                  .split(" ", -1))
          .map(Locale::forLanguageTag)
          .toList();
  private static final Map<String, String> CODES =
      new HashMap<>(
          Map.of("ger", "de", "fre", "fr", "jp", "ja", "cn", "zh", "cz", "cs", "dk", "da"));
  private static final Map<String, String> NAMES = new HashMap<>();
  private static final Pattern REGION =
      Pattern.compile("(?<=(?<!\\p{L})[a-z]{2})[-_][A-Z]{2}(?!\\p{L})");
  private static final Pattern VERSION = Pattern.compile("(v|r|rev)?\\d+|rev|web|print|final");

  static {
    for (Locale locale : KNOWN) {
      String tag = locale.toLanguageTag();
      CODES.put(tag, tag);
      CODES.put(locale.getISO3Language(), tag);
      Stream.of(locale, Locale.ENGLISH)
          .forEach(in -> NAMES.put(Text.fold(locale.getDisplayLanguage(in)), tag));
    }
    // In a file's name, this is a country.
    CODES.remove("uk");
  }

  private NamedLanguages() {}

  /** Codes count only towards the end, since "de" and "en" are also words, and parts of SKUs. */
  static List<String> in(String stem) {
    List<String> words =
        List.of(Text.fold(REGION.matcher(stem).replaceAll("")).split("[^\\p{L}\\p{M}\\p{N}]+", 0));
    Deque<String> tags = new ArrayDeque<>();
    boolean atEnd = true;
    for (int at = words.size() - 1; at >= 0; at--) {
      String word = words.get(at);
      boolean startsSku = at == 0 && words.size() > 1 && words.get(1).matches("\\d.*");
      String tag = NAMES.getOrDefault(word, atEnd && !startsSku ? CODES.get(word) : null);
      if (tag != null) {
        tags.addFirst(tag);
      }
      atEnd &= tag != null || VERSION.matcher(word).matches() || TypeGuess.isTypeWord(word);
    }
    return tags.stream().distinct().toList();
  }
}
