package vitrine.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The specifications that most products of each category have, and so the products that lack some
 * of them.
 */
final class UsualSpecs {
  private static final int FEWEST_PRODUCTS = 3;

  private final ProductTable table;
  private final Values categories;

  /** The usual columns, by the ordinal of the category. */
  private final Map<Integer, int[]> byCategory = new HashMap<>();

  final BitSet lacking = new BitSet();

  /** Products of one category that have values in the same columns. */
  private record Alike(int category, Shape shape) {}

  UsualSpecs(ProductTable table) {
    this.table = table;
    categories = table.usesOf(Traits.CATEGORY).values;

    Map<Integer, Map<Shape, Integer>> counts = new HashMap<>();
    judged()
        .forEach(
            product ->
                counts
                    .computeIfAbsent(product.mainCategory(categories), absent -> new HashMap<>())
                    .merge(product.shape, 1, Integer::sum));
    counts.remove(-1);
    counts.forEach((category, shapes) -> byCategory.put(category, usualAmong(shapes)));
    Map<Alike, Boolean> lacks = new HashMap<>();
    judged()
        .filter(
            product ->
                lacks.computeIfAbsent(
                    new Alike(product.mainCategory(categories), product.shape),
                    absent -> lackedBy(product).findAny().isPresent()))
        .forEach(product -> lacking.set(product.id));
  }

  /** A family is judged by its variants. */
  private Stream<IndexedProduct> judged() {
    IntPredicate kept = id -> table.covers(ProductFilter.Scope.ALL, id);
    return IntStream.range(0, table.size())
        .filter(kept)
        .filter(
            id ->
                table.variantsOf(id).length == 0
                    || Arrays.stream(table.variantsOf(id)).noneMatch(kept))
        .mapToObj(table::at);
  }

  /** An option is not counted, since a product without variants needs none. */
  private static int[] usualAmong(Map<Shape, Integer> shapes) {
    int products = shapes.values().stream().mapToInt(Integer::intValue).sum();
    Map<Integer, Integer> having = new TreeMap<>();
    shapes.forEach(
        (shape, count) ->
            shape.names.stream()
                .skip(shape.firstSpec)
                .filter(name -> !name.option())
                .map(Shape.Name::column)
                .distinct()
                .forEach(column -> having.merge(column, count, Integer::sum)));
    return having.entrySet().stream()
        .filter(column -> products >= FEWEST_PRODUCTS && 2 * column.getValue() > products)
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private IntStream lackedBy(IndexedProduct product) {
    return Arrays.stream(byCategory.getOrDefault(product.mainCategory(categories), new int[0]))
        .filter(column -> !product.has(column, any -> true));
  }

  /** The names that a product lacks. */
  List<String> namesLackedBy(IndexedProduct product) {
    return lacking.get(product.id)
        ? lackedBy(product).mapToObj(column -> table.usesOf(column).name()).toList()
        : List.of();
  }
}
