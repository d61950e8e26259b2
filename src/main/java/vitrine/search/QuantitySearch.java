package vitrine.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.listing.ListEngine;
import vitrine.listing.Matches;
import vitrine.listing.ProductQuery;
import vitrine.listing.SearchedQuantity;
import vitrine.listing.WordMatches;
import vitrine.spec.QuantityPhrase;

/**
 * Answers a query with a search, whose quantities become filters where the products have
 * specifications for them.
 *
 * @param finder gives the products that have some words
 * @param isCode whether a text is some product's SKU or MPN
 */
record QuantitySearch(
    ListEngine engine,
    Function<String, WordMatches> finder,
    Predicate<String> isCode,
    char decimalMark) {
  Matches match(ProductQuery query, ListEngine.Wanted wanted) {
    String search = query.search();
    List<QuantityPhrase> phrases = QuantityPhrase.allIn(search, decimalMark);
    if (phrases.isEmpty() || isCode.test(search)) {
      return asWords(query, wanted);
    }
    Optional<WordMatches> words = wordsBeside(search, phrases);
    List<SearchedQuantity> quantities = engine.understand(query, words, phrases);
    if (quantities.isEmpty()) {
      return asWords(query, wanted);
    }
    List<QuantityPhrase> understood = quantities.stream().map(SearchedQuantity::phrase).toList();
    ListEngine.Search read =
        new ListEngine.Search(
            understood.size() == phrases.size() ? words : wordsBeside(search, understood),
            quantities);
    Matches found = engine.match(query, read, wanted);
    // The 4K of a television is no temperature. If a quantity finds nothing where its words do, it
    // was meant as words.
    boolean meantAsWords =
        (found.total == 0 || found.near)
            && understood.stream().allMatch(QuantityPhrase::isExact)
            && finder.apply(search).isExact()
            && (found.near
                || engine.match(query.inItsCategoryAlone(), read, ListEngine.Wanted.TOTAL).total
                    == 0);
    return meantAsWords ? asWords(query, wanted) : found;
  }

  private Matches asWords(ProductQuery query, ListEngine.Wanted wanted) {
    Optional<WordMatches> words =
        Optional.of(query.search()).filter(text -> !text.isEmpty()).map(finder);
    return engine.match(query, new ListEngine.Search(words, List.of()), wanted);
  }

  /**
   * A list of monitors need not have the word "monitor". Where no product has any of the words, the
   * quantities decide.
   */
  private Optional<WordMatches> wordsBeside(String search, List<QuantityPhrase> phrases) {
    return Optional.of(QuantityPhrase.removeAll(search, phrases))
        .filter(rest -> !Words.of(rest).isEmpty())
        .map(finder)
        .map(found -> found.isEmpty() ? WordMatches.allAsNear(engine.columns().table()) : found);
  }
}
