package vitrine.web.form;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vitrine.language.Shown;
import vitrine.listing.Understood;
import vitrine.problem.Message;
import vitrine.spec.QuantityPhrase;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * A quantity that the search has understood, with the addresses that change it.
 *
 * @param removed the query without it
 * @param asFilter the query in which it is a filter of the panel, whose bounds can be typed
 * @param withMissing the same, with the products that have no readable value
 * @param choices the same for other specifications that it might have meant
 */
public record QuantityChip(
    Understood read,
    Message text,
    String removed,
    String asFilter,
    String withMissing,
    List<QuantityChip.Choice> choices) {
  /** Another specification, and the query that filters by it instead. */
  public record Choice(Shown label, String query) {}

  public static List<QuantityChip> allOf(List<Understood> understood, Exchange exchange) {
    return understood.stream().map(read -> of(read, exchange)).toList();
  }

  private static QuantityChip of(Understood read, Exchange exchange) {
    Params query = exchange.query().renaming("search", "q");
    String search = Text.line(query.get("q"));
    char mark = exchange.formats().decimalMark();
    Params rest =
        query.setting(
            "q",
            QuantityPhrase.removeAll(
                search,
                QuantityPhrase.allIn(search, mark).stream()
                    .filter(phrase -> phrase.text().equals(read.text()))
                    .toList()));
    Function<@Nullable BigDecimal, String> bound =
        number ->
            number == null ? "" : (exchange.formats().decimal(number) + " " + read.unit()).strip();
    String min = bound.apply(read.min());
    String max = bound.apply(read.max());
    Function<String, Params> filtering =
        name -> rest.setting("min." + name, min).setting("max." + name, max);
    return new QuantityChip(
        read,
        text(read.label(), min, max),
        rest.with("page", ""),
        filtering.apply(read.name()).with("page", ""),
        filtering.apply(read.name()).with("missing." + read.name(), "true"),
        read.choices().stream()
            .map(
                other ->
                    new Choice(
                        exchange.translator().word(other.label()),
                        filtering.apply(other.name()).with("page", "")))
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
}
