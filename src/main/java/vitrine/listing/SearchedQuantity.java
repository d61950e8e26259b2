package vitrine.listing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.spec.Quantity;
import vitrine.spec.QuantityPhrase;
import vitrine.spec.Unit;
import vitrine.text.Text;
import vitrine.translation.Translator;

/**
 * A quantity of a search, with the specifications that it is taken to bound.
 *
 * @param bounded the first of them is the likeliest. The others stand in for it on products that do
 *     not have it
 * @param choices further ones that it might have meant
 */
public record SearchedQuantity(QuantityPhrase phrase, List<Column> bounded, List<Column> choices) {
  Column column() {
    return bounded.get(0);
  }

  /** A column of bare numbers is taken to be in the unit that was typed. */
  static Bounds boundsFor(QuantityPhrase phrase, Column column) {
    UnaryOperator<Quantity> fitting =
        given -> column.unit().equals(Unit.NONE) ? new Quantity(given.number(), Unit.NONE) : given;
    return new Bounds(phrase.min().map(fitting), phrase.max().map(fitting));
  }

  /** A column, and those that a search's quantities have found to stand in for it. */
  static List<Column> withStandIns(Column column, List<SearchedQuantity> quantities) {
    return quantities.stream()
        .filter(quantity -> quantity.column().id == column.id)
        .findFirst()
        .map(SearchedQuantity::bounded)
        .orElse(List.of(column));
  }

  Condition condition(ProductQuery query) {
    boolean orMissing =
        query.choices().stream()
            .anyMatch(
                choice ->
                    choice.orMissing()
                        && Text.key(choice.name()).equals(Text.key(column().name())));
    return new Condition(
        bounded.stream().map(column -> boundsFor(phrase, column).testOf(column)).toList(),
        inName(),
        orMissing);
  }

  /**
   * A product that is called "Drill 8 mm" is found by those words, whatever its specifications say.
   */
  private Predicate<IndexedProduct> inName() {
    Matcher typed = Pattern.compile("([\\d.,/]+)[ -]?(\\D+)").matcher(Text.fold(phrase.text()));
    if (!phrase.isExact() || !typed.matches()) {
      return any -> false;
    }
    String number = typed.group(1);
    Pattern named =
        Pattern.compile(
            "(?<![\\p{L}\\d.,/])"
                + Pattern.quote(number)
                + "[ -]?"
                + Pattern.quote(typed.group(2))
                + "(?![\\p{L}\\d])");
    return IndexedProduct.holding(number)
        .and(product -> named.matcher(product.searchText()).find());
  }

  Understood describe(Translator translator, int missing) {
    Unit unit = column().unit();
    Bounds bounds = boundsFor(phrase, column());
    Function<Quantity, BigDecimal> inUnit =
        bound -> Refiner.rounded(unit.fromBase(bound.base()), RoundingMode.HALF_EVEN);
    return new Understood(
        phrase.text(),
        column().name(),
        translator.word(column().label()),
        bounded.stream().skip(1).map(Column::name).toList(),
        choices,
        unit.symbol(),
        bounds.min().map(inUnit).orElse(null),
        bounds.max().map(inUnit).orElse(null),
        missing);
  }
}
