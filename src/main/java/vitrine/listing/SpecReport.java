package vitrine.listing;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Unit;

/**
 * What staff are told of one name.
 *
 * @param products how many have a value for it, outside the trash
 * @param unread how many of those have one that is no number in its unit, if it is a number
 * @param unreadValues the most frequent of those values
 * @param farValues the numbers that lie farthest from the rest, such as a resistance in Ω that was
 *     meant in mΩ
 * @param similar other names that are likely to mean the same
 */
public record SpecReport(
    Definition definition,
    Definition.Kind kind,
    String unit,
    List<String> aliases,
    int products,
    int unread,
    List<SpecReport.Value> unreadValues,
    List<SpecReport.Value> farValues,
    List<String> similar) {
  private static final int MAX_EXAMPLES = 20;
  private static final int FEWEST_NUMBERS = 5;

  /**
   * A far number is at least so many powers of ten beyond the middle half of the numbers, or three
   * times that half's width.
   */
  private static final double FAR_DECADES = 1.5;

  /** A value, and how many products have it. */
  public record Value(String text, int products) {}

  public String name() {
    return definition.name();
  }

  static SpecReport of(Column column, SpecColumns columns, List<String> similar) {
    ProductFilter.Scope scope = columns.scope();
    boolean number = column.kind() == Definition.Kind.NUMBER;
    int[] unread =
        column
            .uses
            .ordinalsIn(scope)
            .filter(ordinal -> number && !column.isRead(ordinal))
            .toArray();
    IntFunction<Value> value =
        ordinal -> new Value(column.text(ordinal), column.uses.count(scope, ordinal));
    return new SpecReport(
        column.definition().named(column.name()),
        column.kind(),
        number ? column.unit().symbol() : column.definition().unit(),
        columns.definitions().aliasesOf(column.name()),
        column.uses.products(scope),
        Arrays.stream(unread).map(ordinal -> column.uses.count(scope, ordinal)).sum(),
        Arrays.stream(unread)
            .boxed()
            .sorted(Comparator.comparingInt(ordinal -> -column.uses.count(scope, ordinal)))
            .limit(MAX_EXAMPLES)
            .map(value::apply)
            .toList(),
        number ? far(column, scope).limit(MAX_EXAMPLES).map(value::apply).toList() : List.of(),
        similar);
  }

  /** For a name that staff have defined ahead of its products. */
  static SpecReport ofUnused(Definition definition, Definitions all) {
    Unit unit = definition.bareUnit();
    return new SpecReport(
        definition,
        requireNonNullElse(
            definition.kind(),
            unit.equals(Unit.NONE) ? Definition.Kind.TEXT : Definition.Kind.NUMBER),
        unit.symbol(),
        all.aliasesOf(definition.name()),
        0,
        0,
        List.of(),
        List.of(),
        List.of());
  }

  /** Numbers are compared by their powers of ten, since most specifications spread that way. */
  private static Stream<Integer> far(Column column, ProductFilter.Scope scope) {
    IntToDoubleFunction decades =
        ordinal ->
            Math.log10(
                Math.max(
                    Math.abs(column.numbers.least(ordinal)),
                    Math.abs(column.numbers.most(ordinal))));
    int[] read =
        column
            .uses
            .ordinalsIn(scope)
            .filter(
                ordinal ->
                    column.isRead(ordinal) && Double.isFinite(decades.applyAsDouble(ordinal)))
            .toArray();
    double[] all =
        Arrays.stream(read)
            .boxed()
            .flatMapToDouble(
                ordinal ->
                    DoubleStream.generate(() -> decades.applyAsDouble(ordinal))
                        .limit(column.uses.count(scope, ordinal)))
            .sorted()
            .toArray();
    if (all.length < FEWEST_NUMBERS) {
      return Stream.empty();
    }
    double lower = all[all.length / 4];
    double upper = all[all.length - 1 - all.length / 4];
    double reach = Math.max(FAR_DECADES, 3 * (upper - lower));
    IntToDoubleFunction beyond =
        ordinal ->
            Math.max(
                decades.applyAsDouble(ordinal) - upper, lower - decades.applyAsDouble(ordinal));
    return Arrays.stream(read)
        .filter(ordinal -> beyond.applyAsDouble(ordinal) > reach)
        .boxed()
        .sorted(Comparator.comparingDouble(ordinal -> -beyond.applyAsDouble(ordinal)));
  }
}
