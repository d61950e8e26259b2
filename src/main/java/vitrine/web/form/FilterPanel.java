package vitrine.web.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.CategoryPaths;
import vitrine.language.Shown;
import vitrine.listing.ProductQuery;
import vitrine.listing.Refinements;
import vitrine.navigation.CategoryMap;
import vitrine.problem.Message;
import vitrine.spec.ValueText;
import vitrine.text.Text;
import vitrine.translation.Translator;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * The filters beside a list, and the chips of those that are chosen.
 *
 * @param tree the top categories, with the levels along the chosen one opened
 * @param unshown chosen filters that have no input of their own, which the form carries along
 * @param findsValues whether a long list of values is being searched
 */
public record FilterPanel(
    List<CategoryLevel> trail,
    List<FilterPanel.Branch> tree,
    List<FilterPanel.Chip> chips,
    List<FilterPanel.Chip> unshown,
    boolean inStock,
    boolean findsValues) {
  private static final int MAX_BRANCHES = 200;
  private static final String ON = "(?i)true|on|1";
  private static final Pattern FILTER =
      Pattern.compile(
          "q|search|category|brand|minPrice|maxPrice|inStock|(filter|min|max|missing)\\..+");

  /** A category. It is {@code next} if it lies directly below the chosen one. */
  public record Branch(
      String path, String name, int depth, long count, boolean chosen, boolean next) {}

  /** One chosen value of a query's field, and how to show it. */
  public record Chip(String field, String value, Message text) {}

  public static FilterPanel of(Params query, Refinements refinements, Exchange exchange) {
    Translator translator = exchange.translator();
    CategoryMap order = exchange.links().categories();
    List<CategoryLevel> trail = CategoryLevel.trail(ListFilters.text(query, "category"));
    boolean inStock = query.get("inStock").matches(ON);
    List<Chip> chips =
        query.fields().keySet().stream()
            .filter(FILTER.asMatchPredicate())
            .filter(field -> exchange.seesPrices() || !field.matches("minPrice|maxPrice"))
            .filter(field -> !field.matches("inStock|missing\\..+") || query.get(field).matches(ON))
            .flatMap(
                field ->
                    query.all(field).stream()
                        .filter(value -> !value.isBlank())
                        .distinct()
                        .map(
                            value ->
                                new Chip(
                                    field, value, text(field, value, refinements, translator))))
            .limit(ProductQuery.MAX_CHOSEN + 10)
            .toList();
    return new FilterPanel(
        trail,
        branches(order.sorted(refinements.categories(), Refinements.Count::value), trail, 0)
            .limit(MAX_BRANCHES)
            .toList(),
        chips,
        chips.stream().filter(chip -> !hasInput(chip, refinements)).toList(),
        inStock,
        !ListFilters.soughtValues(query).isEmpty());
  }

  public static boolean isFilter(String field) {
    return FILTER.matcher(field).matches();
  }

  /** Whether anything but the words of a search narrows the list. */
  public boolean narrowed() {
    return chips.stream().anyMatch(chip -> !chip.field().matches("q|search"));
  }

  public boolean isOn(String field) {
    return chips.stream().anyMatch(chip -> chip.field().equals(field));
  }

  /** Whether the query has a filter on a specification. */
  public boolean filtersSpecs() {
    return chips.stream().anyMatch(chip -> chip.field().contains("."));
  }

  private static Stream<Branch> branches(
      List<Refinements.Count> all, List<CategoryLevel> trail, int depth) {
    String parent =
        depth == 0 ? "" : Text.key(trail.get(depth - 1).value()) + CategoryPaths.LEVEL_SEPARATOR;
    return all.stream()
        .filter(
            category ->
                category.value().chars().filter(c -> c == '>').count() == depth
                    && (depth == 0 || Text.key(category.value()).startsWith(parent)))
        .flatMap(
            category -> {
              boolean open =
                  depth < trail.size()
                      && Text.key(category.value()).equals(Text.key(trail.get(depth).value()));
              String name = CategoryPaths.nameOf(category.value());
              return Stream.concat(
                  Stream.of(
                      new Branch(
                          category.value(),
                          name,
                          depth,
                          category.count(),
                          open && depth == trail.size() - 1,
                          depth == trail.size())),
                  open ? branches(all, trail, depth + 1) : Stream.empty());
            });
  }

  private static Optional<Refinements.Facet> facetOf(String field, Refinements refinements) {
    return refinements.facets().stream()
        .filter(
            facet ->
                Text.key(facet.name()).equals(Text.key(field.substring(field.indexOf('.') + 1))))
        .findAny();
  }

  private static Message text(
      String field, String value, Refinements refinements, Translator translator) {
    Shown name =
        facetOf(field, refinements)
            .map(Refinements.Facet::label)
            .orElseGet(() -> translator.word(field.substring(field.indexOf('.') + 1)));
    String bound =
        value.matches("[\\d.,/ ]+")
            ? (value
                    + " "
                    + facetOf(field, refinements)
                        .map(Refinements.Facet::range)
                        .map(Refinements.Range::unit)
                        .orElse(""))
                .strip()
            : value;
    return switch (field.split("\\.", 2)[0]) {
      case "filter" -> Message.of("filter.chip.value", name, translator.word(value));
      case "category" -> Message.of("text.as-given", translator.path(Text.shorten(value, 120)));
      case "min" -> Message.of("filter.chip.min", name, bound);
      case "max" -> Message.of("filter.chip.max", name, bound);
      case "missing" -> Message.of("filter.chip.missing", name);
      case "inStock" -> Message.of("availability.in-stock");
      case "minPrice" -> Message.of("filter.chip.min", Message.of("label.price"), value);
      case "maxPrice" -> Message.of("filter.chip.max", Message.of("label.price"), value);
      default -> Message.of("text.as-given", Text.shorten(value, 120));
    };
  }

  private static boolean hasInput(Chip chip, Refinements refinements) {
    Predicate<List<Refinements.Count>> ticked =
        counts ->
            counts.stream()
                .anyMatch(
                    count -> ValueText.key(count.value()).equals(ValueText.key(chip.value())));
    // An input takes its value from the field that has just the facet's spelling.
    Optional<Refinements.Facet> spelledAlike =
        facetOf(chip.field(), refinements)
            .filter(facet -> chip.field().endsWith("." + facet.name()));
    return switch (chip.field().split("\\.", 2)[0]) {
      case "brand" -> ticked.test(refinements.brands());
      case "filter" ->
          facetOf(chip.field(), refinements)
              .map(Refinements.Facet::values)
              .filter(ticked)
              .isPresent();
      case "min", "max" -> spelledAlike.map(Refinements.Facet::range).isPresent();
      case "missing" -> spelledAlike.filter(facet -> facet.missing() > 0).isPresent();
      case "category" -> false;
      default -> true;
    };
  }
}
