package vitrine.listing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vitrine.catalog.Availability;
import vitrine.catalog.CategoryPaths;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** A query's filters, as tests on the products of one table. */
final class Conditions {

  final List<Condition> byName = new ArrayList<>();

  /** For each column that has a filter, the place of that among the conditions by name. */
  final Map<Integer, Integer> placesByColumn = new HashMap<>();

  /** What has been chosen for each specification, by its column. */
  final Map<Integer, ProductQuery.Choice> choicesByColumn = new LinkedHashMap<>();

  final boolean collapsed;

  /** Whether it just names a product, which may be a family's parent. */
  final boolean looksUp;

  /** Whether it asks for what variants differ in. */
  final boolean picksVariants;

  private final List<Predicate<IndexedProduct>> others = new ArrayList<>();

  final ProductFilter.Scope scope;
  private final SpecColumns columns;
  private final boolean currentOnly;

  /** The quantities of the search come first among the conditions by name. */
  Conditions(
      ProductQuery query,
      SpecColumns columns,
      List<Condition> quantities,
      LongFunction<BitSet> productsOfChange) {
    this.columns = columns;
    byName.addAll(quantities);
    ProductFilter filter = query.filter();
    scope = filter.scope();
    Text.words(filter.query()).forEach(word -> others.add(IndexedProduct.holding(word)));
    String sku = Text.key(filter.sku());
    if (!sku.isEmpty()) {
      others.add(IndexedProduct.withSku(sku));
    }
    if (filter.minPrice().isPresent() || filter.maxPrice().isPresent()) {
      long lowest = filter.lowestPriceKey();
      long highest = filter.highestPriceKey();
      others.add(product -> product.priceKey >= lowest && product.priceKey <= highest);
    }
    Selection selection = filter.selection();
    collapsed = selection.collapsed();
    boolean names = !(sku + selection.gtin() + filter.query()).isEmpty();
    boolean narrows =
        !query.choices().stream().allMatch(ProductQuery.Choice::narrowsNothing)
            || !quantities.isEmpty()
            || selection.inStock()
            || selection.staff().picksVariants()
            || filter.minPrice().isPresent()
            || filter.maxPrice().isPresent();
    looksUp = names && !narrows;
    picksVariants = names || narrows;
    selection.lack().ifPresent(what -> others.add(lacking(what)));
    currentOnly = selection.current();
    if (selection.inStock()) {
      others.add(product -> product.availability == Availability.IN_STOCK);
    }
    add(selection.staff(), productsOfChange);
    if (selection.parentId() != 0) {
      others.add(product -> product.parentId == selection.parentId());
    }
    if (!selection.gtin().isEmpty()) {
      long gtin = Long.parseLong(selection.gtin());
      others.add(product -> product.gtin == gtin);
    }
    filter
        .updatedSince()
        .ifPresent(since -> others.add(product -> since.isBefore(product.updatedAt, product.id)));
    if (!query.brands().isEmpty()) {
      add(Traits.BRAND, query.brands());
    }
    String category = CategoryPaths.normal(filter.category());
    if (!category.isEmpty()) {
      add(Traits.CATEGORY, List.of(category));
    }
    query.choices().stream().filter(choice -> !choice.narrowsNothing()).forEach(this::add);
  }

  private Predicate<IndexedProduct> lacking(Selection.Lack what) {
    if (what != Selection.Lack.SPECS) {
      return product -> product.lacks(what);
    }
    BitSet lacking = columns.table().usualSpecs().lacking;
    return product -> lacking.get(product.id);
  }

  private void add(int column, List<String> values) {
    placesByColumn.put(column, byName.size());
    byName.add(Condition.of(List.of(Condition.Test.anyOf(columns.at(column), values)), false));
  }

  /** A former name stands for its new one, and for itself as far as products still have it. */
  private void add(ProductQuery.Choice choice) {
    Optional<Column> main = columns.named(choice.name());
    Bounds bounds = Bounds.of(choice, main, columns);
    List<String> values =
        choice.values().stream()
            .flatMap(
                value ->
                    Stream.of(
                        value,
                        columns.definitions().current(new Spec(choice.name(), value)).value()))
            .toList();
    List<Condition.Test> tests =
        Stream.concat(main.stream(), columns.exactly(choice.name()).stream())
            .distinct()
            .map(
                column -> {
                  Condition.Test within =
                      choice.isBounded()
                          ? bounds.testOf(column)
                          : new Condition.Test(column, any -> true, any -> true);
                  return values.isEmpty()
                      ? within
                      : Condition.Test.anyOf(column, values).and(within);
                })
            .toList();
    main.filter(column -> placesByColumn.putIfAbsent(column.id, byName.size()) == null)
        .ifPresent(column -> choicesByColumn.put(column.id, choice));
    byName.add(Condition.of(tests, choice.orMissing()));
  }

  private void add(StaffFilter staff, LongFunction<BitSet> productsOfChange) {
    staff
        .stock()
        .ifPresent(stock -> others.add(product -> product.availability == stock.availability));
    staff.discontinued().ifPresent(wanted -> others.add(product -> product.discontinued == wanted));
    if (staff.changeId() != 0) {
      BitSet met = productsOfChange.apply(staff.changeId());
      others.add(product -> met.get(product.id));
    }
  }

  /** Removes the products that miss a filter which is not one by name. */
  void applyPlainFiltersTo(BitSet ids) {
    ProductTable table = columns.table();
    if (currentOnly) {
      table.removeDiscontinuedFrom(ids);
    }
    for (Predicate<IndexedProduct> filter : others) {
      for (int id : IdSets.toArray(ids)) {
        if (!filter.test(table.at(id))) {
          ids.clear(id);
        }
      }
    }
  }
}
