package vitrine.oldaddress;

import jakarta.json.JsonObject;
import vitrine.json.Jsons;

/**
 * An old address, and where it leads.
 *
 * @param to a path or a URL
 * @param productId that of the product if an import has made it, and else 0
 */
public record Redirect(long id, String from, String to, long productId) {
  public boolean imported() {
    return productId != 0;
  }

  public JsonObject toJson() {
    return Jsons.object("id", id, "from", from, "to", to);
  }
}
