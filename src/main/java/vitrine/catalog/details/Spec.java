package vitrine.catalog.details;

import vitrine.text.Text;

/** One row of a product's table of specifications. */
public record Spec(String name, String value) {
  /** As it is stored. */
  public Spec normal() {
    return new Spec(Text.line(name), Text.line(value));
  }
}
