package vitrine.search;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.SaleDates;
import vitrine.change.Targets;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.history.History;
import vitrine.language.Language;
import vitrine.listing.Exhibit;
import vitrine.listing.Hit;
import vitrine.listing.ListEngine;
import vitrine.listing.Matches;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductRows;
import vitrine.listing.ProductTable;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;
import vitrine.listing.WordMatches;
import vitrine.media.MediaFile;

/** Answers the lists of products and of their pictures. */
public final class ProductSearch {
  private static final int MAX_SUGGESTIONS = 6;

  /** What a list counts: products, or the pictures that one kind of reader sees. */
  private record Asked(
      ProductQuery query, Optional<Actor> picturesFor, boolean refined, boolean typing) {}

  /** The matches of a query, and the search settings that they were found with. */
  private record Remembered(Matches matches, SearchLanguage language, boolean hadWords) {}

  private final SearchIndex index;
  private final ProductRows products;

  private final SearchTuning tuning;
  private final SaleDates sales;
  private final History history;

  // The entries are of one table, and all go when there is another.
  private final Cache<Asked, Remembered> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(2_000_000)
          .weigher((Asked asked, Remembered known) -> 2 * known.matches().ids.length + 10_000)
          .build();
  private volatile @Nullable ProductTable cachedTable;

  /**
   * A match has arrays as long as the catalogue, so a crowd of them at once would fill the heap.
   */
  private final Semaphore turns =
      new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

  public ProductSearch(
      SearchIndex index,
      ProductRows products,
      SearchTuning tuning,
      SaleDates sales,
      History history) {
    this.history = history;
    this.sales = sales;
    this.index = index;
    this.products = products;

    this.tuning = tuning;
  }

  /** Counting what could narrow the list is optional, as it costs a little more. */
  public Results<Hit> products(Actor reader, ProductQuery query, Paging paging, boolean refined) {
    return products(reader, new Asked(query, Optional.empty(), refined, false), paging);
  }

  /** The best matches for what someone has typed so far. */
  public List<Hit> suggestions(Actor reader, ProductQuery typed) {
    return typed.search().isBlank()
        ? List.of()
        : products(
                reader,
                new Asked(typed, Optional.empty(), false, true),
                new Paging(1, MAX_SUGGESTIONS))
            .page()
            .items();
  }

  private Results<Hit> products(Actor reader, Asked asked, Paging paging) {
    Remembered known = remembered(asked);
    Matches found = known.matches();
    int[] places =
        IntStream.range(
                paging.offset(), Math.min(found.ids.length, paging.offset() + paging.size()))
            .toArray();
    return results(asked, known, hits(reader, found, places), paging);
  }

  private static <T> Results<T> results(
      Asked asked, Remembered known, List<T> items, Paging paging) {
    Matches found = known.matches();
    return new Results<>(
        new Page<>(items, found.total, paging),
        found.refinements,
        found.near,
        !known.hadWords() && !asked.query().search().isEmpty());
  }

  /** A product may have been hidden since the index was read, so the rows are checked again. */
  private List<Hit> hits(Actor reader, Matches found, int[] places) {
    Map<Long, ProductWithFiles> byId =
        products
            .listings(
                reader,
                Arrays.stream(places)
                    .flatMap(at -> IntStream.of(found.ids[at], found.pictured[at]))
                    .distinct()
                    .mapToObj(Long::valueOf)
                    .toList())
            .stream()
            .collect(Collectors.toMap(listing -> listing.product().id(), listing -> listing));
    List<Hit> hits = new ArrayList<>();
    for (int at : places) {
      ProductWithFiles listing = byId.get((long) found.ids[at]);
      ProductWithFiles pictured = byId.get((long) found.pictured[at]);
      if (listing != null) {
        hits.add(
            pictured == null
                ? new Hit(listing, listing, false)
                : new Hit(listing, pictured, found.matchedVariants.get(at)));
      }
    }
    return hits;
  }

  /** How many items a list has. */
  public long count(ProductQuery query) {
    return match(query, false).total;
  }

  /** The brands and categories of all products in a scope. */
  public Refinements overview(ProductFilter.Scope scope) {
    // Visitors' counts are those of their list, which has nothing discontinued.
    Selection listed =
        scope == ProductFilter.Scope.PUBLISHED
            ? Selection.FAMILIES.withoutDiscontinued()
            : Selection.FAMILIES;
    return match(ProductQuery.of(scope, "").with(listed), true).refinements;
  }

  /** The same, for a page that would sooner go without them than wait for the index. */
  public Refinements overviewIfReady(ProductFilter.Scope scope) {
    return index.hasTable() ? overview(scope) : Refinements.NONE;
  }

  /** The ids of all matches, in their order. */
  public List<Long> allIds(ProductQuery query) {
    return Arrays.stream(match(query, false).ids).mapToObj(Long::valueOf).toList();
  }

  /**
   * Some products of a list as the targets of a change, which then leaves out the variants that the
   * list's filters do.
   */
  public Targets targets(ProductQuery list, List<Long> ids, boolean wholeFamilies) {
    return new Targets(
        ids,
        list.filtersOnVariants(false).map(this::allIds),
        list.filtersOnVariants(true).map(this::allIds),
        wholeFamilies);
  }

  /** The pictures of the matching products. Its counts are of pictures too. */
  public Results<Exhibit> pictures(Actor reader, ProductQuery query, Paging paging) {
    Actor kind =
        reader.staff()
            ? Actor.SYSTEM
            : reader.signedIn() ? new Actor(0, "", Role.CUSTOMER) : Actor.VISITOR;
    Asked asked = new Asked(query, Optional.of(kind), true, false);
    Remembered known = remembered(asked);
    return results(asked, known, exhibits(reader, known.matches(), paging), paging);
  }

  private List<Exhibit> exhibits(Actor reader, Matches found, Paging paging) {
    IntStream.Builder places = IntStream.builder();
    long before = 0;
    long reached = 0;
    for (int i = 0; i < found.ids.length && reached < paging.offset() + paging.size(); i++) {
      reached += requireNonNull(found.table.get(found.pictured[i])).picturesFor(reader);
      if (reached <= paging.offset()) {
        before = reached;
      } else {
        places.add(i);
      }
    }
    return hits(reader, found, places.build().toArray()).stream()
        .flatMap(
            hit ->
                hit.pictured().gallery().stream()
                    .filter(MediaFile::picture)
                    .map(file -> new Exhibit(file, hit.target())))
        .skip(paging.offset() - before)
        .limit(paging.size())
        .toList();
  }

  private Matches match(ProductQuery query, boolean refined) {
    return remembered(new Asked(query, Optional.empty(), refined, false)).matches();
  }

  private Remembered remembered(Asked asked) {
    sales.keepUp();
    SearchIndex.Current current = index.current();
    try {
      return remembered(asked, current);
    } catch (UncheckedIOException | AlreadyClosedException e) {
      index.dropWords(requireNonNull(current.words()), e);
      return remembered(asked, new SearchIndex.Current(current.table(), null, current.site()));
    }
  }

  private Remembered remembered(Asked asked, SearchIndex.Current current) {
    if (cachedTable != current.table()) {
      cachedTable = current.table();
      recent.invalidateAll();
    }
    Language language = asked.query().language().orElse(Language.mainOf(current.site()));
    SearchLanguage tuned = tuning.preparedFor(language.servedOn(current.site()));
    Remembered known = recent.getIfPresent(asked);
    if (known == null
        || known.matches().table != current.table()
        || known.language() != tuned
        || known.hadWords() != current.hasWords()) {
      known =
          new Remembered(matchInTurn(asked, current, language, tuned), tuned, current.hasWords());
      recent.put(asked, known);
    }
    return known;
  }

  private Matches matchInTurn(
      Asked asked, SearchIndex.Current current, Language language, SearchLanguage tuned) {
    turns.acquireUninterruptibly();
    try {
      return match(asked, current, language, tuned);
    } finally {
      turns.release();
    }
  }

  private Matches match(
      Asked asked, SearchIndex.Current current, Language language, SearchLanguage tuned) {
    int place = language.placeAmong(current.site().languages());
    ProductQuery query = asked.query();
    ProductTable table = current.table();
    Optional<WordMatches> words =
        Optional.of(query.search())
            .filter(text -> !text.isEmpty())
            .map(
                text ->
                    current.words() == null
                        ? WordMatches.plain(table, text)
                        : current
                            .words()
                            .search(
                                place,
                                lookup ->
                                    new TextSearch(
                                            lookup,
                                            tuned,
                                            new Scores(table, query.filter().scope()),
                                            text)
                                        .find(asked.typing())));
    return new ListEngine(
            table,
            current.site(),
            tuning.translator(language),
            tuned.settings.filters(),
            history::productsOf)
        .match(query, words, asked.picturesFor(), asked.refined());
  }
}
