package vitrine.enquiry;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.util.List;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * One line of the list that a visitor gathers.
 *
 * @param productId 0 for a line that is only text
 * @param text what the visitor has pasted, or empty
 * @param choices the ids of the products that the text may mean
 */
public record Wish(long productId, String text, long quantity, List<Long> choices) {
  public static final int MAX_OF_A_LIST = 500;
  public static final int MAX_TEXT = 300;

  /** The quantity of a line that gives none which can be read. The visitor is asked for it. */
  public static final long UNKNOWN = 0;

  public static final long MAX_QUANTITY = 999_999_999;
  static final int MAX_CHOICES = 5;

  public Wish {
    text = Text.shorten(Text.line(Text.shorten(text, 10 * MAX_TEXT)), MAX_TEXT);
    choices = choices.stream().limit(MAX_CHOICES).toList();
  }

  public static Wish of(long productId, long quantity) {
    return new Wish(productId, "", quantity, List.of());
  }

  public static void requireFewEnough(int lines) {
    if (lines > MAX_OF_A_LIST) {
      throw Problem.invalid("enquiry.too-many-lines", MAX_OF_A_LIST);
    }
  }

  /** Tells it from the other lines of a list, whichever product is chosen for its text. */
  public String key() {
    return text.isEmpty() ? Long.toString(productId) : Ids.sha256(text).substring(0, 12);
  }

  JsonObject toJson() {
    return Jsons.object(
        "productId", productId, "text", text, "quantity", quantity, "choices", choices);
  }

  static Wish read(JsonObject json) {
    return new Wish(
        json.getJsonNumber("productId").longValue(),
        json.getString("text"),
        json.getJsonNumber("quantity").longValue(),
        json.getJsonArray("choices").getValuesAs(JsonNumber::longValue));
  }
}
