package vitrine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.spec.Definition;
import vitrine.spec.Unit;
import vitrine.text.Text;

/**
 * Ranks the specifications of a list's products by their use to a buyer, as filters and as columns.
 */
final class Merits {
  private static final double LEAST_DIVISION = 0.02;
  private static final double RANGE_DIVISION = 0.7;
  private static final double IDENTIFIER = 1e7;
  private static final int LONGEST_TICK = 80;

  /**
   * Fewer uses of a category's filters than these say more about one visitor than about its buyers.
   */
  private static final int FEWEST_USES = 20;

  /** Such as C1 or k2, which mean something only within a formula. */
  private static final Pattern SYMBOL = Pattern.compile("\\p{L}[_ ]?\\d{1,2}");

  private static final Comparator<Rated> BEST_FIRST =
      Comparator.comparingDouble((Rated rated) -> -rated.merit())
          .thenComparing(rated -> rated.column().name());

  private record Rated(Column column, double merit) {}

  private final Sample sample;
  private final Map<String, Long> uses;
  private final long allUses;

  /**
   * The uses are how often visitors have filtered this category by each name, by the name's key.
   */
  Merits(Sample sample, Map<String, Long> uses) {
    this.sample = sample;
    this.uses = uses;
    allUses = uses.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The columns that tell the products apart, the most useful first. */
  List<Column> ranked() {
    Map<String, Integer> earlier = new HashMap<>();
    List<Rated> rated = new ArrayList<>();
    for (Rated one : sample.columns().stream().flatMap(this::rate).sorted(BEST_FIRST).toList()) {
      // A second and a third voltage tell a buyer less than the first resistance does.
      String dimension = one.column().isRange() ? one.column().unit().dimension() : "";
      int repeats = dimension.isEmpty() ? 0 : earlier.merge(dimension, 1, Integer::sum) - 1;
      rated.add(
          new Rated(
              one.column(), one.merit() * Math.pow(0.7, repeats) + 2 * shareOfUses(one.column())));
    }
    return rated.stream().sorted(BEST_FIRST).map(Rated::column).toList();
  }

  private Stream<Rated> rate(Sample.Seen seen) {
    double division = division(seen) * seen.products() / sample.products.size();
    return division < LEAST_DIVISION
        ? Stream.empty()
        : Stream.of(new Rated(seen.column, division * appeal(seen)));
  }

  /**
   * The columns that most of the products have and that fit a cell, in the order in which they list
   * them.
   */
  List<Column> common() {
    return sample.columns().stream()
        .filter(
            seen ->
                2 * seen.products() > sample.products.size()
                    && seen.column.kind() != Definition.Kind.LINK
                    && isShort(seen))
        .sorted(Comparator.comparingDouble(Sample.Seen::position))
        .map(seen -> seen.column)
        .toList();
  }

  private double shareOfUses(Column column) {
    return allUses < FEWEST_USES
        ? 0
        : uses.getOrDefault(Text.key(column.name()), 0L) / (double) allUses;
  }

  private IntStream someValues(Sample.Seen seen) {
    return seen.holders.stream()
        .limit(20)
        .flatMap(at -> sample.products.get(at).valuesIn(seen.column.id));
  }

  private boolean isShort(Sample.Seen seen) {
    return seen.column.uses.values.longest <= LONGEST_TICK
        || someValues(seen)
            .mapToObj(seen.column::terms)
            .flatMap(List::stream)
            .allMatch(term -> term.length() <= LONGEST_TICK);
  }

  /**
   * The chance that two products differ in it, less for a long list. A value for each product
   * divides nothing.
   */
  private double division(Sample.Seen seen) {
    Column column = seen.column;

    if (column.isRange()) {
      boolean identifies =
          column.unit().equals(Unit.NONE)
              && someValues(seen)
                  .anyMatch(
                      value -> column.isRead(value) && column.numbers.most(value) >= IDENTIFIER);
      return seen.hasOneValue() || identifies ? 0 : RANGE_DIVISION;
    }
    int[] byValue = seen.productsByValue();
    int distinct = byValue.length;
    boolean identifies =
        distinct > Column.FEW_NUMBERS
            && distinct > 0.8 * seen.products()
            && column.kind() != Definition.Kind.LIST;
    if (identifies || column.kind() == Definition.Kind.LINK || !isShort(seen)) {
      return 0;
    }
    double all = sample.products.size();
    double same =
        Arrays.stream(byValue).mapToDouble(count -> Math.pow(count / all, 2)).sum()
            + Math.pow(1 - seen.products() / all, 2);
    return Math.max(0, 1 - same) / (1 + distinct / 100.0);
  }

  /**
   * Buyers choose by ratings, which are round, have a unit and a real name, and come early in the
   * maker's list.
   */
  private static double appeal(Sample.Seen seen) {
    Column column = seen.column;
    double appeal = 1 / (1 + 0.05 * seen.position());
    if (column.kind() == Definition.Kind.NUMBER) {
      appeal *= (1 - 0.85 * column.fineness) * (column.unit().equals(Unit.NONE) ? 0.9 : 1.7);
    }
    return SYMBOL.matcher(column.label()).matches() ? 0.2 * appeal : appeal;
  }
}
