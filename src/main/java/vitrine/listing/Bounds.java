package vitrine.listing;

import java.util.Optional;
import java.util.function.Function;
import vitrine.problem.Problem;
import vitrine.spec.Definition;
import vitrine.spec.Quantity;
import vitrine.spec.Unit;
import vitrine.spec.Units;

/** The least and the most that a filter asks of a specification. */
record Bounds(Optional<Quantity> min, Optional<Quantity> max) {
  /** Throws a Problem for a bound that is no number, or whose unit does not suit the column. */
  static Bounds of(ProductQuery.Choice choice, Optional<Column> column, SpecColumns columns) {
    Unit bare = bareUnitOf(choice.name(), column, columns);
    Function<String, Optional<Quantity>> read =
        end -> {
          String text = end.equals("min") ? choice.min() : choice.max();
          return text.isEmpty()
              ? Optional.empty()
              : Optional.of(read(end + "." + choice.name(), text, bare, column, columns));
        };
    return new Bounds(read.apply("min"), read.apply("max"));
  }

  /**
   * The unit of a bare number: the one that it had under a former name, or the one in the name, or
   * else the column's.
   */
  static Unit bareUnitOf(String name, Optional<Column> column, SpecColumns columns) {
    return column
        .map(
            found ->
                columns
                    .definitions()
                    .asAlias(name)
                    .map(alias -> Units.of(alias.unit()))
                    .or(
                        () ->
                            Optional.of(Units.inName(name))
                                .filter(any -> found.definition().unit().isEmpty()))
                    .filter(found.unit()::measuresTheSameAs)
                    .orElse(found.unit()))
        .orElse(Unit.NONE);
  }

  private static Quantity read(
      String field, String text, Unit bare, Optional<Column> column, SpecColumns columns) {
    Quantity given =
        Quantity.parse(text.replaceFirst("^0+(?=\\d)", ""), columns.siteMark())
            .orElseThrow(() -> Problem.malformed("search.bound.malformed", field).on(field))
            .orIn(bare);
    if (column.isEmpty() || column.get().unit().measuresTheSameAs(given.unit())) {
      return given;
    }
    Column asked = column.get();
    boolean someHaveIt =
        asked.uses.ordinalsIn(columns.scope()).anyMatch(asked.measuredLike(given.unit()));
    if (asked.unit().equals(Unit.NONE)) {
      // Whoever asks for 27" among bare screen sizes has only said what the column leaves out.
      if (!someHaveIt && Units.contradictsName(given.unit(), asked.name())) {
        throw Problem.malformed("search.bound.other-unit", field, "10").on(field);
      }
      return someHaveIt ? given : new Quantity(given.number(), Unit.NONE);
    }
    if (asked.kind() != Definition.Kind.NUMBER && someHaveIt) {
      return given;
    }
    throw Problem.malformed("search.bound.other-unit", field, "10 " + asked.unit().symbol())
        .on(field);
  }

  double least() {
    return min.map(Quantity::base).orElse(Double.NEGATIVE_INFINITY);
  }

  double most() {
    return max.map(Quantity::base).orElse(Double.POSITIVE_INFINITY);
  }

  Condition.Test testOf(Column column) {
    return Condition.Test.within(column, min.or(() -> max).orElseThrow().unit(), least(), most());
  }
}
