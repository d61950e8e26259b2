package vitrine.search;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Catalog;
import vitrine.history.History;
import vitrine.job.LongWrites;
import vitrine.language.Language;
import vitrine.listing.ListEngine;
import vitrine.listing.Matches;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductTable;
import vitrine.listing.WordMatches;
import vitrine.site.Formats;
import vitrine.spec.Audience;

/** Finds the matches of queries, and keeps the recent ones for their further pages. */
public final class RecentMatches {
  /**
   * What a query's matches depend on, besides the catalogue. While someone is typing, the starts of
   * words count too.
   */
  record Asked(ProductQuery query, ListEngine.Wanted wanted, boolean typing) {}

  /** The matches of a query, and what they were found with. */
  record Remembered(
      ProductQuery query,
      Matches matches,
      ListEngine engine,
      SearchIndex.Current index,
      SearchLanguage language) {}

  /** The index that a query is answered from, and whether that lags behind the database. */
  record Basis(SearchIndex.Current index, boolean lagging) {}

  private final SearchIndex index;
  private final Catalog catalog;
  private final SearchTuning tuning;
  private final FilterLog filterLog;
  private final History history;
  private final LongWrites longWrites;

  // The entries are of one table, and all go when there is another.
  private final Cache<Asked, Remembered> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(600_000)
          .weigher((Asked asked, Remembered known) -> known.matches().size() + 20_000)
          .build();

  private volatile @Nullable ProductTable cachedTable;

  /**
   * A match can have arrays as long as the catalogue, so a crowd of them at once would fill the
   * heap.
   */
  private final Semaphore turns =
      new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

  public RecentMatches(
      SearchIndex index,
      Catalog catalog,
      SearchTuning tuning,
      FilterLog filterLog,
      History history,
      LongWrites longWrites) {
    this.index = index;
    this.catalog = catalog;
    this.tuning = tuning;
    this.filterLog = filterLog;
    this.history = history;
    this.longWrites = longWrites;
    index.onDiscard(() -> forgetAllBut(null));
  }

  private void forgetAllBut(@Nullable ProductTable table) {
    if (cachedTable != table) {
      cachedTable = table;
      recent.invalidateAll();
    }
  }

  /** This may wait for the index. Only visitors get one that lags, and only during a long write. */
  Basis basisFor(ProductQuery query) {
    longWrites.noteReader();
    catalog.keepUpWithSales();
    boolean mayLag =
        longWrites.aloneUnderWay()
            && query.audience() == Audience.EVERYONE
            && !isOfAProgram(query.filter());
    return (mayLag ? index.lagging() : Optional.<SearchIndex.Current>empty())
        .map(settled -> new Basis(settled, true))
        .orElseGet(() -> new Basis(index.current(), false));
  }

  /** A sync would skip products by an old table, and a lookup's answer may be kept. */
  private static boolean isOfAProgram(ProductFilter filter) {
    return filter.updatedSince().isPresent()
        || !filter.sku().isEmpty()
        || !filter.selection().gtin().isEmpty();
  }

  Remembered of(Asked asked) {
    return of(asked, basisFor(asked.query()));
  }

  Remembered of(Asked asked, Basis basis) {
    try {
      return remembered(asked, basis);
    } catch (UncheckedIOException | AlreadyClosedException e) {
      index.dropWords(requireNonNull(basis.index().words()), e);
      return remembered(asked, new Basis(basis.index().withoutWords(), basis.lagging()));
    }
  }

  private Remembered remembered(Asked asked, Basis basis) {
    SearchIndex.Current current = basis.index();
    forgetAllBut(current.table());
    Language language = asked.query().language().orElse(Language.mainOf(current.site()));
    SearchLanguage tuned = tuning.preparedFor(language.servedOn(current.site()));
    Remembered known = recent.getIfPresent(asked);
    boolean holds =
        known != null
            && known.index().equals(current)
            && known.language() == tuned
            && known.engine().showsPrices() == catalog.showsPricesTo(asked.query().audience());
    if (known == null || !holds) {
      turns.acquireUninterruptibly();
      try {
        known = match(asked, basis, language, tuned);
      } finally {
        turns.release();
      }
      recent.put(asked, known);
    }
    return known;
  }

  private Remembered match(Asked asked, Basis basis, Language language, SearchLanguage tuned) {
    SearchIndex.Current current = basis.index();
    ProductQuery query = asked.query();
    ProductTable table = current.table();
    ProductFilter.Scope scope = query.filter().scope();
    ListEngine engine =
        new ListEngine(
            current.columns(query.audience(), scope),
            current.site(),
            tuning.translator(language),
            tuned.settings.filters(),
            filterLog::usesIn,
            history::productsOf,
            catalog.showsPricesTo(query.audience()));
    char mark = Formats.of(current.site(), language.locale()).decimalMark();
    IndexFiles words = current.words();
    if (words == null || query.search().isEmpty()) {
      QuantitySearch plain =
          new QuantitySearch(engine, text -> WordMatches.plain(table, text), any -> false, mark);
      return new Remembered(query, plain.match(query, asked.wanted()), engine, current, tuned);
    }
    Matches matches =
        words.search(
            table,
            basis.lagging(),
            searcher -> {
              Lookup lookup =
                  new Lookup(
                      searcher,
                      language.placeAmong(current.site().languages()),
                      query.audience(),
                      table.withOutdatedWords(current.definitions()));
              return new QuantitySearch(
                      engine,
                      text ->
                          new TextSearch(lookup, tuned, table, scope, text).find(asked.typing()),
                      text -> lookup.hasCode(text, table.idsIn(scope)),
                      mark)
                  .match(query, asked.wanted());
            });
    return new Remembered(query, matches, engine, current, tuned);
  }
}
