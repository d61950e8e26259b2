package vitrine.search;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.ProductSearch;
import vitrine.catalog.listing.PublishedMedia;
import vitrine.config.Settings;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.search.index.ProductTable;
import vitrine.search.index.SearchIndex;
import vitrine.search.index.Words;
import vitrine.site.Formats;

/**
 * Answers the lists of products and of their pictures, from the index or else from the database.
 */
public final class ProductFinder {
  private static final int MAX_SUGGESTIONS = 6;

  /** What a list counts: products, or the pictures that one kind of reader sees. */
  private record Asked(
      ProductQuery query, Optional<Actor> picturesFor, boolean refined, boolean typing) {}

  /** The matches of a query, which serve every page of it. */
  private static final class Matches {
    private final ProductTable table;
    private final SearchSettings settings;
    private final int[] ids;
    private final long total;
    private final Refinements refinements;
    private final boolean near;

    Matches(
        ProductTable table,
        SearchSettings settings,
        int[] ids,
        long total,
        Refinements refinements,
        boolean near) {
      this.table = table;
      this.settings = settings;
      this.ids = ids;
      this.total = total;
      this.refinements = refinements;
      this.near = near;
    }
  }

  private final SearchIndex index;
  private final ProductSearch products;
  private final PublishedMedia media;
  private final SearchTuning tuning;
  private final Words language;
  private final char decimalMark;
  private final Comparator<Object> order;
  // The entries are of one table, and all go when there is another.
  private final Cache<Asked, Matches> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(2_000_000)
          .weigher((Asked asked, Matches matches) -> matches.ids.length + 10_000)
          .build();
  private volatile @Nullable ProductTable cachedTable;

  public ProductFinder(
      SearchIndex index,
      ProductSearch products,
      PublishedMedia media,
      SearchTuning tuning,
      Settings.Site site) {
    this.index = index;
    this.products = products;
    this.media = media;
    this.tuning = tuning;
    language = new Words(site.locale());
    decimalMark = new Formats(site).decimalMark();
    order = new Formats(site).order();
  }

  /** Counting what could narrow the list is optional, as it costs a little more. */
  public Results<ProductWithFiles> products(
      Actor reader, ProductQuery query, Paging paging, boolean refined) {
    return products(reader, new Asked(query, Optional.empty(), refined, false), paging);
  }

  /** The best matches for what someone has typed so far. */
  public List<ProductWithFiles> suggestions(Actor reader, ProductFilter.Scope scope, String typed) {
    return typed.isBlank()
        ? List.of()
        : products(
                reader,
                new Asked(ProductQuery.of(scope, typed), Optional.empty(), false, true),
                new Paging(1, MAX_SUGGESTIONS))
            .page()
            .items();
  }

  private Results<ProductWithFiles> products(Actor reader, Asked asked, Paging paging) {
    return match(asked)
        .map(
            found -> {
              List<Long> ids =
                  Arrays.stream(
                          found.ids,
                          Math.min(found.ids.length, paging.offset()),
                          Math.min(found.ids.length, paging.offset() + paging.size()))
                      .mapToObj(Long::valueOf)
                      .toList();
              return new Results<>(
                  new Page<>(products.listings(reader, ids), found.total, paging),
                  found.refinements,
                  found.near,
                  false);
            })
        .orElseGet(
            () ->
                new Results<>(
                    products.page(reader, asked.query().plain(), paging),
                    Refinements.NONE,
                    false,
                    true));
  }

  /** For an export, which must not hold other products than were asked for. */
  public List<Long> allIds(ProductQuery query) {
    return match(new Asked(query, Optional.empty(), false, false))
        .map(found -> Arrays.stream(found.ids).mapToObj(Long::valueOf).toList())
        .orElseGet(
            () -> {
              if (query.needsIndex()) {
                throw beingBuilt();
              }
              return products.allIds(query.plain());
            });
  }

  public static Problem beingBuilt() {
    return Problem.busy("search.index.being-built");
  }

  /** The pictures of the matching products. Its counts are of pictures too. */
  public Results<PublishedMedia.Exhibit> pictures(Actor reader, ProductQuery query, Paging paging) {
    Actor kind =
        reader.staff()
            ? Actor.SYSTEM
            : reader.signedIn() ? new Actor(0, "", Role.CUSTOMER) : Actor.VISITOR;
    return match(new Asked(query, Optional.of(kind), true, false))
        .map(
            found ->
                new Results<>(
                    new Page<>(exhibits(reader, found, paging), found.total, paging),
                    found.refinements,
                    found.near,
                    false))
        .orElseGet(
            () ->
                new Results<>(
                    media.pictures(reader, query.plain(), paging), Refinements.NONE, false, true));
  }

  private List<PublishedMedia.Exhibit> exhibits(Actor reader, Matches found, Paging paging) {
    List<Long> ids = new ArrayList<>();
    long before = 0;
    long reached = 0;
    for (int i = 0; i < found.ids.length && reached < paging.offset() + paging.size(); i++) {
      reached += requireNonNull(found.table.get(found.ids[i])).picturesFor(reader);
      if (reached <= paging.offset()) {
        before = reached;
      } else {
        ids.add((long) found.ids[i]);
      }
    }
    return products.listings(reader, ids).stream()
        .flatMap(
            listing ->
                listing.gallery().stream()
                    .filter(MediaFile::picture)
                    .map(file -> new PublishedMedia.Exhibit(file, listing.product())))
        .skip(paging.offset() - before)
        .limit(paging.size())
        .toList();
  }

  private Optional<Matches> match(Asked asked) {

    SearchTuning.Prepared tuned = tuning.prepared();
    return index
        .current()
        .flatMap(
            current -> {
              if (cachedTable != current.table()) {
                cachedTable = current.table();
                recent.invalidateAll();
              }
              Matches known = recent.getIfPresent(asked);
              try {
                if (known == null
                    || known.table != current.table()
                    || !known.settings.equals(tuned.settings())) {
                  known = match(asked, current, tuned);
                  recent.put(asked, known);
                }
                return Optional.of(known);
              } catch (UncheckedIOException | AlreadyClosedException e) {
                index.discard(current.files(), e);
                return Optional.empty();
              }
            });
  }

  private Matches match(Asked asked, SearchIndex.Current current, SearchTuning.Prepared tuned) {
    ProductQuery query = asked.query();
    ProductTable table = current.table();
    Conditions conditions = new Conditions(query, table, decimalMark);
    Optional<TextSearch.Found> found =
        Optional.of(query.search())
            .filter(text -> !text.isEmpty())
            .map(
                text ->
                    current
                        .files()
                        .search(
                            lookup ->
                                new TextSearch(
                                        lookup,
                                        language,
                                        tuned.synonyms(),
                                        new Scores(table, query.filter().scope()),
                                        text)
                                    .find(asked.typing())));
    Actor reader = asked.picturesFor().orElse(null);
    Tally tally =
        new Tally(
            table,
            conditions,
            found.map(words -> words.ids),
            product -> reader == null ? 1 : product.picturesFor(reader),
            asked.refined());
    int[] ids =
        Arrays.stream(table.inOrder(query.filter().sort())).filter(tally.matches::get).toArray();
    return new Matches(
        table,
        tuned.settings(),
        query.ranked() && found.isPresent() ? ranked(ids, found.get().scores) : ids,
        tally.total,
        asked.refined()
            ? new FacetChooser(table, tally, query, tuned.settings(), order).choose()
            : Refinements.NONE,
        found.filter(words -> words.near).isPresent());
  }

  /**
   * The best first, and equally good ones in the order given. Positive floats sort as their bits
   * do.
   */
  private static int[] ranked(int[] ids, float[] scores) {
    return IntStream.range(0, ids.length)
        .mapToLong(at -> (long) -Float.floatToIntBits(scores[ids[at]]) << 32 | at)
        .sorted()
        .mapToInt(key -> ids[(int) key])
        .toArray();
  }
}
