package vitrine.web.filter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.Gtin;
import vitrine.catalog.ProductField;
import vitrine.config.LanguageTags;
import vitrine.document.content.DocumentType;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.Inbox;
import vitrine.listing.ChangeCursor;
import vitrine.listing.DocumentFilter;
import vitrine.listing.FileRows;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Selection;
import vitrine.listing.Sort;
import vitrine.listing.StaffFilter;
import vitrine.media.FileKind;
import vitrine.media.Visibility;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/** Reads the filters of the two lists, which pages, exports and the API all write the same way. */
public final class ListFilters {
  private static final int MAX_LENGTH = 260;
  private static final int MAX_VALUE_LENGTH = 1001;

  private static final Pattern PRODUCT_PARAMETER =
      Pattern.compile(
          "status|q|search|sku|gtin|brand|category|minPrice|maxPrice|parentId|collapse|inStock|stock|"
              + "discontinued|change|noPhoto|lacks|spec|specValue|updatedSince|afterId|sort|"
              + "facets|lang|(filter|min|max|missing)\\..+");

  private ListFilters() {}

  /** The public pages show staff the products that they show visitors. */
  public static ProductQuery publishedProducts(Exchange exchange, Params query) {
    return products(
            TypedBounds.plain(query, exchange),
            Actor.VISITOR,
            ProductFilter.Scope.PUBLISHED,
            Sort.NAME,
            true)
        .readBy(exchange.actor())
        .in(exchange.translator().language());
  }

  /** The staff's table, where {@code q} is the ranked search as on the public pages. */
  public static ProductQuery staffProducts(Exchange exchange) {
    return staffProducts(exchange, exchange.query());
  }

  public static ProductQuery staffProducts(Exchange exchange, Params typed) {
    ProductQuery query =
        products(
            TypedBounds.plain(typed, exchange),
            exchange.actor(),
            ProductFilter.Scope.ALL,
            Sort.NEWEST,
            true);
    // Staff find by the words of their own language too, but the table sorts as it shows.
    return query.ranked() ? query.in(exchange.language()) : query;
  }

  /** A program's query. Staff may choose another scope than the usual one, with {@code status}. */
  public static ProductQuery products(Exchange exchange, ProductFilter.Scope usual) {
    return products(exchange.query(), exchange.actor(), usual, Sort.NAME, false)
        .in(exchange.translator().language());
  }

  /**
   * The query of a bulk change. A filter that is misspelt or empty would let the change reach every
   * product, so it is refused.
   */
  public static ProductQuery ofChange(Params query, Actor by) {
    query
        .fields()
        .forEach(
            (name, values) -> {
              if (!PRODUCT_PARAMETER.matcher(name).matches()) {
                throw Problem.field("query", "value.unknown-field", Text.shorten(name, 100));
              }
              if (values.isEmpty()
                  || values.stream()
                      .anyMatch(
                          value ->
                              Text.key(
                                      name.equals("category") ? CategoryPaths.normal(value) : value)
                                  .isBlank())) {
                throw Problem.field("query", "value.missing", Text.shorten(name, 100));
              }
            });
    if (query.fields().keySet().stream()
        .anyMatch(
            name ->
                name.startsWith("missing.")
                    && Stream.of("filter", "min", "max")
                        .noneMatch(kind -> query.has(kind + name.substring("missing".length()))))) {
      throw Problem.field("query", "value.missing", "filter, min, max");
    }
    if (query.has("specValue") && !query.has("spec")) {
      throw Problem.field("query", "value.missing", "spec");
    }
    return products(query, by, ProductFilter.Scope.ALL, Sort.NAME, false);
  }

  /**
   * A price list is for customers, so it has each family once, and nothing discontinued unless that
   * is asked for.
   */
  public static ProductQuery priceList(Exchange exchange) {
    ProductQuery query = products(exchange, ProductFilter.Scope.PUBLISHED);
    Selection asked = query.filter().selection();
    boolean hasStaffFilter = asked.lack().isPresent() || !asked.staff().equals(StaffFilter.NONE);
    return query.with(
        selection(
                exchange.query(),
                hasStaffFilter ? exchange.actor() : Actor.VISITOR,
                false,
                query.search().isEmpty())
            .asFamilies());
  }

  private static ProductQuery products(
      Params query, Actor reader, ProductFilter.Scope usual, Sort order, boolean onPage) {
    Optional<ChangeCursor> since = since(query, "\\d{0,18}");
    Optional<String> sort = query.given("sort");
    String search = search(query, onPage && query.given("search").isEmpty() ? "q" : "search");
    List<String> brands = given(about(ProductField.BRAND, query, reader), "brand");
    List<ProductQuery.Choice> choices = choices(about(ProductField.SPECS, query, reader));
    Params prices = about(ProductField.PRICE, query, reader);
    if (brands.size()
            + choices.stream().mapToInt(choice -> Math.max(1, choice.values().size())).sum()
        > ProductQuery.MAX_CHOSEN) {
      throw Problem.malformed("search.too-many-filters", ProductQuery.MAX_CHOSEN);
    }
    ProductFilter filter =
        new ProductFilter(
            query.choice("status", ProductFilter.Scope.class).orElse(usual).allowedTo(reader),
            onPage ? "" : text(query, "q"),
            text(about(ProductField.SKU, query, reader), "sku"),
            text(about(ProductField.CATEGORY, query, reader), "category"),
            prices.amount("minPrice"),
            prices.amount("maxPrice"),
            selection(query, reader, onPage, search.isEmpty() && since.isEmpty()),
            since,
            sort.map(Sort::of).orElse(since.isPresent() ? Sort.UPDATED : order));
    return new ProductQuery(
        filter,
        search,
        brands,
        choices,
        !search.isEmpty() && sort.isEmpty() && since.isEmpty(),
        Optional.empty(),
        reader.audience());
  }

  /** The query, or an empty one if this reader cannot narrow a list by the field. */
  private static Params about(ProductField field, Params query, Actor reader) {
    return field.is(ProductField.Trait.FILTERABLE) && field.isSeenBy(reader)
        ? query
        : new Params(Map.of());
  }

  /** Visitors get a discontinued product only by asking for it. Staff find variants one by one. */
  private static Selection selection(Params query, Actor reader, boolean onPage, boolean browsing) {
    String gtin = Gtin.digitsOf(text(about(ProductField.GTIN, query, reader), "gtin"));
    if (!gtin.matches("(\\d{8}|\\d{12,14})?")) {
      throw Problem.malformed("product.gtin.malformed").on("gtin");
    }
    if (!query.get("parentId").matches("([1-9]\\d{0,17})?")) {
      throw Problem.malformed("value.not-an-id", "parentId").on("parentId");
    }
    long parentId =
        about(ProductField.PARENT_ID, query, reader)
            .given("parentId")
            .map(Long::valueOf)
            .orElse(0L);
    boolean asked =
        !browsing || parentId != 0 || !(gtin + query.get("sku") + query.get("q")).isEmpty();
    StaffFilter staff = reader.staff() ? staffFilter(query) : StaffFilter.NONE;
    return new Selection(
        gtin,
        parentId,
        parentId == 0
            && staff.changeId() == 0
            && (onPage ? browsing || !reader.staff() : query.flag("collapse")),
        !reader.staff() && !asked,
        query.flag("inStock"),
        !reader.staff()
            ? Optional.empty()
            : query.flag("noPhoto")
                ? Optional.of(Selection.Lack.PHOTO)
                : query.choice("lacks", Selection.Lack.class),
        staff);
  }

  private static StaffFilter staffFilter(Params query) {
    if (!query.get("change").matches("([1-9]\\d{0,9})?")) {
      throw Problem.malformed("value.not-an-id", "change").on("change");
    }
    return new StaffFilter(
        query.choice("stock", StaffFilter.Stock.class),
        query.given("discontinued").map(any -> query.flag("discontinued")),
        query.given("change").map(Long::valueOf).orElse(0L));
  }

  /** What has been typed so far, for suggestions. */
  public static ProductQuery typed(Exchange exchange, ProductFilter.Scope scope) {
    return ProductQuery.of(scope, search(exchange.query(), "q"))
        .readBy(exchange.actor())
        .in(exchange.translator().language());
  }

  public static String search(Params query, String name) {
    if (query.get(name).length() > ProductQuery.MAX_SEARCH_LENGTH) {
      throw Problem.malformed("value.too-long", name, ProductQuery.MAX_SEARCH_LENGTH).on(name);
    }
    return Text.line(query.get(name));
  }

  private static List<String> given(Params query, String name) {
    return query.all(name).stream()
        .map(value -> Text.line(Text.shorten(value, MAX_VALUE_LENGTH)))
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** What is asked of each specification. Names that differ only in case count as one. */
  private static List<ProductQuery.Choice> choices(Params query) {
    Map<String, ProductQuery.Choice> byName = new TreeMap<>();
    // A form without a script cannot put the name into that of its field.
    for (String name : given(query, "spec")) {
      byName.put(
          Text.key(name), new ProductQuery.Choice(name, given(query, "specValue"), "", "", false));
    }
    for (String field : query.fields().keySet()) {
      String[] parts = field.split("\\.", 2);
      List<String> values =
          parts.length == 2
                  && (parts[0].matches("filter|min|max")
                      || (parts[0].equals("missing") && query.flag(field)))
              ? given(query, field)
              : List.of();
      if (!values.isEmpty()) {
        ProductQuery.Choice old =
            byName.getOrDefault(
                Text.key(parts[1]), new ProductQuery.Choice(parts[1], List.of(), "", "", false));
        byName.put(
            Text.key(parts[1]),
            new ProductQuery.Choice(
                old.name(),
                parts[0].equals("filter")
                    ? Stream.concat(old.values().stream(), values.stream()).toList()
                    : old.values(),
                parts[0].equals("min") ? values.get(0) : old.min(),
                parts[0].equals("max") ? values.get(0) : old.max(),
                old.orMissing() || parts[0].equals("missing")));
      }
    }
    return List.copyOf(byName.values());
  }

  /**
   * The texts of {@code find.NAME}, which the values listed in that name's filter must hold, by the
   * names' keys.
   */
  public static Map<String, String> soughtValues(Params query) {
    return query.fields().keySet().stream()
        .filter(field -> field.startsWith("find.") && query.given(field).isPresent())
        .limit(ProductQuery.MAX_CHOSEN)
        .collect(
            Collectors.toMap(
                field -> Text.key(field.substring("find.".length())),
                field -> text(query, field),
                (first, same) -> first));
  }

  /**
   * A folder lists only its own files, but a search, in the named parameter, covers its subfolders.
   */
  public static FileRows.Filter files(Params query, String searchParameter) {
    Optional<ChangeCursor> since = since(query, "[\\w-]{0,22}");
    return new FileRows.Filter(
        text(query, "q"),
        query.given("folder"),
        query.given(searchParameter).isPresent(),
        query.choice("kind", FileKind.class),
        query.choice("visibility", Visibility.class),
        documents(query),
        query.flag("unused"),
        query.flag("trashed"),
        since,
        query
            .choice("sort", FileRows.Sort.class)
            .orElse(since.isPresent() ? FileRows.Sort.UPDATED : FileRows.Sort.NEWEST));
  }

  public static Inbox.Filter enquiries(Params query) {
    return new Inbox.Filter(
        query.choice("state", Enquiry.State.class), text(query, "q"), text(query, "email"));
  }

  public static DocumentFilter documents(Params query) {
    return new DocumentFilter(
        query.choice("type", DocumentType.class),
        query
            .given("language")
            .map(
                tag ->
                    LanguageTags.parse(tag)
                        .orElseThrow(
                            () ->
                                Problem.malformed("language.malformed", Text.shorten(tag, 40))
                                    .on("language"))));
  }

  /** Longer text matches nothing that can be stored, and Derby refuses to compare it. */
  public static String text(Params query, String name) {
    return Text.shorten(Text.line(query.get(name)), MAX_LENGTH);
  }

  private static Optional<ChangeCursor> since(Params query, String idPattern) {
    if (!query.get("afterId").matches(idPattern)) {
      throw Problem.malformed("value.not-an-id", "afterId").on("afterId");
    }
    return query.time("updatedSince").map(time -> new ChangeCursor(time, query.get("afterId")));
  }
}
