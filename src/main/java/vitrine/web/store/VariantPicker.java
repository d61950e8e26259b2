package vitrine.web.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import vitrine.catalog.Product;
import vitrine.spec.Marks;
import vitrine.spec.NumberReading;
import vitrine.spec.Spec;
import vitrine.spec.Unit;
import vitrine.spec.ValueOrder;
import vitrine.text.Text;

/**
 * The choices for one option. Each is a link to a variant, so the address keeps what was chosen.
 */
public record VariantPicker(String name, List<VariantPicker.Choice> choices) {
  /** Of the variants that keep as much of what is chosen, one that is still made comes first. */
  private static final Comparator<Fit> BEST_FIRST =
      Comparator.comparingLong(Fit::misses).thenComparing(fit -> fit.variant().discontinued());

  /**
   * One value.
   *
   * @param target the variant with that value which keeps most of what else is chosen
   * @param missing whether the value does not exist together with all that
   */
  public record Choice(String value, Product target, boolean chosen, boolean missing) {}

  /**
   * One for each option that any variant has. A variant without an option fits all of its values.
   */
  static List<VariantPicker> of(Product shown, List<Product> variants, char decimalMark) {
    Map<String, String> chosen = keys(shown);
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, Map<String, Fit>> best = new HashMap<>();
    for (Product variant : variants) {
      Map<String, String> own = keys(variant);
      for (Spec option : variant.own().options()) {
        String name = Text.key(option.name());
        names.putIfAbsent(name, option.name());
        long misses =
            chosen.keySet().stream()
                .filter(
                    other ->
                        !other.equals(name)
                            && own.containsKey(other)
                            && !Objects.equals(own.get(other), chosen.get(other)))
                .count();
        best.computeIfAbsent(name, absent -> new LinkedHashMap<>())
            .merge(
                Spec.valueKey(option.value()),
                new Fit(option.value(), variant, variant.id() == shown.id() ? -1 : misses),
                (one, other) -> BEST_FIRST.compare(other, one) < 0 ? other : one);
      }
    }
    return names.entrySet().stream()
        .map(
            name ->
                new VariantPicker(
                    name.getValue(),
                    ValueOrder.sorted(
                            List.copyOf(best.getOrDefault(name.getKey(), Map.of()).values()),
                            Fit::value,
                            new NumberReading(Marks.of(decimalMark), Unit.NONE))
                        .stream()
                        .map(
                            fit ->
                                new Choice(
                                    fit.value(), fit.variant(), fit.misses() < 0, fit.misses() > 0))
                        .toList()))
        .toList();
  }

  private record Fit(String value, Product variant, long misses) {}

  private static Map<String, String> keys(Product product) {
    return product.own().options().stream()
        .collect(
            Collectors.toMap(
                option -> Text.key(option.name()), option -> Spec.valueKey(option.value())));
  }
}
