package vitrine.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import vitrine.language.Language;
import vitrine.translation.Terms;

/**
 * How the words of a search are read in one of the site's languages. The main language's readings
 * always count too.
 */
final class SearchLanguage {
  private static final int MAX_MEANINGS = 20;

  final SearchSettings settings;
  final Synonyms synonyms;

  /** Whether it joins nouns into one word, whose last part says what the thing is. */
  final boolean compounds;

  private final List<Words> stemmers;

  /** From each word of a translated term, and from its stem, to the stems of the term itself. */
  private final NavigableMap<String, Set<List<String>>> meanings = new TreeMap<>();

  SearchLanguage(Language language, SearchSettings settings, Stream<Terms.Term> terms) {
    this.settings = settings;
    compounds = Words.formsCompounds(language.locale());
    Words main = new Words(language.main());
    stemmers = language.isMain() ? List.of(main) : List.of(main, new Words(language.locale()));
    synonyms = new Synonyms(settings.synonyms(), main);
    terms.forEach(this::learn);
  }

  private void learn(Terms.Term term) {
    List<String> meaning = synonyms.stems(Words.of(term.word()));
    for (Words.Word word : Words.of(term.translated())) {
      formsOf(word.text()).stream()
          .forEach(
              form -> meanings.computeIfAbsent(form, absent -> new LinkedHashSet<>()).add(meaning));
    }
  }

  /** Those that differ from the word. */
  List<String> stemsOf(String word) {
    return stemmers.stream()
        .map(stemmer -> stemmer.stem(word))
        .filter(stem -> !stem.equals(word))
        .distinct()
        .toList();
  }

  /** The word, and then its stems. */
  List<String> formsOf(String word) {
    return Stream.concat(Stream.of(word), stemsOf(word).stream()).toList();
  }

  /** The shared words whose translation has this word, each as its stems in the main language. */
  List<List<String>> meaningsOf(String word) {
    return meanings.isEmpty()
        ? List.of()
        : few(formsOf(word).stream().map(form -> meanings.getOrDefault(form, Set.of())));
  }

  List<List<String>> meaningsStarting(String start) {
    return few(meanings.subMap(start, start + Character.MAX_VALUE).values().stream());
  }

  private static List<List<String>> few(Stream<Set<List<String>>> found) {
    return found.flatMap(Set::stream).distinct().limit(MAX_MEANINGS).toList();
  }
}
