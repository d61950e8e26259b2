package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.change.Targets;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.job.StrangersQueue;
import vitrine.listing.Exhibit;
import vitrine.listing.Hit;
import vitrine.listing.ListEngine;
import vitrine.listing.Matches;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductRows;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Selection;
import vitrine.listing.SheetOutline;
import vitrine.listing.SpecColumns;
import vitrine.listing.WholeList;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.search.RecentMatches.Asked;
import vitrine.search.RecentMatches.Remembered;

/** Answers the lists of products and of their pictures. */
public final class ProductSearch {
  private static final Paging SUGGESTIONS = new Paging(1, 6);

  private final SearchIndex index;
  private final ProductRows products;
  private final RecentMatches matches;
  private final StrangersQueue strangers;

  public ProductSearch(
      SearchIndex index, ProductRows products, RecentMatches matches, StrangersQueue strangers) {
    this.index = index;
    this.products = products;
    this.matches = matches;
    this.strangers = strangers;
  }

  /**
   * A stranger's turn begins only once the index is there, so that nobody holds one while waiting
   * for that.
   */
  private <T> T inTurn(Actor reader, Asked asked, Paging paging, Function<Remembered, T> reading) {
    Asked forPage = new Asked(asked.query(), asked.wanted().upTo(paging), asked.typing());
    RecentMatches.Basis basis = matches.basisFor(asked.query());
    return strangers.run(reader.signedIn(), () -> reading.apply(matches.of(forPage, basis)));
  }

  /** Counting what could narrow the list is optional, as it costs a little more. */
  public Results<Hit> products(Actor reader, ProductQuery query, Paging paging, boolean refined) {
    return products(
        reader,
        new Asked(query, refined ? ListEngine.Wanted.REFINED : ListEngine.Wanted.ITEMS, false),
        paging);
  }

  /**
   * With the refinements, in which some filters list only the values that hold a text. Those are
   * given by their names' keys.
   */
  public Results<Hit> products(
      Actor reader, ProductQuery query, Paging paging, Map<String, String> sought) {
    return products(
        reader,
        new Asked(
            query,
            new ListEngine.Wanted(ListEngine.Wanted.ALL, Optional.empty(), true, sought),
            false),
        paging);
  }

  /** The specifications that a reader may see, as they are read now. */
  public SpecColumns columns(Actor reader) {
    return index.current().columns(reader.audience(), ProductFilter.Scope.ALL.allowedTo(reader));
  }

  /** The best matches for what someone has typed so far. */
  public List<Hit> suggestions(Actor reader, ProductQuery typed) {
    return typed.search().isBlank()
        ? List.of()
        : products(reader, new Asked(typed, ListEngine.Wanted.ITEMS, true), SUGGESTIONS)
            .page()
            .items();
  }

  private Results<Hit> products(Actor reader, Asked asked, Paging paging) {
    return inTurn(
        reader,
        asked,
        paging,
        known -> {
          int end = Math.min(known.matches().size(), paging.offset() + paging.size());
          return results(
              asked,
              known,
              hits(reader, known, IntStream.range(paging.offset(), end).toArray()),
              paging);
        });
  }

  private static <T> Results<T> results(
      Asked asked, Remembered known, List<T> items, Paging paging) {
    Matches found = known.matches();
    return new Results<>(
        new Page<>(items, found.total, paging),
        found.refinements,
        found.understood,
        found.near,
        !known.index().hasWords() && !asked.query().search().isEmpty());
  }

  /** A product may have been hidden since the index was read, so the rows are checked again. */
  private List<Hit> hits(Actor reader, Remembered known, int[] places) {
    Matches found = known.matches();
    Map<Long, ProductWithFiles> byId =
        products
            .listings(
                reader,
                Arrays.stream(places)
                    .flatMap(at -> IntStream.of(found.idAt(at), found.picturedAt(at)))
                    .distinct()
                    .mapToObj(Long::valueOf)
                    .toList())
            .stream()
            .collect(Collectors.toMap(listing -> listing.product().id(), listing -> listing));
    List<Hit> hits = new ArrayList<>();
    for (int at : places) {
      ProductWithFiles listing = byId.get((long) found.idAt(at));
      ProductWithFiles pictured = byId.get((long) found.picturedAt(at));
      if (listing != null) {
        boolean singled = pictured != null && found.isVariantAt(at);
        hits.add(
            known
                .engine()
                .hit(
                    listing,
                    pictured == null ? listing : pictured,
                    singled,
                    found,
                    known
                        .query()
                        .filter()
                        .selection()
                        .lack()
                        .equals(Optional.of(Selection.Lack.SPECS))));
      }
    }
    return hits;
  }

  /** The first items of a list that have a picture for visitors. */
  public List<Hit> firstPictured(Actor reader, ProductQuery query, int limit) {
    Remembered known = matches.of(new Asked(query, ListEngine.Wanted.ITEMS, false));

    return hits(
        reader,
        known,
        IntStream.range(0, known.matches().size())
            .filter(
                at ->
                    requireNonNull(known.index().table().get(known.matches().picturedAt(at)))
                            .picturesFor(Actor.VISITOR)
                        > 0)
            .limit(limit)
            .toArray());
  }

  /**
   * A whole list as it is now, with the cells of its columns. Its rows are read as they are needed.
   */
  public WholeList whole(Actor reader, ProductQuery query) {
    Remembered known = matches.of(new Asked(query, ListEngine.Wanted.REFINED, false));
    int size = known.matches().size();
    return new WholeList(
        size,
        known.matches().refinements,
        () ->
            IntStream.iterate(0, from -> from < size, from -> from + Paging.MAX_SIZE)
                .mapToObj(
                    from ->
                        hits(
                            reader,
                            known,
                            IntStream.range(from, Math.min(size, from + Paging.MAX_SIZE))
                                .toArray()))
                .iterator());
  }

  /** How many items a list has. */
  public long count(ProductQuery query) {
    return match(query, ListEngine.Wanted.TOTAL).total;
  }

  /** The brands and categories of all products in a scope. */
  public Refinements overview(ProductFilter.Scope scope) {
    // Visitors' counts are those of their list, which has nothing discontinued.
    Selection listed =
        scope == ProductFilter.Scope.PUBLISHED
            ? Selection.FAMILIES.withoutDiscontinued()
            : Selection.FAMILIES;
    return match(ProductQuery.of(scope, "").with(listed), ListEngine.Wanted.COUNTS).refinements;
  }

  /** The filters and columns that visitors get in a category. */
  public Refinements refinementsOf(String category) {
    return match(
            ProductQuery.ofCategory(ProductFilter.Scope.PUBLISHED, category),
            ListEngine.Wanted.COUNTS)
        .refinements;
  }

  /** The overview, for a page that would sooner go without it than wait for the index. */
  public Refinements overviewIfReady(ProductFilter.Scope scope) {
    return index.hasTable() ? overview(scope) : Refinements.NONE;
  }

  /** For a change by a query, which must not reach other products than it would a minute later. */
  public void requireWholeSearch(ProductQuery query) {
    if (!query.search().isEmpty() && !index.current().hasWords()) {
      throw Problem.busy("search.index.plain-results");
    }
  }

  /** All matches, and the columns that a sheet of them needs. */
  public SheetOutline outline(Actor reader, ProductQuery query) {
    Remembered known = matches.of(new Asked(query.readBy(reader), ListEngine.Wanted.ITEMS, false));
    return SheetOutline.of(known.matches(), known.engine());
  }

  /** The ids of all matches, in their order. */
  public List<Long> allIds(ProductQuery query) {
    Matches found = match(query, ListEngine.Wanted.ITEMS);
    return IntStream.range(0, found.size()).mapToObj(at -> (long) found.idAt(at)).toList();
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

  /**
   * The pictures of the matching products. Its counts are of pictures too. All customers share it,
   * so it has no picture that is only for some groups.
   */
  public Results<Exhibit> pictures(
      Actor reader, ProductQuery query, Paging paging, Map<String, String> sought) {
    Actor kind = reader.staff() ? Actor.SYSTEM : reader.signedIn() ? Actor.CUSTOMER : Actor.VISITOR;
    Asked asked =
        new Asked(
            query,
            new ListEngine.Wanted(ListEngine.Wanted.ALL, Optional.of(kind), true, sought),
            false);
    return inTurn(
        reader,
        asked,
        paging,
        known -> results(asked, known, exhibits(kind, known, paging), paging));
  }

  private List<Exhibit> exhibits(Actor reader, Remembered known, Paging paging) {
    Matches found = known.matches();
    IntStream.Builder places = IntStream.builder();
    long before = 0;
    long reached = 0;
    for (int i = 0; i < found.size() && reached < paging.offset() + paging.size(); i++) {
      reached += requireNonNull(known.index().table().get(found.picturedAt(i))).picturesFor(reader);
      if (reached <= paging.offset()) {
        before = reached;
      } else {
        places.add(i);
      }
    }
    return hits(reader, known, places.build().toArray()).stream()
        .flatMap(
            hit ->
                hit.pictured().gallery().stream()
                    .filter(MediaFile::picture)
                    .map(file -> new Exhibit(file, hit.target())))
        .skip(paging.offset() - before)
        .limit(paging.size())
        .toList();
  }

  private Matches match(ProductQuery query, ListEngine.Wanted wanted) {
    return matches.of(new Asked(query, wanted, false)).matches();
  }
}
