package vitrine.listing;

import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vitrine.spec.Figures;
import vitrine.spec.Unit;

/**
 * What is asked of one name. The counts of that name's values leave it out.
 *
 * @param tests one for each column that stands for the name. The first that can read a product
 *     decides
 * @param otherwise if there is one, lets a product through that passes no test
 * @param orMissing whether a product with no readable value gets through too
 */
record Condition(
    List<Condition.Test> tests, @Nullable Predicate<IndexedProduct> otherwise, boolean orMissing) {
  /** Both predicates are given a value's ordinal. */
  record Test(Column column, IntPredicate readable, IntPredicate passed) {
    static Test anyOf(Column column, Collection<String> values) {
      return new Test(column, any -> true, column.having(values)::get);
    }

    /**
     * The ends are in the measure of the unit's dimension. One of a value's numbers must lie
     * between them.
     */
    static Test within(Column column, Unit unit, double min, double max) {
      IntPredicate readable = column.measuredLike(unit);
      // Bounds that are the wrong way round leave nothing, though a wide range would reach both.
      boolean inOrder = Figures.overlap(min, min, Double.NEGATIVE_INFINITY, max);
      return new Test(
          column,
          readable,
          ordinal -> inOrder && readable.test(ordinal) && column.numbers.meets(ordinal, min, max));
    }

    Test and(Test other) {
      return new Test(column, readable.and(other.readable), passed.and(other.passed));
    }
  }

  static Condition of(List<Test> tests, boolean orMissing) {
    return new Condition(tests, null, orMissing);
  }
}
