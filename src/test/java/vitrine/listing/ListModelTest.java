package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.spec.Audience;

/** Holds the engine's results, counts and orders against a plain model, over random catalogues. */
class ListModelTest extends OnLists {
  private static final List<String> NAMES = List.of("Load", "Fuel", "Colour", "Cost");
  private static final List<String> FUELS = List.of("Gas", "Oil", "Wood");
  private static final List<String> COLOURS = List.of("Red", "Blue", "Green");

  /** A value as it is typed, and what it means: ranges of grams, or terms. */
  private record Value(String text, List<int[]> ranges, Set<String> terms) {}

  /** A product with all that it inherits. Its family is its parent's SKU, or else its own. */
  private record Plain(String sku, String family, boolean published, Map<String, Value> values) {}

  /** A bound, or a term to have. */
  private record Filter(String name, int min, int max, String term, boolean orMissing) {
    boolean isPassedBy(Value value) {
      return value != null
          && (term == null
              ? value.ranges().stream().anyMatch(range -> range[1] >= min && range[0] <= max)
              : value.terms().contains(term));
    }

    boolean cannotRead(Value value) {
      return value == null || (term == null && value.ranges().isEmpty());
    }

    String query() {
      return (term == null
              ? "&min.%s=%d g&max.%s=%s kg"
                  .formatted(name, min, name, BigDecimal.valueOf(max * 10L, 4))
              : "&filter." + name + "=" + term.toUpperCase(Locale.ROOT))
          + (orMissing ? "&missing." + name + "=true" : "");
    }
  }

  private final List<Plain> model = new ArrayList<>();
  private final Map<String, Audience> audiences = new HashMap<>();
  private Random random;

  private <T> T any(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private Value value(String name) {
    if (name.equals("Colour")) {
      String colour = any(COLOURS);
      return new Value(
          random.nextInt(4) == 0 ? colour.toLowerCase(Locale.ROOT) : colour,
          List.of(),
          Set.of(colour));
    }
    if (name.equals("Fuel")) {
      Set<String> fuels = new LinkedHashSet<>(List.of(any(FUELS), any(FUELS)));
      return new Value(String.join(", ", fuels), List.of(), fuels);
    }
    int low = 100 * (1 + random.nextInt(9));
    int high = low + 100 * (1 + random.nextInt(9));
    return switch (random.nextInt(8)) {
      case 0 -> new Value("on request", List.of(), Set.of());
      case 1 -> new Value(low + " g ~ " + high + " g", List.of(new int[] {low, high}), Set.of());
      case 2 ->
          new Value(
              low + "g (dry), " + high + "g (wet)",
              List.of(new int[] {low, low}, new int[] {high, high}),
              Set.of());
      case 3 -> new Value(low / 1000.0 + " kg", List.of(new int[] {low, low}), Set.of());
      default -> new Value(low + " g @ 20 °C", List.of(new int[] {low, low}), Set.of());
    };
  }

  private Map<String, Value> values(int inTen) {
    Map<String, Value> values = new LinkedHashMap<>();
    NAMES.stream()
        .filter(any -> random.nextInt(10) < inTen)
        .forEach(name -> values.put(name, value(name)));
    return values;
  }

  private static List<Map<String, String>> json(Map<String, Value> values) {
    return values.entrySet().stream()
        .map(each -> Map.of("name", each.getKey(), "value", each.getValue().text()))
        .toList();
  }

  private void addFamily(String sku) {
    Map<String, Value> shared = values(8);
    boolean published = random.nextInt(8) > 0;
    long parent = create("sku", sku, "name", sku, "published", published, "specs", json(shared));
    int variants = Math.max(0, random.nextInt(6) - 2);
    if (variants == 0) {
      model.add(new Plain(sku, sku, published, shared));
    }
    for (int at = 0; at < variants; at++) {
      Map<String, Value> own = values(3);
      boolean shown = at == 0 || random.nextInt(4) > 0;
      variant(parent, "No " + at, "sku", sku + "-" + at, "published", shown, "specs", json(own));
      Map<String, Value> all = new HashMap<>(shared);
      all.putAll(own);
      model.add(new Plain(sku + "-" + at, sku, published && shown, all));
    }
  }

  private Value seen(Plain product, String name, Actor reader) {
    return audiences.getOrDefault(name, Audience.EVERYONE).includes(reader.audience())
        ? product.values().get(name)
        : null;
  }

  private Map<String, List<Plain>> matches(Actor reader, List<Filter> filters) {
    return model.stream()
        .filter(product -> product.published() || reader.staff())
        .filter(
            product ->
                filters.stream()
                    .allMatch(
                        filter ->
                            filter.isPassedBy(seen(product, filter.name(), reader))
                                || (filter.orMissing()
                                    && filter.cannotRead(seen(product, filter.name(), reader)))))
        .collect(Collectors.groupingBy(Plain::family, TreeMap::new, Collectors.toList()));
  }

  private static List<Filter> replacing(List<Filter> filters, Filter other) {
    return Stream.concat(
            filters.stream().filter(filter -> !filter.name().equals(other.name())),
            Stream.of(other))
        .toList();
  }

  private Filter filter(String name) {
    int min = 100 * random.nextInt(10);
    String term = name.equals("Fuel") ? any(FUELS) : name.equals("Colour") ? any(COLOURS) : null;
    return new Filter(name, min, min + 100 * random.nextInt(8), term, random.nextInt(4) == 0);
  }

  private void check(Actor reader, List<Filter> filters, String sortedBy, boolean down) {
    String query =
        "collapse=true&sort="
            + (down ? "-" : "")
            + "spec."
            + sortedBy
            + filters.stream().map(Filter::query).collect(Collectors.joining());
    Results<Hit> found = list(reader, query);
    Map<String, List<Plain>> expected = matches(reader, filters);
    ToIntFunction<String> key =
        family ->
            expected.get(family).stream()
                .flatMap(product -> Stream.ofNullable(seen(product, sortedBy, reader)))
                .flatMap(value -> value.ranges().stream())
                .mapToInt(range -> down ? -range[1] : range[0])
                .min()
                .orElse(Integer.MAX_VALUE);
    assertThat(found.page().items().stream().map(hit -> hit.product().sku()))
        .as(query)
        .containsExactlyElementsOf(
            expected.keySet().stream().sorted(Comparator.comparingInt(key)).toList());
    for (Refinements.Facet facet : found.refinements().facets()) {
      assertThat(
              audiences.getOrDefault(facet.name(), Audience.EVERYONE).includes(reader.audience()))
          .isTrue();
      for (Refinements.Count count :
          NAMES.contains(facet.name()) ? facet.values() : List.<Refinements.Count>of()) {
        String term =
            count.value().substring(0, 1).toUpperCase(Locale.ROOT) + count.value().substring(1);
        assertThat(count.count())
            .as(query + " " + term)
            .isEqualTo(
                matches(reader, replacing(filters, new Filter(facet.name(), 0, 0, term, false)))
                    .size());
      }
      filters.stream()
          .filter(filter -> filter.name().equals(facet.name()))
          .forEach(
              filter -> {
                IntUnaryOperator total =
                    wide ->
                        matches(
                                reader,
                                replacing(
                                    filters,
                                    new Filter(
                                        filter.name(),
                                        filter.min(),
                                        filter.max(),
                                        filter.term(),
                                        wide == 1)))
                            .size();
                assertThat(facet.missing())
                    .as(query)
                    .isEqualTo(total.applyAsInt(1) - total.applyAsInt(0));
                assertThat(facet.range() == null).isEqualTo(filter.term() != null);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void resultsCountsAndOrdersAreThoseOfThePlainModel(int seed) {
    random = new Random(seed);
    model.clear();
    audiences.clear();
    for (int round = 0; round < 3; round++) {
      // Each round adds to the table that the last one has read.
      for (int family = 0; family < 14; family++) {
        addFamily("P%d%02d".formatted(round, family));
      }
      String restricted = any(NAMES);
      audiences.put(restricted, any(List.of(Audience.values())));
      define(restricted, "audience", audiences.get(restricted));
      for (int query = 0; query < 60; query++) {
        check(
            any(List.of(Actor.VISITOR, CUSTOMER, STAFF)),
            NAMES.stream().filter(any -> random.nextInt(3) == 0).map(this::filter).toList(),
            any(List.of("Load", "Cost")),
            random.nextBoolean());
      }
    }
  }
}
