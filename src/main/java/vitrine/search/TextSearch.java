package vitrine.search;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.listing.IdSets;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductTable;
import vitrine.listing.WordMatches;
import vitrine.text.Text;

/**
 * Finds the products for a text. It tries three readings, each looser than the last. It stops at
 * the first that finds a product with all the words, so loose matches never crowd out exact ones.
 */
final class TextSearch {
  private static final int MAX_WORDS = 60;
  private static final int MAX_JOINED = 5;
  private static final int SHORTEST_ENDING = 4;
  private static final int SHORTEST_MODEL = 6;
  private static final float SKU_SCORE = 10_000;

  private enum Reading {
    EXACT,
    STARTS_AND_UNKNOWN_WORDS,
    ALL_MISTYPED
  }

  private final Lookup index;
  private final SearchLanguage language;
  private final Scores scores;
  private final String text;
  private final List<Words.Word> words;

  private boolean corrected;

  TextSearch(
      Lookup index,
      SearchLanguage language,
      ProductTable table,
      ProductFilter.Scope scope,
      String text) {
    this.index = index;
    this.language = language;
    this.text = text;
    words = Words.of(text).stream().limit(MAX_WORDS).toList();
    scores = new Scores(table, scope, words.size());
  }

  /** While someone is still typing, the starts of words count from the first. */
  WordMatches find(boolean typing) {
    for (Reading reading :
        EnumSet.range(
            typing ? Reading.STARTS_AND_UNKNOWN_WORDS : Reading.EXACT,
            words.size() <= 4 ? Reading.ALL_MISTYPED : Reading.STARTS_AND_UNKNOWN_WORDS)) {
      score(reading);
      WordMatches complete = scores.complete(corrected);
      if (!complete.isEmpty()) {
        return complete;
      }
    }
    if (words.size() <= 4) {
      score(Reading.STARTS_AND_UNKNOWN_WORDS);
    }
    return scores.nearest();
  }

  private void score(Reading reading) {
    scores.clear();
    corrected = false;
    BitSet joined = scoreNeighbours();
    for (int at = 0; at < words.size(); at++) {
      boolean partOfAKnownWhole = joined.get(at);
      scoreWord(words.get(at), partOfAKnownWhole ? Reading.EXACT : reading);
      scores.settle(at, partOfAKnownWhole ? at : at + 1);
    }
    for (String sku : List.of("=" + Text.key(text), join(0, words.size()))) {
      if (!sku.isEmpty()) {
        scores.addNamed(index.having(IndexFiles.Part.SKU, sku), SKU_SCORE);
      }
    }
  }

  /**
   * Scores runs of words that some product has joined, or that have synonyms. Gives the words of
   * those that were typed as one model number, and so are not looked for apart.
   */
  private BitSet scoreNeighbours() {
    BitSet wholes = new BitSet();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + MAX_JOINED); to++) {
        String joined = join(from, to);
        boolean known = to - from > 1 && offerExact(joined);
        if (known
            && Words.hasDigit(joined)
            && words.subList(from + 1, to).stream().allMatch(Words.Word::attached)) {
          wholes.set(from, to);
        }
        language.synonyms.of(words.subList(from, to)).forEach(phrase -> offerPhrase(0.7f, phrase));
        scores.settle(from, to);
      }
    }
    return wholes;
  }

  private String join(int from, int to) {
    return words.subList(from, to).stream().map(Words.Word::text).collect(Collectors.joining());
  }

  private void scoreWord(Words.Word word, Reading reading) {
    String typed = word.text();
    boolean known = offerExact(typed);
    known |= offerCompounds(typed);
    if (reading == Reading.EXACT || word.unspaced()) {
      return;
    }
    boolean model = Words.hasDigit(typed);
    boolean starts =
        typed.length() >= 2
            && scores.offer(
                model ? 1.2f : 0.6f, (part, found) -> index.starting(part, typed, found));
    starts |= typed.length() >= 2 && offerPhrases(0.5f, language.meaningsStarting(typed));

    if (typed.length() >= (model ? 5 : 3) && (reading == Reading.ALL_MISTYPED || !known)) {
      // A word that starts others is taken for a slip only where the starts lead nowhere.
      if (reading == Reading.ALL_MISTYPED || !starts) {
        corrected |= scores.offer(0.55f, (part, found) -> index.mistyped(part, typed, found));
      }
    }
    if (model && !known) {
      // Another shop may have added letters to the model's number. That ranks, but finds nothing.
      scores.settle(words.indexOf(word), words.indexOf(word) + 1);
      Words.runs(Words.pieces(typed)).stream()
          .filter(run -> run.length() >= 3)
          .forEach(
              run ->
                  scores.offer(
                      1.2f * run.length() / typed.length(),
                      (part, found) -> index.exact(part, run, found)));
      scores.settle(0, 0);
    }
  }

  /** A Holzschraube is a Schraube too, and comes after those that are called just that. */
  private boolean offerCompounds(String word) {
    return language.compounds
        && word.length() >= SHORTEST_ENDING
        && !Words.hasDigit(word)
        && scores.offer(
            0.6f,
            (part, found) ->
                language.formsOf(word).stream()
                    .filter(form -> form.length() >= SHORTEST_ENDING)
                    .forEach(form -> index.namedEnding(part, form, found)));
  }

  private boolean offerExact(String word) {
    boolean known = scores.offer(trustIn(word), (part, found) -> index.exact(part, word, found));
    for (String stem : language.stemsOf(word)) {
      known |= scores.offer(0.8f, (part, found) -> index.exact(part, stem, found));
    }
    return offerPhrases(0.8f, language.meaningsOf(word)) || known;
  }

  /** A whole model number, such as LC26DV24U, says more than all the common words around it. */
  private static float trustIn(String word) {
    if (word.length() >= SHORTEST_MODEL
        && Words.pieces(word).size() > 1
        && Character.isLetter(word.charAt(0))) {
      return 4;
    }
    return Words.hasDigit(word) && word.length() > 3 ? 2 : 1;
  }

  private boolean offerPhrases(float trust, List<List<String>> phrases) {
    boolean known = false;
    for (List<String> phrase : phrases) {
      known |= offerPhrase(trust, phrase);
    }
    return known;
  }

  private boolean offerPhrase(float trust, List<String> stems) {
    return scores.offer(
        trust,
        (part, found) ->
            stems.stream()
                .map(stem -> index.having(part, stem))
                .reduce(IdSets::inBoth)
                .ifPresent(found::or));
  }
}
