package vitrine.listing;

import java.util.List;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.language.Language;
import vitrine.spec.Audience;

/**
 * All that a list can be asked.
 *
 * @param search words to rank by, or empty
 * @param brands any of these
 * @param ranked whether the best match comes first, in place of the filter's order
 * @param language that of its words, its order and its labels, unless it is the main one
 * @param audience the narrowest one that its reader belongs to
 */
public record ProductQuery(
    ProductFilter filter,
    String search,
    List<String> brands,
    List<ProductQuery.Choice> choices,
    boolean ranked,
    Optional<Language> language,
    Audience audience) {
  public static final int MAX_SEARCH_LENGTH = 500;
  public static final int MAX_CHOSEN = 50;

  /**
   * What is asked of one specification: any of the values, within the bounds. Unset ones are empty.
   *
   * @param orMissing whether products with no readable value count too
   */
  public record Choice(
      String name, List<String> values, String min, String max, boolean orMissing) {
    /** Such a choice only widens a quantity of the search. */
    boolean narrowsNothing() {
      return orMissing && values.isEmpty() && !isBounded();
    }

    boolean isBounded() {
      return !(min + max).isEmpty();
    }
  }

  /** A query in which each family is one item. */
  public static ProductQuery of(ProductFilter.Scope scope, String search) {
    return new ProductQuery(
        ProductFilter.of(scope).with(Selection.FAMILIES),
        search,
        List.of(),
        List.of(),
        !search.isEmpty(),
        Optional.empty(),
        scope == ProductFilter.Scope.PUBLISHED ? Audience.EVERYONE : Audience.STAFF);
  }

  /** A query for all products of a scope, with each variant by itself. */
  public static ProductQuery each(ProductFilter.Scope scope) {
    return of(scope, "").with(Selection.ANY);
  }

  public ProductQuery with(Selection selection) {
    return new ProductQuery(
        filter.with(selection), search, brands, choices, ranked, language, audience);
  }

  /** As visitors browse it, with nothing discontinued. */
  public ProductQuery browsedIn(Sort order) {
    ProductFilter browsed =
        new ProductFilter(
            filter.scope(),
            filter.query(),
            filter.sku(),
            filter.category(),
            filter.minPrice(),
            filter.maxPrice(),
            filter.selection().withoutDiscontinued(),
            filter.updatedSince(),
            order);
    return new ProductQuery(browsed, search, brands, choices, false, language, audience);
  }

  /** For a reader who sees no prices, and must not learn them from a bound or an order. */
  public ProductQuery withoutPrices() {
    ProductFilter blind =
        new ProductFilter(
            filter.scope(),
            filter.query(),
            filter.sku(),
            filter.category(),
            Optional.empty(),
            Optional.empty(),
            filter.selection(),
            filter.updatedSince(),
            filter.sort().key() == Sort.Key.PRICE ? Sort.NAME : filter.sort());
    return new ProductQuery(blind, search, brands, choices, ranked, language, audience);
  }

  public ProductQuery readBy(Actor reader) {
    return new ProductQuery(filter, search, brands, choices, ranked, language, reader.audience());
  }

  public ProductQuery in(Language other) {
    return new ProductQuery(
        filter,
        search,
        brands,
        choices,
        ranked,
        other.isMain() ? Optional.empty() : Optional.of(other),
        audience);
  }

  /** All products of a category, with each family as one item. */
  public static ProductQuery ofCategory(ProductFilter.Scope scope, String category) {
    ProductFilter filter =
        new ProductFilter(
            scope,
            "",
            "",
            category,
            Optional.empty(),
            Optional.empty(),
            Selection.FAMILIES,
            Optional.empty(),
            Sort.NAME);
    return new ProductQuery(
        filter, "", List.of(), List.of(), false, Optional.empty(), of(scope, "").audience());
  }

  /** The same reader's query for all products of its category. */
  public ProductQuery inItsCategoryAlone() {
    return new ProductQuery(
        ofCategory(filter.scope(), filter.category()).filter(),
        "",
        List.of(),
        List.of(),
        false,
        language,
        audience);
  }

  /**
   * The query for all products and variants that meet those of its filters which variants can
   * differ in, if it has any.
   *
   * @param withState whether to count the status and what a product lacks among those filters
   */
  public Optional<ProductQuery> filtersOnVariants(boolean withState) {
    Selection chosen = filter.selection();
    StaffFilter staff = new StaffFilter(chosen.staff().stock(), chosen.staff().discontinued(), 0);
    Selection each =
        new Selection(
            "", 0, false, false, chosen.inStock(), chosen.lack().filter(any -> withState), staff);
    ProductFilter narrowed =
        new ProductFilter(
            withState ? filter.scope() : ProductFilter.Scope.ALL,
            "",
            "",
            filter.category(),
            filter.minPrice(),
            filter.maxPrice(),
            each,
            Optional.empty(),
            Sort.NAME);
    return narrowed.equals(ProductFilter.of(ProductFilter.Scope.ALL))
            && brands.isEmpty()
            && choices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ProductQuery(narrowed, "", brands, choices, false, Optional.empty(), audience));
  }
}
