package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vitrine.spec.Definition;
import vitrine.spec.Likeness;
import vitrine.spec.Unit;

/**
 * Finds the names that are likely to be duplicates of each other. Two that some product has
 * together are not.
 */
final class SimilarNames {
  private static final int MAX_SUGGESTED = 5;
  private static final int MAX_COMPARED = 2000;

  private static final int VALUES_FOR_SIZE = 200;
  private static final double MOST_DECADES_APART = 0.8;

  private final List<Column> all;

  /** For each column, the shapes that have it, by their numbers. */
  private final Map<Integer, BitSet> shapes = new HashMap<>();

  SimilarNames(SpecColumns columns) {
    all =
        columns
            .all()
            .sorted(Comparator.comparingInt(column -> -column.uses.products(columns.scope())))
            .limit(MAX_COMPARED)
            .toList();
    ProductTable table = columns.table();
    List<Shape> inUse =
        IntStream.range(0, table.size())
            .filter(id -> table.covers(columns.scope(), id))
            .mapToObj(id -> requireNonNull(table.get(id)).shape)
            .distinct()
            .toList();
    for (int number = 0; number < inUse.size(); number++) {
      for (int column : inUse.get(number).columns) {
        shapes.computeIfAbsent(column, absent -> new BitSet()).set(number);
      }
    }
  }

  List<String> to(Column column) {
    BitSet own = shapes.getOrDefault(column.id, new BitSet());
    return all.stream()
        .filter(
            other -> other.id != column.id && !own.intersects(shapes.getOrDefault(other.id, own)))
        .filter(
            other -> Likeness.ofNames(column.name(), other.name()) || measureTheSame(column, other))
        .limit(MAX_SUGGESTED)
        .map(Column::name)
        .toList();
  }

  /**
   * Whether two columns hold numbers of one dimension and of about one size, under names that have
   * something in common.
   */
  static boolean measureTheSame(Column one, Column other) {
    boolean comparable =
        one.kind() == Definition.Kind.NUMBER
            && other.kind() == Definition.Kind.NUMBER
            && !one.unit().equals(Unit.NONE)
            && one.unit().measuresTheSameAs(other.unit());
    return comparable
        && Likeness.ofMeasures(one.name(), other.name())
        && Math.abs(Math.log10(usualSize(one) / usualSize(other))) <= MOST_DECADES_APART;
  }

  static double usualSize(Column column) {
    double[] sizes =
        column
            .uses
            .ordinalsIn(column.uses.judges())
            .filter(column::isRead)
            .limit(VALUES_FOR_SIZE)
            .mapToDouble(ordinal -> Math.abs(column.numbers.most(ordinal)))
            .sorted()
            .toArray();
    return sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2];
  }
}
