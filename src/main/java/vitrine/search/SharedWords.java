package vitrine.search;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.site.MenuLink;
import vitrine.site.SiteLooks;
import vitrine.spec.Audience;
import vitrine.text.Text;
import vitrine.translation.Terms;

/**
 * The shared words that products and the header use, and how far they are translated. It is for
 * staff, since drafts count.
 */
public record SharedWords(SearchIndex index, Terms terms, SiteLooks looks) {
  /**
   * A word with its translation in just one language, which may be empty. It is not missing if a
   * wider language has one.
   */
  public record Entry(String word, String translated, boolean missing) {}

  /**
   * In the order of the header's links, of categories, and then of each specification's name with
   * its values. Figures are left out, unless they are translated.
   */
  public List<Entry> in(Language language) {
    Map<String, Terms.Term> own = terms.of(language.tag());
    return inUse().stream()
        .filter(word -> !Terms.isFigure(word) || own.containsKey(Text.key(word)))
        .map(
            word ->
                new Entry(
                    word,
                    Optional.ofNullable(own.get(Text.key(word)))
                        .map(Terms.Term::translated)
                        .orElse(""),
                    terms.find(language, word).isEmpty()))
        .toList();
  }

  /** How many lack one of these languages. */
  public long countMissing(List<Language> languages) {
    return languages.isEmpty()
        ? 0
        : inUse().stream()
            .filter(
                word ->
                    languages.stream().anyMatch(language -> terms.find(language, word).isEmpty())
                        && !Terms.isFigure(word))
            .count();
  }

  private Collection<String> inUse() {
    Map<String, String> byKey = new LinkedHashMap<>();
    Stream.concat(
            Stream.concat(
                looks.current().menu().stream().map(MenuLink::label),
                Stream.of(looks.current().priceNote())),
            index.current().columns(Audience.STAFF, ProductFilter.Scope.ALL).words())
        .filter(word -> !word.isEmpty())
        .forEach(word -> byKey.putIfAbsent(Text.key(word), word));
    return byKey.values();
  }
}
