package vitrine.spec;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import org.jspecify.annotations.Nullable;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/**
 * What staff have said of one name. Text that they have not set is empty.
 *
 * @param kind null while it is inferred
 * @param order its place on a product's page, the lowest first. Names without one follow
 */
public record Definition(
    String name,
    String label,
    Definition.@Nullable Kind kind,
    String unit,
    String group,
    @Nullable Integer order,
    Audience audience) {
  public static final int MAX_NAME = 100;
  private static final int MAX_UNIT = 12;
  private static final int MAX_ORDER = 9999;

  /** What a name's values are. */
  public enum Kind {
    NUMBER,
    TEXT,
    LIST,
    LINK
  }

  static Definition blank(String name) {
    return new Definition(name, "", null, "", "", null, Audience.EVERYONE);
  }

  public boolean isBlank() {
    return equals(blank(name));
  }

  /** The unit of a number that is written without one. */
  public Unit bareUnit() {
    return unit.isEmpty() ? Units.inName(name) : Units.of(unit);
  }

  /** What readers see a name as, given a product's spelling of it. */
  public String labelOr(String spelling) {
    return label.isEmpty() ? spelling : label;
  }

  public Definition named(String other) {
    return new Definition(other, label, kind, unit, group, order, audience);
  }

  /**
   * The same under another name. If that says its own unit, the one that was set no longer counts.
   */
  public Definition renamed(String other) {
    return new Definition(
        other,
        label,
        kind,
        Units.inName(other).equals(Unit.NONE) ? unit : "",
        group,
        order,
        audience);
  }

  public Definition seenBy(Audience other) {
    return new Definition(name, label, kind, unit, group, order, other);
  }

  /** The same with the fields that a merge patch gives. Null takes a setting back. */
  public Definition with(JsonValue patch) {
    JsonFields fields = fieldsOf(patch);
    return new Definition(
        name,
        Require.line("label", fields.patchedText("label").orElse(label), MAX_NAME),
        fields.has("kind") ? fields.choice("kind", Kind.class).orElse(null) : kind,
        checkedUnit(fields.patchedText("unit").orElse(unit)),
        Require.line("group", fields.patchedText("group").orElse(group), MAX_NAME),
        fields.has("order")
            ? fields.whole("order", 0, MAX_ORDER).map(Long::intValue).orElse(null)
            : order,
        fields.has("audience")
            ? fields.choice("audience", Audience.class).orElse(Audience.EVERYONE)
            : audience);
  }

  /**
   * The last six only go out. They are passed over, so that an item can be sent back as it came.
   */
  private static JsonFields fieldsOf(JsonValue patch) {
    return JsonFields.of(
        patch,
        "name",
        "label",
        "kind",
        "unit",
        "group",
        "order",
        "audience",
        "aliases",
        "products",
        "unread",
        "unreadValues",
        "farValues",
        "similar");
  }

  /** The name that a merge patch is about. */
  public static String nameIn(JsonValue patch) {
    return fieldsOf(patch).requiredText("name");
  }

  /** A unit must be one that can be read after a number. */
  private static String checkedUnit(String typed) {
    String unit = Require.line("unit", typed, MAX_UNIT);
    if (!unit.isEmpty()
        && Quantity.parse("1 " + unit, '.')
            .filter(one -> one.number() == 1 && !one.unit().equals(Unit.NONE))
            .isEmpty()) {
      throw Problem.field("unit", "spec.unit.malformed", unit);
    }
    return unit;
  }

  public JsonObject toJson() {
    return Jsons.object(
        "name",
        name,
        "label",
        label,
        "kind",
        kind,
        "unit",
        unit,
        "group",
        group,
        "order",
        order,
        "audience",
        audience);
  }

  public static Definition read(JsonObject json) {
    return blank(json.getString("name")).with(json);
  }
}
