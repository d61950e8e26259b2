package vitrine.listing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.CategoryPaths;
import vitrine.language.Shown;
import vitrine.spec.Layout;
import vitrine.spec.Unit;
import vitrine.spec.ValueOrder;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/** Chooses a list's filters and columns, and counts the filters' values. */
final class Refiner {
  private static final int SAMPLE = 400;
  private static final int MAX_FACETS = 10;
  private static final int MAX_COLUMNS = 6;
  private static final int FEWEST_COLUMNS = 3;
  private static final int MAX_VALUES = 100;
  private static final int MAX_BRANDS = 500;
  private static final int MAX_CATEGORIES = 5000;

  private final ListEngine engine;
  private final SpecColumns columns;
  private final ProductQuery query;
  private final Conditions conditions;
  private final Tally tally;

  Refiner(ListEngine engine, ProductQuery query, Conditions conditions, Tally tally) {
    this.engine = engine;
    this.columns = engine.columns();
    this.query = query;
    this.conditions = conditions;
    this.tally = tally;
  }

  /**
   * Makes the refinements.
   *
   * @param searched the columns that the search has quantities for
   * @param sought for some names, by their keys, a text that the listed values must hold
   */
  Refinements refine(List<Column> searched, Map<String, String> sought) {
    Sample sample = new Sample(tally, columns, SAMPLE);
    String chosen = CategoryPaths.normal(query.filter().category());
    String category = chosen.isEmpty() ? sample.commonCategory() : asStored(chosen);
    Layout layout = columns.definitions().layoutOf(category);
    Merits merits = new Merits(sample, engine.filterUses().apply(category));
    List<Column> ranked = merits.ranked();
    List<Column> filtered = conditions.choicesByColumn.keySet().stream().map(columns::at).toList();

    ValueCounter brands = counter(columns.at(Traits.BRAND));
    ValueCounter categories = counter(columns.at(Traits.CATEGORY));
    List<ValueCounter> specs =
        filters(layout, ranked, filtered).stream().map(this::counter).toList();
    ValueCounter.countAll(
        Stream.concat(Stream.of(brands, categories), specs.stream()).toList(), tally);
    return new Refinements(
        category,
        counts(brands, query.brands(), "", MAX_BRANDS),
        counts(categories, List.of(), "", MAX_CATEGORIES),
        specs.stream().flatMap(counter -> facet(counter, sought).stream()).toList(),
        columns.table().knowsStock(),
        tableColumns(layout, Stream.concat(searched.stream(), filtered.stream()), ranked, merits),
        sample.suitsATable());
  }

  private String asStored(String category) {
    Column paths = columns.at(Traits.CATEGORY);
    return paths.having(List.of(category)).stream().mapToObj(paths::text).findFirst().orElse("");
  }

  private Stream<Column> named(List<String> names) {
    return names.stream().flatMap(name -> columns.named(name).stream());
  }

  /**
   * Those that staff have set come first. A filter that is in use is always there, so that it can
   * be changed.
   */
  private List<Column> filters(Layout layout, List<Column> ranked, List<Column> filtered) {
    Set<Column> hidden = named(engine.filters().hidden()).collect(Collectors.toSet());
    List<Column> pinned =
        named(engine.filters().pinned()).filter(column -> !hidden.contains(column)).toList();
    Stream<Column> offered =
        !layout.filters().isEmpty()
            ? Stream.concat(named(layout.filters()), pinned.stream())
            : Stream.concat(
                    pinned.stream(),
                    ranked.stream().filter(column -> !hidden.contains(column) && isOffered(column)))
                .distinct()
                .limit(Math.max(MAX_FACETS, pinned.size()));
    return Stream.concat(offered, filtered.stream().filter(column -> !hidden.contains(column)))
        .distinct()
        .toList();
  }

  /**
   * A filter by a former name would also find the new one's products, and so not keep to its
   * counts.
   */
  private boolean isOffered(Column column) {
    return columns.definitions().asAlias(column.name()).isEmpty()
        && (column.isRange() || !column.ticks().terms.isEmpty());
  }

  /** What the list is filtered or sorted by is always a column. Sorting moves no column. */
  private List<Column> tableColumns(
      Layout layout, Stream<Column> asked, List<Column> ranked, Merits merits) {
    List<Column> usual;
    if (layout.columns().isEmpty()) {
      List<Column> best =
          Stream.concat(asked, ranked.stream()).distinct().limit(MAX_COLUMNS).toList();
      usual =
          Stream.concat(best.stream(), merits.common().stream())
              .distinct()
              .limit(Math.max(FEWEST_COLUMNS, best.size()))
              .toList();
    } else {
      usual = Stream.concat(named(layout.columns()), asked).toList();
    }
    return Stream.concat(usual.stream(), columns.named(query.filter().sort().spec()).stream())
        .distinct()
        .limit(2L * Layout.MAX_NAMES)
        .toList();
  }

  /** With a bound it stays a range, and with a ticked value it stays ticks. */
  private ValueCounter counter(Column column) {
    ProductQuery.Choice choice = conditions.choicesByColumn.get(column.id);
    boolean isTicked = choice != null && !choice.values().isEmpty();
    boolean isBounded = choice != null && choice.isBounded();
    boolean asRange = isBounded || (!isTicked && column.isRange());
    return new ValueCounter(
        column, conditions.placesByColumn.getOrDefault(column.id, Candidates.NONE), asRange);
  }

  private Optional<Refinements.Facet> facet(ValueCounter counter, Map<String, String> sought) {
    Column column = counter.column;
    ProductQuery.Choice choice = conditions.choicesByColumn.get(column.id);
    boolean hasRange = counter.isRange() && counter.least <= counter.most;
    int terms = (int) Arrays.stream(counter.counts).filter(count -> count > 0).count();
    if (!hasRange && terms == 0) {
      return Optional.empty();
    }
    String name =
        choice != null && columns.definitions().asAlias(choice.name()).isPresent()
            ? choice.name()
            : column.name();
    String text = sought.getOrDefault(Text.key(name), "");
    List<Refinements.Count> values =
        counts(counter, choice == null ? List.of() : choice.values(), text, MAX_VALUES);
    Unit unit = Bounds.bareUnitOf(name, Optional.of(column), columns);
    return Optional.of(
        new Refinements.Facet(
            name,
            engine.translator().word(column.label()),
            values,
            terms - values.size(),
            hasRange
                ? new Refinements.Range(
                    unit.symbol(),
                    rounded(unit.fromBase(counter.least), RoundingMode.FLOOR),
                    rounded(unit.fromBase(counter.most), RoundingMode.CEILING))
                : null,
            missing(counter),
            choice != null));
  }

  private int missing(ValueCounter counter) {
    if (tally.countsPictures()) {
      return 0;
    }
    return counter.condition == Candidates.NONE
        ? (int) tally.total - counter.having
        : tally.missing(counter.condition);
  }

  /**
   * The chosen and the most frequent values: sizes and numbers in their order, and the rest by the
   * alphabet.
   */
  private List<Refinements.Count> counts(
      ValueCounter counter, List<String> chosen, String sought, int limit) {
    if (counter.isRange()) {
      return List.of();
    }
    List<String> terms = counter.column.ticks().terms;
    Set<String> keys = chosen.stream().map(ValueText::key).collect(Collectors.toSet());
    IntPredicate isChosen =
        term -> !keys.isEmpty() && keys.contains(ValueText.key(terms.get(term)));
    IntFunction<Shown> label = term -> label(counter.column, terms.get(term));
    String folded = Text.fold(sought);
    Stream<Refinements.Count> listed =
        IntStream.range(0, terms.size())
            .filter(term -> counter.counts[term] > 0)
            .filter(
                term ->
                    folded.isEmpty()
                        || isChosen.test(term)
                        || Text.fold(label.apply(term).text()).contains(folded))
            .mapToLong(
                term ->
                    (long) (isChosen.test(term) ? Integer.MIN_VALUE : -counter.counts[term]) << 32
                        | term)
            .sorted()
            .limit(limit)
            .mapToInt(key -> (int) key)
            .mapToObj(
                term ->
                    new Refinements.Count(
                        terms.get(term),
                        label.apply(term),
                        counter.counts[term],
                        isChosen.test(term)));
    List<Refinements.Count> counts =
        engine.formats().sortedByLabel(listed, count -> count.label().text());
    return counter.column.id < Traits.FIRST_SPEC
        ? counts
        : ValueOrder.sorted(counts, Refinements.Count::value, counter.column.reading());
  }

  private Shown label(Column column, String term) {
    return switch (column.id) {
      case Traits.BRAND -> Shown.of(term);
      case Traits.CATEGORY -> engine.translator().path(term);
      default -> engine.translator().word(term);
    };
  }

  /** Rounds an end of a range outwards, so that filtering by it finds the product at that end. */
  static BigDecimal rounded(double number, RoundingMode mode) {
    return new BigDecimal(
        BigDecimal.valueOf(number)
            .round(new MathContext(12))
            .round(new MathContext(7, mode))
            .stripTrailingZeros()
            .toPlainString());
  }
}
