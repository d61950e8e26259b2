package vitrine.listing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.spec.Definition;
import vitrine.spec.Likeness;
import vitrine.spec.Quantity;
import vitrine.spec.Unit;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/**
 * Guesses which existing specification a sheet's column is, by its name and its unit.
 *
 * @param columns those of all products, as staff see them
 */
public record SpecSuggestions(SpecColumns columns) {
  private static final int MAX_COMPARISONS = 200_000;
  private static final double MOST_DECADES_APART = 1.5;
  private static final Pattern QUALIFIER = Pattern.compile("(?<!\\p{L})(min|max|typ)(?!\\p{L})");

  /**
   * A column that is to be a specification.
   *
   * @param unit that of its bare numbers
   */
  public record Newcomer(int number, String name, Unit unit, List<String> values) {}

  /** A lower distance is a better match. */
  private record Match(int number, Column existing, double distance) {}

  /**
   * The names by the newcomers' numbers. No name is suggested twice, nor one that a newcomer has
   * already.
   */
  public Map<Integer, String> of(List<Newcomer> newcomers) {
    Set<Integer> taken =
        newcomers.stream()
            .flatMap(newcomer -> columns.named(newcomer.name()).stream())
            .map(column -> column.id)
            .collect(Collectors.toCollection(HashSet::new));
    List<Newcomer> open =
        newcomers.stream().filter(newcomer -> columns.named(newcomer.name()).isEmpty()).toList();
    List<Column> existing =
        columns
            .all()
            .filter(column -> !taken.contains(column.id))
            .sorted(Comparator.comparingInt(column -> -column.uses.products(columns.scope())))
            .limit(MAX_COMPARISONS / Math.max(100, open.size()))
            .toList();
    Map<Integer, String> names = new HashMap<>();
    open.stream()
        .flatMap(newcomer -> matches(newcomer, existing))
        .sorted(Comparator.comparingDouble(Match::distance))
        .forEachOrdered(
            match -> {
              if (!names.containsKey(match.number()) && taken.add(match.existing().id)) {
                names.put(match.number(), match.existing().name());
              }
            });
    return names;
  }

  private Stream<Match> matches(Newcomer newcomer, List<Column> existing) {
    List<Quantity> sizes = sizesOf(newcomer);
    Optional<Quantity> usual =
        sizes.stream()
            .skip(sizes.size() / 2)
            .findFirst()
            .filter(size -> !size.unit().equals(Unit.NONE));
    return existing.stream()
        .flatMap(
            column ->
                Stream.concat(
                        Stream.of(column.name(), column.label()),
                        columns.definitions().aliasesOf(column.name()).stream())
                    .flatMap(name -> distance(newcomer.name(), usual, name, column).stream())
                    .map(distance -> new Match(newcomer.number(), column, distance)));
  }

  /** The first number of each value, the smallest first. */
  private static List<Quantity> sizesOf(Newcomer newcomer) {
    return newcomer.values().stream()
        .map(value -> ValueText.whole(value).replaceFirst(" ?(@|\\(|, ).*", ""))
        .flatMap(value -> Quantity.parse(value, '.').stream())
        .map(size -> size.orIn(newcomer.unit()))
        .sorted(Comparator.comparingDouble(size -> Math.abs(size.base())))
        .toList();
  }

  private static Optional<Double> distance(
      String own, Optional<Quantity> usual, String name, Column column) {
    boolean isMeasured =
        column.kind() == Definition.Kind.NUMBER && !column.unit().equals(Unit.NONE);
    boolean sameDimension =
        usual
            .filter(size -> isMeasured && size.unit().measuresTheSameAs(column.unit()))
            .isPresent();
    if (Likeness.ofNames(own, name)) {
      return sameDimension || usual.isEmpty() || !isMeasured ? Optional.of(0.0) : Optional.empty();
    }
    if (!sameDimension || !Likeness.ofMeasures(own, name) || contradict(own, name)) {
      return Optional.empty();
    }
    double decades =
        Math.abs(Math.log10(Math.abs(usual.orElseThrow().base()) / SimilarNames.usualSize(column)));
    return decades <= MOST_DECADES_APART
        ? Optional.of(2 - Likeness.shareOfCommonWords(own, name) + decades / 2)
        : Optional.empty();
  }

  /** One is a least value, say, and the other a greatest. */
  private static boolean contradict(String one, String other) {
    return Stream.of(one, other)
            .flatMap(
                name ->
                    QUALIFIER.matcher(Text.fold(name)).results().map(MatchResult::group).limit(1))
            .distinct()
            .count()
        > 1;
  }
}
