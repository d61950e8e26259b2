package vitrine.listing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.db.Paging;
import vitrine.site.Formats;
import vitrine.spec.FilterChoices;
import vitrine.spec.QuantityPhrase;
import vitrine.translation.Translator;

/**
 * Answers queries from one table of products, for readers of one audience and one language.
 *
 * @param translator gives the labels of the filters' values
 * @param filterUses for a category, how often visitors have filtered it by each name
 */
public record ListEngine(
    SpecColumns columns,
    Settings.Site site,
    Translator translator,
    FilterChoices filters,
    Function<String, Map<String, Long>> filterUses,
    LongFunction<BitSet> productsOfChange,
    boolean showsPrices) {

  /**
   * What is wanted of a list.
   *
   * @param items how many of its first items are, besides the number of all
   * @param picturesFor if present, the list counts the pictures that this reader sees
   * @param refined whether to count the ways to narrow the list
   * @param sought for some names, by their keys, a text that the values in their filters must hold
   */
  public record Wanted(
      int items, Optional<Actor> picturesFor, boolean refined, Map<String, String> sought) {
    public static final int ALL = Integer.MAX_VALUE;

    /** Most readers never get past so many items, and keeping all for each would churn the heap. */
    private static final int FIRST_PAGES = 240;

    public static final Wanted TOTAL = new Wanted(0, Optional.empty(), false, Map.of());
    public static final Wanted COUNTS = new Wanted(0, Optional.empty(), true, Map.of());
    public static final Wanted ITEMS = new Wanted(ALL, Optional.empty(), false, Map.of());
    public static final Wanted REFINED = new Wanted(ALL, Optional.empty(), true, Map.of());

    /** The same, with enough items for a page. */
    public Wanted upTo(Paging page) {
      return new Wanted(
          page.offset() + page.size() <= FIRST_PAGES ? FIRST_PAGES : ALL,
          picturesFor,
          refined,
          sought);
    }
  }

  Formats formats() {
    return Formats.of(site, translator.language().locale());
  }

  /**
   * The products that have the words of a search, if it has any, and its quantities as conditions.
   */
  public record Search(Optional<WordMatches> words, List<SearchedQuantity> quantities) {}

  /** Finds and orders the items of a list. */
  public Matches match(ProductQuery asked, Search search, Wanted wanted) {
    ProductQuery query = showsPrices ? asked : asked.withoutPrices();
    List<SearchedQuantity> quantities = search.quantities();
    Conditions conditions =
        new Conditions(
            query,
            columns,
            quantities.stream().map(quantity -> quantity.condition(query)).toList(),
            productsOfChange);
    Sort sort = query.filter().sort();
    Optional<SpecOrder> bySpec =
        columns
            .named(sort.spec())
            .map(
                column ->
                    orderBy(SearchedQuantity.withStandIns(column, quantities), sort.descending()));
    ItemOrder order =
        wanted.items() > 0
            ? ItemOrder.of(
                query, columns.table(), translator.language().placeAmong(site.languages()), bySpec)
            : ItemOrder.NONE;
    Tally tally =
        new Tally(
            columns.table(), conditions, search.words(), wanted.picturesFor(), order, showsPrices);
    return new Matches(
        tally,
        order,
        wanted.items(),
        quantities,
        wanted.refined()
            ? new Refiner(this, query, conditions, tally)
                .refine(quantities.stream().map(SearchedQuantity::column).toList(), wanted.sought())
            : Refinements.NONE,
        IntStream.range(0, quantities.size())
            .mapToObj(at -> quantities.get(at).describe(translator, tally.missing(at)))
            .toList(),
        search.words().filter(some -> some.near).isPresent());
  }

  /**
   * Takes those of a search's quantities for filters that the products with its other words have a
   * specification for.
   */
  public List<SearchedQuantity> understand(
      ProductQuery query, Optional<WordMatches> words, List<QuantityPhrase> phrases) {
    // Only the category says what kind of product is meant. With other filters, the meaning would
    // shift as they are ticked.
    ProductQuery wide = query.inItsCategoryAlone();
    Tally tally =
        new Tally(
            columns.table(),
            new Conditions(wide, columns, List.of(), productsOfChange),
            words,
            Optional.empty(),
            ItemOrder.NONE,
            showsPrices);
    return new QuantityNames(
            new Sample(tally, columns, QuantityNames.SAMPLE), columns.scope(), query.search())
        .choose(phrases);
  }

  /**
   * One item, with its values in the list's columns, and for staff with the usual specifications
   * that it lacks.
   */
  public Hit hit(
      ProductWithFiles listing,
      ProductWithFiles pictured,
      boolean matchedVariant,
      Matches found,
      boolean withLacks) {
    List<List<Column>> shown =
        found.refinements.columns().stream()
            .map(column -> SearchedQuantity.withStandIns(column, found.quantities))
            .toList();
    int id = Math.toIntExact((matchedVariant ? pictured : listing).product().id());

    return new Hit(
        listing,
        pictured,
        matchedVariant,
        new LazyList<>(() -> new ValueDisplay(formats(), translator).cells(columns, shown, id)),
        withLacks ? columns.lackedBy(id) : List.of());
  }

  private SpecOrder orderBy(List<Column> alike, boolean descending) {
    return alike.size() == 1
        ? alike
            .get(0)
            .order(descending, columns.scope(), translator.language().locale(), formats().order())
        : new SpecOrder(alike, descending, columns.scope(), formats().order());
  }
}
