package vitrine.navigation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.categorypage.CategoryPages;
import vitrine.config.LanguageTags;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.Refinements;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.translation.Translator;

/** Gives the tree of categories that visitors' lists have, and finds a category by its address. */
public final class Navigation {
  /** A map, and what it was made of. */
  private record Known(Refinements overview, long siteVersion, CategoryMap map) {}

  private final ProductSearch productSearch;
  private final CategoryPages pages;
  private final EventLog events;
  private final Cache<Language, Known> maps =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(LanguageTags.MAX + 1).build();

  public Navigation(ProductSearch productSearch, CategoryPages pages, EventLog events) {
    this.productSearch = productSearch;
    this.pages = pages;
    this.events = events;
  }

  /**
   * It is empty while the index is being built, or the database is away. No page should wait or
   * fail for its menu.
   */
  public CategoryMap mapIfReady(Translator translator) {
    try {
      return map(translator, productSearch.overviewIfReady(ProductFilter.Scope.PUBLISHED));
    } catch (Problem away) {
      return new CategoryMap(List.of(), Map.of(), Translator.withoutTerms(translator.language()));
    }
  }

  public CategoryMap map(Translator translator) {
    return map(translator, productSearch.overview(ProductFilter.Scope.PUBLISHED));
  }

  private CategoryMap map(Translator translator, Refinements overview) {
    long version = events.versionOf(EventType.Topic.SITE);
    Known known = maps.getIfPresent(translator.language());
    if (known == null
        || known.siteVersion() != version
        || !known.overview().categories().equals(overview.categories())) {
      known =
          new Known(
              overview,
              version,
              new CategoryMap(overview.categories(), pages.positions(), translator));
      maps.put(translator.language(), known);
    }
    return known.map();
  }

  /**
   * All categories that a reader may know of: those with only discontinued products too, and for
   * staff those with only drafts.
   */
  public CategoryMap wholeMap(Actor reader, Translator translator) {
    Refinements all =
        reader.staff()
            ? productSearch.overview(ProductFilter.Scope.ALL)
            : productSearch.refinementsOf("");
    return new CategoryMap(all.categories(), pages.positions(), translator);
  }

  /** The path of the category that has these slugs, or had them. The languages are the site's. */
  public Optional<String> find(
      Actor reader, Translator translator, List<Language> languages, List<String> slugs) {
    List<CategoryMap> spellings =
        Stream.concat(Stream.of(translator.language()), languages.stream())
            .distinct()
            .map(language -> map(translator.in(language)))
            .toList();
    return new CategoryFinder(spellings.get(0), spellings, List.of())
        .present(slugs)
        .or(
            () ->
                new CategoryFinder(wholeMap(reader, translator), spellings, pages.moves())
                    .presentOrFormer(slugs));
  }
}
