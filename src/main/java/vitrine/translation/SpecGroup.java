package vitrine.translation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vitrine.language.Shown;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Marks;
import vitrine.spec.NumberReading;
import vitrine.spec.Spec;
import vitrine.spec.Units;
import vitrine.spec.ValueReader;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/**
 * Some of a product's specifications under a heading, as its page and its data sheet show them.
 *
 * @param heading empty for those that are in no group
 */
public record SpecGroup(Shown heading, List<SpecGroup.Row> rows) {
  /**
   * One specification.
   *
   * @param address where its value leads, or empty
   */
  public record Row(Shown label, Shown value, String address) {}

  /**
   * Those with an order come first, and the rest stay as they were typed. Each group stands where
   * its first does.
   */
  public static List<SpecGroup> of(
      List<Spec> specs, Definitions definitions, Translator translator) {
    Map<String, List<Spec>> byGroup = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
    specs.stream()
        .filter(spec -> spec.value().isEmpty() || !ValueReader.isPlaceholder(spec.value()))
        .sorted(
            Comparator.comparing(
                spec -> definitions.of(spec.name()).order(),
                Comparator.nullsLast(Comparator.naturalOrder())))
        .forEach(
            spec ->
                byGroup
                    .computeIfAbsent(
                        Text.key(definitions.of(spec.name()).group()), absent -> new ArrayList<>())
                    .add(spec));
    return byGroup.values().stream()
        .filter(group -> !group.isEmpty())
        .map(
            group ->
                new SpecGroup(
                    translator.word(definitions.of(group.get(0).name()).group()),
                    group.stream()
                        .map(spec -> row(spec, definitions.of(spec.name()), translator))
                        .toList()))
        .toList();
  }

  private static Row row(Spec spec, Definition definition, Translator translator) {
    String label = definition.labelOr(spec.name());
    String value = ValueText.whole(spec.value());
    // A unit that staff have set, or that a label has taken the place of, is in no text that the
    // reader sees.
    boolean unitIsUnseen =
        !Units.inName(label).equals(definition.bareUnit())
            && definition.kind() != Definition.Kind.TEXT;
    String shown =
        unitIsUnseen
            ? new NumberReading(Marks.of('.'), definition.bareUnit()).withUnit(value)
            : value;
    return new Row(
        translator.word(label),
        translator.value(shown),
        ValueText.address(value)
            .filter(any -> definition.kind() != Definition.Kind.TEXT)
            .orElse(""));
  }
}
