package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** One row of a product's table of specifications. */
public record Spec(
    @NotBlank(message = "give_each_specification_a_name")
        @Size(max = 100, message = "the_name_of_a_specification_can")
        String name,
    @Size(max = 1000, message = "the_value_of_a_specification_can") String value) {
  public Spec {
    name = Text.line(name);
    value = Text.line(value);
  }

  public JsonObject toJson() {
    return Jsons.object("name", name, "value", value);
  }
}
