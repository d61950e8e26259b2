package vitrine.web.form;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vitrine.language.Shown;
import vitrine.listing.Understood;
import vitrine.problem.Message;
import vitrine.spec.QuantityPhrase;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * A quantity that the search has understood, with the ways to change it.
 *
 * @param min its lower bound as it is typed, or empty
 * @param rest the query without it
 * @param choices other specifications that it might have meant
 */
public record QuantityChip(
    Understood read,
    Message text,
    String min,
    String max,
    Params rest,
    List<QuantityChip.Choice> choices) {
  private static final String MIN = "quantityMin";
  private static final String MAX = "quantityMax";
  private static final String UNIT = "quantityUnit";

  /** Another specification, and the query that filters by it instead. */
  public record Choice(Shown label, String query) {}

  public static List<QuantityChip> allOf(List<Understood> understood, Exchange exchange) {
    return understood.stream().map(read -> of(read, exchange)).toList();
  }

  private static QuantityChip of(Understood read, Exchange exchange) {
    Params query = exchange.query().renaming("search", "q").setting("page", "");
    String search = Text.line(query.get("q"));
    List<QuantityPhrase> own =
        QuantityPhrase.allIn(search, exchange.formats().decimalMark()).stream()
            .filter(phrase -> phrase.text().equals(read.text()))
            .toList();
    Params rest = query.setting("q", QuantityPhrase.removeAll(search, own));
    String unit =
        read.unit().isEmpty()
            ? own.stream().map(phrase -> phrase.quantity().unit().symbol()).findFirst().orElse("")
            : read.unit();
    Function<@Nullable BigDecimal, String> bound =
        number -> number == null ? "" : exchange.formats().decimal(number) + " " + unit;
    String min = bound.apply(read.min());
    String max = bound.apply(read.max());
    return new QuantityChip(
        read,
        text(read.label(), min, max),
        min,
        max,
        rest.setting(UNIT, unit),
        read.choices().stream()
            .map(
                other ->
                    new Choice(
                        exchange.translator().word(other.label()),
                        rest.setting("min." + other.name(), min).with("max." + other.name(), max)))
            .toList());
  }

  private static Message text(Shown label, String min, String max) {
    if (min.isEmpty() || max.isEmpty()) {
      return min.isEmpty()
          ? Message.of("filter.chip.max", label, max)
          : Message.of("filter.chip.min", label, min);
    }
    return Message.of("filter.chip.value", label, min.equals(max) ? min : min + " … " + max);
  }

  /** The query without it. */
  public String removed() {
    return rest.with(UNIT, "");
  }

  /** If a chip's form was sent, the query whose search has the quantity with its new bounds. */
  public static Optional<String> changedIn(Params query) {
    UnaryOperator<String> bound =
        field ->
            query.get(field).matches(".*\\d")
                ? query.get(field) + " " + query.get(UNIT)
                : query.get(field);
    String min = bound.apply(MIN);
    String max = bound.apply(MAX);
    String phrase =
        min.equals(max)
            ? min
            : min.isEmpty() ? "<=" + max : max.isEmpty() ? ">=" + min : min + " to " + max;
    return query
        .given(UNIT)
        .map(
            any ->
                query
                    .setting(MIN, "")
                    .setting(MAX, "")
                    .setting(UNIT, "")
                    .with("q", Text.line(query.get("q") + " " + phrase)));
  }
}
