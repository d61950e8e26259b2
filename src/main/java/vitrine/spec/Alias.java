package vitrine.spec;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** A name or a value that has been merged into another. Filters and imports go on accepting it. */
public sealed interface Alias {
  String from();

  String to();

  /** A specification as the merge leaves it. The definitions give the units. */
  Spec apply(Spec spec, Definitions definitions);

  JsonObject toJson();

  static Alias read(JsonObject json) {
    String from = json.getString("from");
    String to = json.getString("to");
    return json.containsKey("name")
        ? new OfValue(json.getString("name"), from, to, json.getBoolean("inLists"))
        : new OfName(
            from,
            to,
            json.getString("unit"),
            new Marks(
                json.getBoolean("pointGroups"),
                Marks.Comma.valueOf(json.getString("comma")),
                json.getBoolean("proven")));
  }

  /**
   * A former name.
   *
   * @param unit that of its bare numbers, or empty
   * @param marks those of its numbers. Unless they are proven to hold under the new name, its
   *     numbers are written plainly
   */
  record OfName(String from, String to, String unit, Marks marks) implements Alias {
    @Override
    public Spec apply(Spec spec, Definitions definitions) {
      if (!Text.key(spec.name()).equals(Text.key(from))) {
        return spec;
      }
      String value = marks.proven() ? spec.value() : marks.plain(spec.value());
      // Two spellings of a name can differ by milli and mega.
      Unit bare =
          Units.inName(spec.name()).equals(Units.inName(from))
              ? Units.of(unit)
              : Units.inName(spec.name());
      return new Spec(
          to,
          new NumberReading(marks, bare).carriedTo(definitions.of(to).named(to).bareUnit(), value));
    }

    @Override
    public JsonObject toJson() {
      return Jsons.object(
          "from",
          from,
          "to",
          to,
          "unit",
          unit,
          "pointGroups",
          marks.pointGroups(),
          "comma",
          marks.comma().name(),
          "proven",
          marks.proven());
    }
  }

  /**
   * A former value of one name.
   *
   * @param inLists whether it is also replaced as an item of a list
   */
  record OfValue(String name, String from, String to, boolean inLists) implements Alias {
    @Override
    public Spec apply(Spec spec, Definitions definitions) {
      if (!Text.key(definitions.currentName(spec.name()))
          .equals(Text.key(definitions.currentName(name)))) {
        return spec;
      }
      List<String> items =
          inLists && !isFormer(spec.value())
              ? ValueText.items(spec.value())
              : List.of(spec.value());
      return items.stream().noneMatch(this::isFormer)
          ? spec
          : new Spec(
              spec.name(),
              items.stream()
                  .map(item -> isFormer(item) ? to : item)
                  .flatMap(item -> inLists ? ValueText.items(item).stream() : Stream.of(item))
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }

    boolean isFormer(String value) {
      return ValueText.key(value).equals(ValueText.key(from));
    }

    @Override
    public JsonObject toJson() {
      return Jsons.object("name", name, "from", from, "to", to, "inLists", inLists);
    }
  }
}
