package vitrine.listing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.ProductRow;
import vitrine.spec.Definition;

/**
 * How many products of one table have each value of one name. It changes only while that table is
 * being made.
 */
final class Uses {
  /**
   * A weight packs three counts: of published products, of drafts and of those in the trash. One
   * published product outweighs all others, so that no draft decides what visitors see.
   */
  private static final int BITS = 21;

  final ValuePool pool;
  final Values values;
  private final long[] weights;
  private final Map<String, Long> spellings;

  /** The weight of the products that have the name. */
  private long products;

  private @Nullable Column lastRead;

  Uses(ValuePool pool, @Nullable Uses earlier) {
    this.pool = pool;
    values = pool.values();
    weights = earlier == null ? new long[values.size] : Arrays.copyOf(earlier.weights, values.size);
    spellings = earlier == null ? new TreeMap<>() : new TreeMap<>(earlier.spellings);
    products = earlier == null ? 0 : earlier.products;
  }

  static long weightOf(int stage) {
    return stage == ProductRow.PUBLISHED
        ? 1L << (2 * BITS)
        : stage == ProductRow.DRAFT ? 1L << BITS : 1;
  }

  /** How many of the products in a weight a scope covers. */
  static int countIn(ProductFilter.Scope scope, long weight) {
    int published = (int) (weight >> (2 * BITS));
    int drafts = (int) (weight >> BITS) & ((1 << BITS) - 1);
    return switch (scope) {
      case PUBLISHED -> published;
      case DRAFTS -> drafts;
      case ALL -> published + drafts;
      case TRASH -> (int) weight & ((1 << BITS) - 1);
    };
  }

  void addValue(int ordinal, long weight) {
    weights[ordinal] += weight;
  }

  void addName(String spelling, long weight) {
    spellings.merge(spelling, weight, Long::sum);
    products += weight;
  }

  long weight(int ordinal) {
    return weights[ordinal];
  }

  int count(ProductFilter.Scope scope, int ordinal) {
    return countIn(scope, weights[ordinal]);
  }

  int products(ProductFilter.Scope scope) {
    return countIn(scope, products);
  }

  /** The products that decide what the name's values are: the published ones, if there are any. */
  ProductFilter.Scope judges() {
    return Stream.of(ProductFilter.Scope.PUBLISHED, ProductFilter.Scope.DRAFTS)
        .filter(scope -> products(scope) > 0)
        .findFirst()
        .orElse(ProductFilter.Scope.TRASH);
  }

  /** The ordinals of the values that products of a scope have. */
  IntStream ordinalsIn(ProductFilter.Scope scope) {
    return IntStream.range(0, values.size).filter(ordinal -> count(scope, ordinal) > 0);
  }

  /** The name, as most products spell it. */
  String name() {
    return spellings.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /**
   * The values as a definition has them read. That is worked out once for as long as neither
   * changes.
   */
  synchronized Column readBy(int id, Definition definition, char siteMark) {
    Column known = lastRead;
    if (known == null || !known.definition().equals(definition)) {
      known = new Column(id, this, definition, siteMark);
      lastRead = known;
    }
    return known;
  }

  boolean isOnlySpelled(String name) {
    return spellings.entrySet().stream()
        .allMatch(spelling -> spelling.getValue() == 0 || spelling.getKey().equals(name));
  }
}
