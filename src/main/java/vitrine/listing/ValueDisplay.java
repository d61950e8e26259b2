package vitrine.listing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.language.Shown;
import vitrine.site.Formats;
import vitrine.spec.Definition;
import vitrine.spec.Figures;
import vitrine.spec.Unit;
import vitrine.spec.ValueOrder;
import vitrine.spec.ValueReader;
import vitrine.spec.ValueText;
import vitrine.translation.Translator;

/**
 * Writes a column's values for a reader: numbers in the column's one unit, with their conditions
 * beside them.
 */
public record ValueDisplay(Formats formats, Translator translator) {
  private static final int MAX_LISTED = 3;

  /**
   * One product's values, or those of a family's variants. Many numbers are given as their range.
   */
  public ShownValue of(Column column, List<String> values) {
    return of(column, column.unit(), values);
  }

  private ShownValue of(Column column, Unit unit, List<String> values) {
    List<String> distinct =
        values.stream()
            .filter(value -> !ValueReader.isPlaceholder(value))
            .collect(
                Collectors.toMap(
                    ValueText::key, ValueText::whole, (first, same) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    List<String> texts = ValueOrder.sorted(distinct, text -> text, column.reading());
    List<Figures> numbers =
        texts.stream()
            .flatMap(text -> column.reading().read(text).stream())
            .filter(figures -> figures.unit().measuresTheSameAs(column.unit()))
            .toList();
    if (texts.isEmpty()) {
      return ShownValue.NONE;
    }
    if (column.kind() == Definition.Kind.NUMBER && numbers.size() == texts.size()) {
      List<String> conditions = texts.stream().map(ValueReader::conditionIn).distinct().toList();
      String condition =
          conditions.size() <= MAX_LISTED ? String.join(" ", conditions).strip() : "";
      return new ShownValue(Shown.of(written(numbers, unit)), condition, true, "");
    }
    Optional<String> address =
        Optional.of(texts.get(0)).filter(any -> texts.size() == 1).flatMap(ValueText::address);
    return address.isPresent()
        ? new ShownValue(
            Shown.of(address.get().replaceFirst("^.*?//(www\\.)?([^/?#]*).*", "$2")),
            "",
            false,
            address.get())
        : asText(texts);
  }

  public ShownValue asText(List<String> values) {
    return ShownValue.of(
        Shown.join(
            ", ",
            values.stream()
                .filter(value -> !ValueReader.isPlaceholder(value))
                .map(translator::value)
                .toList()));
  }

  private String written(List<Figures> numbers, Unit unit) {
    List<String> each =
        numbers.stream()
            .flatMap(one -> one.several().isEmpty() ? Stream.of(one) : one.several().stream())
            .map(one -> range(one.least(), one.most(), unit))
            .distinct()
            .toList();
    String text =
        numbers.size() <= MAX_LISTED
            ? String.join(" / ", each)
            : range(
                numbers.stream().mapToDouble(Figures::least).min().orElseThrow(),
                numbers.stream().mapToDouble(Figures::most).max().orElseThrow(),
                unit);
    return (text + " " + unit.symbol()).strip();
  }

  private String range(double least, double most, Unit unit) {
    DoubleFunction<String> figure =
        base -> formats.figure(unit.fromBase(base), !unit.equals(Unit.NONE));
    if (least == most) {
      return figure.apply(least);
    }
    return least == -most && unit.shift() == 0
        ? "±" + figure.apply(most)
        : figure.apply(least) + " … " + figure.apply(most);
  }

  /**
   * The cells of a list's item: those of the product, or of all variants of a family that the list
   * covers. Each column comes with those that stand in for it.
   */
  List<ShownValue> cells(SpecColumns all, List<List<Column>> columns, int id) {
    ProductTable table = all.table();
    int[] variants =
        Arrays.stream(table.variantsOf(id))
            .filter(variant -> table.covers(all.scope(), variant))
            .toArray();
    List<IndexedProduct> members =
        Arrays.stream(variants.length == 0 ? new int[] {id} : variants)
            .mapToObj(table::at)
            .toList();
    return columns.stream()
        .map(
            alike ->
                alike.stream()
                    .map(
                        column ->
                            of(
                                column,
                                alike.get(0).unit(),
                                members.stream()
                                    .flatMapToInt(member -> member.valuesIn(column.id))
                                    .distinct()
                                    .mapToObj(column::text)
                                    .toList()))
                    .filter(value -> !value.isNone())
                    .findFirst()
                    .orElse(ShownValue.NONE))
        .toList();
  }
}
