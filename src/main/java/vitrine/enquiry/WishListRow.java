package vitrine.enquiry;

import jakarta.json.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import vitrine.db.Tx;
import vitrine.json.Jsons;

/** The stored form of a visitor's list. */
@Entity(name = "EnquiryList")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class WishListRow {
  @Id private String id = "";
  private long touchedAt;
  private String items = "[]";

  protected WishListRow() {}

  WishListRow(String id) {
    this.id = id;
  }

  void set(Tx tx, List<Wish> wishes) {
    items = Jsons.array(wishes.stream().map(Wish::toJson).toList()).toString();
    touchedAt = tx.now();
  }

  List<Wish> wishes() {
    return Jsons.parseOwn(items).asJsonArray().stream()
        .map(JsonValue::asJsonObject)
        .map(Wish::read)
        .toList();
  }
}
