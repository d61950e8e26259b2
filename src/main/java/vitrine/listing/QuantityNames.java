package vitrine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.spec.Definition;
import vitrine.spec.Likeness;
import vitrine.spec.QuantityPhrase;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.text.Text;

/**
 * Chooses the specification that a quantity in a search means. Of those in its dimension, that is
 * the one that the products list first, as a MOSFET does its breakdown voltage, unless the search
 * names another.
 */
final class QuantityNames {
  static final int SAMPLE = 1000;
  private static final int MAX_CHOICES = 5;

  /**
   * Lists overlap where a dealer's has a maker's parts. Names that share more of their products
   * than this are of one list.
   */
  private static final double APART = 0.5;

  /**
   * A column that has no product with the quantity still comes before the next in its own list, and
   * no further.
   */
  private static final double UNMET = 0.35;

  private final Sample sample;
  private final ProductFilter.Scope scope;
  private final Set<String> searchWords;

  QuantityNames(Sample sample, ProductFilter.Scope scope, String search) {
    this.sample = sample;
    this.scope = scope;
    searchWords = wordsOf(search);
  }

  private static Set<String> wordsOf(String text) {
    return Arrays.stream(Text.fold(text).split("[^\\p{L}]+", -1))
        .filter(word -> word.length() > 2)
        .collect(Collectors.toSet());
  }

  /** A phrase that suits no specification is left out. */
  List<SearchedQuantity> choose(List<QuantityPhrase> phrases) {
    List<SearchedQuantity> chosen = new ArrayList<>();
    Set<Column> taken = new HashSet<>();
    for (QuantityPhrase phrase : phrases) {
      List<Sample.Seen> all =
          candidates(phrase).stream().filter(seen -> !taken.contains(seen.column)).toList();
      List<Sample.Seen> plausible =
          ranked(phrase, all.stream().filter(seen -> isPlausible(phrase, seen.column)).toList());
      if (!plausible.isEmpty()) {
        List<Column> bounded = withStandIns(plausible.get(0), ranked(phrase, all));
        chosen.add(
            new SearchedQuantity(
                phrase,
                bounded,
                plausible.stream()
                    .map(seen -> seen.column)
                    .filter(other -> !bounded.contains(other))
                    .limit(MAX_CHOICES)
                    .toList()));
        taken.addAll(phrase.isExact() ? bounded : List.of());
      }
    }
    return chosen;
  }

  private List<Sample.Seen> candidates(QuantityPhrase phrase) {
    return sample.columns().stream()
        .filter(seen -> seen.column.kind() == Definition.Kind.NUMBER)
        .filter(
            seen ->
                seen.column.unit().measuresTheSameAs(phrase.quantity().unit())
                    || (seen.column.unit().equals(Unit.NONE)
                        && Units.suitsName(
                            phrase.quantity().unit(),
                            seen.column.name() + " " + seen.column.label())))
        .toList();
  }

  /**
   * Nobody who asks for 100 V means a threshold that is at most 5 V. So the column's numbers must
   * come near.
   */
  private boolean isPlausible(QuantityPhrase phrase, Column column) {
    Bounds bounds = SearchedQuantity.boundsFor(phrase, column);
    if (column.unit().equals(Unit.NONE)) {
      return Stream.of(bounds.min(), bounds.max())
          .flatMap(Optional::stream)
          .allMatch(bound -> isUsual(bound.number(), column));
    }
    double slack = 0.5;
    double least =
        bounds.min().isEmpty() ? bounds.least() : bounds.least() - slack * Math.abs(bounds.least());
    double most =
        bounds.max().isEmpty()
            ? bounds.most()
            : bounds.most() + 2 * slack * Math.abs(bounds.most());
    IntPredicate reachesUp = value -> column.isRead(value) && column.numbers.most(value) >= least;
    IntPredicate reachesDown = value -> column.isRead(value) && column.numbers.least(value) <= most;
    return column.uses.ordinalsIn(scope).anyMatch(reachesUp)
        && column.uses.ordinalsIn(scope).anyMatch(reachesDown);
  }

  /**
   * Bare numbers are taken to be in the typed unit only if the typed number is one of them, or lies
   * amid them. So 27 inches suit a column of screen sizes, and 60 cm do not.
   */
  private boolean isUsual(double number, Column column) {
    double[] sizes =
        sample.products.stream()
            .flatMapToInt(product -> product.valuesIn(column.id))
            .filter(column::isRead)
            .mapToDouble(column.numbers::least)
            .sorted()
            .toArray();
    int edge = sizes.length / 20;
    return (sizes.length > 0 && sizes[edge] <= number && number <= sizes[sizes.length - 1 - edge])
        || column
            .uses
            .ordinalsIn(scope)
            .anyMatch(Condition.Test.within(column, Unit.NONE, number, number).passed());
  }

  /** Each product votes for its candidates, most for the first. */
  private List<Sample.Seen> ranked(QuantityPhrase phrase, List<Sample.Seen> candidates) {
    Map<Integer, Double> votes = new HashMap<>();
    candidates.forEach(seen -> votes.put(seen.column.id, 0.0));
    for (IndexedProduct product : sample.products) {
      double vote = 1;
      for (int column : product.shape.columns) {
        if (votes.containsKey(column)) {
          votes.merge(column, vote, Double::sum);
          vote /= 3;
        }
      }
    }
    Map<Sample.Seen, Double> scores =
        candidates.stream()
            .collect(
                Collectors.toMap(
                    seen -> seen,
                    seen -> votes.getOrDefault(seen.column.id, 0.0) * fit(phrase, seen)));
    return candidates.stream()
        .sorted(Comparator.comparingDouble(seen -> -scores.getOrDefault(seen, 0.0)))
        .toList();
  }

  private double fit(QuantityPhrase phrase, Sample.Seen seen) {
    Column column = seen.column;
    Set<String> phraseWords = wordsOf(phrase.text());
    long named =
        wordsOf(column.name() + " " + column.label()).stream()
            .filter(word -> searchWords.contains(word) && !phraseWords.contains(word))
            .count();
    boolean met =
        column
            .uses
            .ordinalsIn(scope)
            .anyMatch(SearchedQuantity.boundsFor(phrase, column).testOf(column).passed());
    return (met ? 1 : UNMET)
        * Math.pow(100, Math.min(3, (double) named))
        * (column.unit().equals(phrase.quantity().unit()) ? 1.5 : 1);
  }

  /**
   * The best, and those that stand in for it on products from other makers' lists. Those are named
   * like it, or come first in their lists as it does in its own.
   */
  private List<Column> withStandIns(Sample.Seen best, List<Sample.Seen> ranked) {
    List<Column> columns = new ArrayList<>(List.of(best.column));
    BitSet covered = (BitSet) best.holders.clone();
    Set<Integer> all = ranked.stream().map(seen -> seen.column.id).collect(Collectors.toSet());
    Stream<Sample.Seen> namedAlike =
        ranked.stream().filter(seen -> SimilarNames.measureTheSame(best.column, seen.column));
    Stream<Sample.Seen> placedAlike =
        comesFirst(best, all)
            ? ranked.stream().filter(seen -> comesFirst(seen, all))
            : Stream.empty();
    for (Sample.Seen seen : Stream.concat(namedAlike, placedAlike).toList()) {
      boolean isApart =
          seen.holders.stream().filter(covered::get).count() <= APART * seen.products();
      if (isApart
          && columns.stream()
              .allMatch(other -> Likeness.haveSameConditions(other.name(), seen.column.name()))
          && seen.column.unit().measuresTheSameAs(best.column.unit())) {
        columns.add(seen.column);
        covered.or(seen.holders);
      }
    }
    return columns;
  }

  /** Whether most products that have a column list it before any other of these. */
  private boolean comesFirst(Sample.Seen seen, Set<Integer> columns) {
    return 2
            * seen.holders.stream()
                .filter(
                    at ->
                        Arrays.stream(sample.products.get(at).shape.columns)
                                .filter(columns::contains)
                                .findFirst()
                                .orElseThrow()
                            == seen.column.id)
                .count()
        > seen.products();
  }
}
