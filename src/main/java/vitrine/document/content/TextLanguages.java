package vitrine.document.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells a text's languages, a stretch at a time, by its script or by Lucene's lists of common
 * words.
 */
final class TextLanguages {
  private static final int WORDS_IN_A_STRETCH = 60;
  private static final int MAX_STRETCHES = 2000;
  private static final String LISTS =
      "da:snowball/danish_stop nl:snowball/dutch_stop en:snowball/english_stop"
          + " fi:snowball/finnish_stop fr:snowball/french_stop de:snowball/german_stop"
          + " hu:snowball/hungarian_stop it:snowball/italian_stop no:snowball/norwegian_stop"
          + " pt:snowball/portuguese_stop ru:snowball/russian_stop es:snowball/spanish_stop"
          + " sv:snowball/swedish_stop bg:bg/stopwords cs:cz/stopwords ro:ro/stopwords"
          + " tr:tr/stopwords";
  private static final String POLISH =
      "nie się jest oraz lub na do że od po przez dla jak aby przy może należy który która które"
          + " tego za ze są być jeśli przed tylko gdy nad pod";
  private static final Map<Character.UnicodeScript, String> SCRIPTS =
      Map.of(
          Character.UnicodeScript.HIRAGANA,
          "ja",
          Character.UnicodeScript.KATAKANA,
          "ja",
          Character.UnicodeScript.HAN,
          "zh",
          Character.UnicodeScript.HANGUL,
          "ko",
          Character.UnicodeScript.GREEK,
          "el",
          Character.UnicodeScript.THAI,
          "th",
          Character.UnicodeScript.HEBREW,
          "he",
          Character.UnicodeScript.ARABIC,
          "ar");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]{2,30}");
  private static final Map<String, Set<String>> LANGUAGES_BY_WORD = load();

  private TextLanguages() {}

  private static Map<String, Set<String>> load() {
    Map<String, Set<String>> byWord = new HashMap<>();
    BiConsumer<String, String> add =
        (tag, words) ->
            WORD.matcher(words)
                .results()
                .forEach(
                    word ->
                        byWord.computeIfAbsent(word.group(), absent -> new HashSet<>()).add(tag));
    add.accept("pl", POLISH);
    for (String list : LISTS.split(" ", -1)) {
      try (InputStream in =
          requireNonNull(
              TextLanguages.class.getResourceAsStream(
                  "/org/apache/lucene/analysis/" + list.substring(3) + ".txt"))) {
        add.accept(
            list.substring(0, 2), new String(in.readAllBytes(), UTF_8).replaceAll("[|#].*", ""));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return byWord;
  }

  /** In the order in which they first occur. One that has only a small part is left out. */
  static List<String> in(String text) {
    Map<String, Integer> stretches = new LinkedHashMap<>();
    int step = Math.max(1, text.length() / MAX_STRETCHES);
    Matcher words = WORD.matcher(text);
    for (int from = 0; from < text.length(); ) {
      List<String> stretch = new ArrayList<>();
      int end = text.length();
      for (words.region(from, end); stretch.size() < WORDS_IN_A_STRETCH && words.find(); ) {
        stretch.add(words.group().toLowerCase(Locale.ROOT));
        end = words.end();
      }
      byScript(stretch)
          .or(() -> byWords(stretch))
          .ifPresent(tag -> stretches.merge(tag, 1, Integer::sum));
      from = Math.max(end, from + step);
    }
    int most = stretches.values().stream().max(Integer::compare).orElse(0);
    return stretches.entrySet().stream()
        .filter(count -> count.getValue() * 4 >= most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Optional<String> byScript(List<String> words) {
    String letters = String.join("", words);
    Map<String, Long> counts =
        letters
            .codePoints()
            .mapToObj(letter -> SCRIPTS.getOrDefault(Character.UnicodeScript.of(letter), ""))
            .filter(tag -> !tag.isEmpty())
            .collect(Collectors.groupingBy(tag -> tag, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(best -> best.getValue() * 4 > letters.length())
        .map(best -> best.getKey().equals("zh") && counts.containsKey("ja") ? "ja" : best.getKey());
  }

  /** A word that several languages share counts for less. */
  private static Optional<String> byWords(List<String> words) {
    Map<String, Double> scores = new HashMap<>();
    for (String word : Set.copyOf(words)) {
      Set<String> tags = LANGUAGES_BY_WORD.getOrDefault(word, Set.of());
      tags.forEach(tag -> scores.merge(tag, 1.0 / tags.size(), Double::sum));
    }
    List<Map.Entry<String, Double>> best =
        scores.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList();
    return best.stream()
        .findFirst()
        .filter(
            first ->
                first.getValue() >= Math.max(2, best.size() > 1 ? 1.5 * best.get(1).getValue() : 0))
        .map(Map.Entry::getKey);
  }
}
