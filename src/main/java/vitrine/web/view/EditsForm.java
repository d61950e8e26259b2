package vitrine.web.view;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.json.Jsons;
import vitrine.web.routing.Params;

/** Edits as the editor's form holds them: each field is named by its path in the JSON. */
public final class EditsForm {
  private static final List<String> PLACEMENT = List.of("size", "position", "padding", "opacity");

  private EditsForm() {}

  /** A part of the edits counts when its leading field is filled in. */
  public static Edits read(Params form) {
    Map<String, Object> json = new HashMap<>();
    Stream.of("rotate", "flip")
        .filter(name -> form.given(name).isPresent())
        .forEach(name -> json.put(name, value(form, name)));
    part(form, json, "crop", List.of("width", "height", "x", "y"));
    part(form, json, "focus", List.of("x", "y"));
    part(
        form,
        json,
        "text",
        Stream.concat(Stream.of("text", "font", "color"), PLACEMENT.stream()).toList());
    part(form, json, "logo", Stream.concat(Stream.of("fileId"), PLACEMENT.stream()).toList());
    return EditsJson.read(Jsons.value(json));
  }

  private static void part(
      Params form, Map<String, Object> json, String part, List<String> fields) {
    if (form.given(part + "." + fields.get(0)).isPresent()) {
      json.put(
          part,
          fields.stream()
              .filter(field -> form.given(part + "." + field).isPresent())
              .collect(Collectors.toMap(field -> field, field -> value(form, part + "." + field))));
    }
  }

  private static Object value(Params form, String name) {
    return !name.equals("text.text") && form.get(name).matches("-?\\d{0,9}\\.?\\d{1,20}")
        ? new BigDecimal(form.get(name))
        : form.get(name);
  }

  /** The form's fields for stored edits, with the defaults of watermarks that are not set. */
  public static Params of(Edits edits) {
    Map<String, List<String>> fields = new HashMap<>();
    Edits samples =
        EditsJson.read(
            Jsons.object("text", Jsons.object("text", "-"), "logo", Jsons.object("fileId", "-")));
    flatten("", EditsJson.write(samples), fields);
    fields.keySet().removeAll(Set.of("text.text", "logo.fileId"));
    flatten("", EditsJson.write(edits), fields);
    return new Params(fields);
  }

  /** Has a form show these edits in place of its own. */
  public static void replaceIn(Params form, Edits edits) {
    form.fields()
        .keySet()
        .removeIf(name -> name.matches("rotate|flip|(crop|focus|text|logo)\\..*"));
    form.fields().putAll(of(edits).fields());
  }

  private static void flatten(String prefix, JsonObject json, Map<String, List<String>> fields) {
    json.forEach(
        (name, value) -> {
          if (value instanceof JsonObject inner) {
            flatten(name + ".", inner, fields);
          } else {
            fields.put(
                prefix + name,
                List.of(value instanceof JsonString text ? text.getString() : value.toString()));
          }
        });
  }
}
