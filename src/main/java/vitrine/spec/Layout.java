package vitrine.spec;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/**
 * The specifications that a category shows as columns and offers as filters. Vitrine chooses where
 * a list is empty.
 *
 * @param category its path, or empty for the whole catalogue
 */
public record Layout(String category, List<String> columns, List<String> filters) {
  public static final int MAX_NAMES = 20;

  public static Layout read(JsonValue json) {
    JsonFields fields = JsonFields.of(json, "category", "columns", "filters");
    return new Layout(
        fields.text("category").orElse(""), names(fields, "columns"), names(fields, "filters"));
  }

  private static List<String> names(JsonFields fields, String field) {
    List<String> names =
        fields.texts(field).stream()
            .map(name -> Require.line(field, name, Definition.MAX_NAME))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (names.size() > MAX_NAMES) {
      throw Problem.field(field, "spec.too-many-names", MAX_NAMES);
    }
    return names;
  }

  public Layout of(String otherCategory) {
    return new Layout(otherCategory, columns, filters);
  }

  public boolean isBlank() {
    return columns.isEmpty() && filters.isEmpty();
  }

  public JsonObject toJson() {
    return Jsons.object("category", category, "columns", columns, "filters", filters);
  }
}
