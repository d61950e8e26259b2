package vitrine.listing;

import com.ibm.icu.text.Collator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vitrine.spec.Definition;
import vitrine.spec.Marks;
import vitrine.spec.NumberReading;
import vitrine.spec.Unit;
import vitrine.spec.ValueText;

/** One name's values in one table, with what has been inferred of them or set by staff. */
public final class Column {
  /** Bare numbers, such as shoe sizes, are ticked until there are more than these. */
  static final int FEW_NUMBERS = 12;

  private static final int VALUES_FOR_MARKS = 5000;
  private static final int VALUES_FOR_KIND = 500;
  private static final Pattern MANY_DECIMALS =
      Pattern.compile("[^\\d]{0,2}\\d*[.,](\\d{4}|\\d+[eE]-).*");

  final int id;
  final Uses uses;
  final Numbers numbers;
  private final Definition definition;
  private final String name;
  private final Unit unit;
  private final Definition.Kind kind;
  private final boolean[] inDimension;
  private final boolean range;

  /**
   * The share of its values that have many decimals, as measured and fitted figures do, and ratings
   * do not.
   */
  final double fineness;

  private final Map<List<Object>, SpecOrder> orders = new ConcurrentHashMap<>();

  /** For the categories, each level's parent at its ordinal. */
  private final int[] levelsAbove;

  private volatile @Nullable Ticks ticks;

  Column(int id, Uses uses, Definition definition, char siteMark) {
    this.id = id;
    this.uses = uses;
    this.definition = definition;
    name = uses.name();
    levelsAbove = id == Traits.CATEGORY ? uses.values.levelsAbove() : new int[0];
    Unit bare = definition.unit().isEmpty() ? uses.pool.unitInName : definition.bareUnit();
    Marks marks =
        uses.values.doubtful
            ? Marks.judge(
                texts(ProductFilter.Scope.ALL, VALUES_FOR_MARKS), !bare.equals(Unit.NONE), siteMark)
            : Marks.of(siteMark);
    numbers = uses.pool.numbers(uses.values, new NumberReading(marks, bare));
    ProductFilter.Scope judges = uses.judges();
    long[] usesByUnit = new long[numbers.units.size()];
    long all = 0;
    for (int ordinal = 0; ordinal < uses.values.size; ordinal++) {
      all += uses.count(judges, ordinal);
      if (numbers.unitOf(ordinal) != Numbers.NO_UNIT) {
        usesByUnit[numbers.unitOf(ordinal)] += uses.count(judges, ordinal);
      }
    }
    unit = definition.unit().isEmpty() ? usualUnit(usesByUnit).orElse(bare) : bare;
    inDimension = numbers.measuredLike(unit);
    long read =
        IntStream.range(0, usesByUnit.length)
            .filter(at -> inDimension[at])
            .mapToLong(at -> usesByUnit[at])
            .sum();
    List<String> some = texts(judges, VALUES_FOR_KIND);
    boolean mostlyNumbers = 2 * read > all || (!definition.unit().isEmpty() && read > 0);
    kind =
        definition.kind() != null
            ? definition.kind()
            : mostlyNumbers ? Definition.Kind.NUMBER : kindOfTexts(some);
    range =
        kind == Definition.Kind.NUMBER
            && (!unit.equals(Unit.NONE) || definition.kind() != null || some.size() > FEW_NUMBERS);
    fineness =
        some.stream()
            .limit(50)
            .mapToInt(text -> MANY_DECIMALS.matcher(text).matches() ? 1 : 0)
            .average()
            .orElse(0);
  }

  private List<String> texts(ProductFilter.Scope scope, int limit) {
    return uses.ordinalsIn(scope).limit(limit).mapToObj(this::text).toList();
  }

  /**
   * The unit that most products use, within the dimension that most use. It does not shift with the
   * filters.
   */
  private Optional<Unit> usualUnit(long[] usesByUnit) {
    Map<String, Long> byDimension = new HashMap<>();
    for (int at = 0; at < usesByUnit.length; at++) {
      byDimension.merge(numbers.units.get(at).dimension(), usesByUnit[at], Long::sum);
    }
    return IntStream.range(0, usesByUnit.length)
        .filter(at -> usesByUnit[at] > 0)
        .boxed()
        .max(
            Comparator.comparingLong(
                    (Integer at) -> byDimension.getOrDefault(numbers.units.get(at).dimension(), 0L))
                .thenComparingLong(at -> usesByUnit[at])
                .thenComparingDouble(at -> -numbers.units.get(at).factor())
                .thenComparing(at -> numbers.units.get(at).symbol()))
        .map(numbers.units::get);
  }

  private static Definition.Kind kindOfTexts(List<String> texts) {
    if (2 * texts.stream().filter(text -> ValueText.address(text).isPresent()).count()
        > texts.size()) {
      return Definition.Kind.LINK;
    }
    return texts.stream().anyMatch(ValueText::mayBeList) && ValueText.areLists(texts)
        ? Definition.Kind.LIST
        : Definition.Kind.TEXT;
  }

  public String name() {
    return name;
  }

  public String label() {
    return definition.labelOr(name);
  }

  public Definition definition() {
    return definition;
  }

  public Definition.Kind kind() {
    return kind;
  }

  public Unit unit() {
    return unit;
  }

  public NumberReading reading() {
    return numbers.reading;
  }

  /**
   * Whether it is filtered by bounds, rather than by ticks. That does not depend on the results.
   */
  boolean isRange() {
    return range;
  }

  /** Staff can say that what looks like a number, such as a model's, is none. */
  boolean hasNumbers() {
    return definition.kind() != Definition.Kind.TEXT && definition.kind() != Definition.Kind.LINK;
  }

  String text(int ordinal) {
    return uses.values.text(ordinal);
  }

  /** The ordinal of a category's parent. It is -1 for a top level, and in any other column. */
  int levelAbove(int ordinal) {
    return ordinal < levelsAbove.length ? levelsAbove[ordinal] : -1;
  }

  /** Whether a value has numbers that can be compared with the column's unit. */
  boolean isRead(int ordinal) {
    return numbers.unitOf(ordinal) != Numbers.NO_UNIT
        && inDimension[numbers.unitOf(ordinal)]
        && hasNumbers();
  }

  /** The values that have numbers in a unit's dimension. */
  IntPredicate measuredLike(Unit other) {
    boolean[] like = numbers.measuredLike(other);
    return ordinal ->
        hasNumbers() && numbers.unitOf(ordinal) != Numbers.NO_UNIT && like[numbers.unitOf(ordinal)];
  }

  /** The values that are one of these, or that list one of them. */
  BitSet having(Collection<String> wanted) {
    Set<String> keys = wanted.stream().map(ValueText::key).collect(Collectors.toSet());
    int[] hashes = keys.stream().mapToInt(String::hashCode).sorted().toArray();
    BitSet found = new BitSet();
    for (int ordinal = 0; ordinal < uses.values.size; ordinal++) {
      boolean whole =
          Arrays.binarySearch(hashes, uses.values.keyHash(ordinal)) >= 0
              && keys.contains(ValueText.key(text(ordinal)));
      if (whole
          || (kind == Definition.Kind.LIST
              && terms(ordinal).stream().map(ValueText::key).anyMatch(keys::contains))) {
        found.set(ordinal);
      }
    }
    return found;
  }

  /** What a value is ticked as: itself, or each of its items. */
  List<String> terms(int ordinal) {
    return kind == Definition.Kind.LIST
        ? ValueText.items(text(ordinal))
        : List.of(ValueText.whole(text(ordinal)));
  }

  /** The order by this column. It is worked out once for all who read one scope in one language. */
  SpecOrder order(
      boolean descending, ProductFilter.Scope scope, Locale language, Collator alphabet) {
    return orders.computeIfAbsent(
        List.of(descending, scope, language),
        absent -> new SpecOrder(List.of(this), descending, scope, alphabet));
  }

  /** Within one table, a name has one column, however often its definition is applied. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && column.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  Ticks ticks() {
    Ticks known = ticks;
    if (known == null) {
      known = new Ticks(this, id < Traits.FIRST_SPEC ? Integer.MAX_VALUE : Ticks.MAX_TERMS);
      ticks = known;
    }
    return known;
  }
}
